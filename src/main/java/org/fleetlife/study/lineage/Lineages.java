package org.fleetlife.study.lineage;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.RecordsRequest;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.Where;
import org.fleetlife.study.Studies;
import org.fleetlife.study.Study;
import org.fleetlife.study.StudyList;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;
import org.jspecify.annotations.Nullable;

/** Finds a study's relatives, and what has made it stale, from the log of changes alone. */
@ApplicationScoped
public class Lineages {
  public static final int MOST_COUNTED = 1000;

  private static final String UNSEEN =
      " from unnest(?::bigint[]) as chain (study), latest_unseen(study, ?)";
  private static final int CHANGES_SHOWN = 5;
  private static final Paging NEWEST = new Paging(1, 50);

  private final Sql sql;
  private final Studies studies;
  private final StudyList list;

  Lineages(Sql sql, Studies studies, StudyList list) {
    this.sql = sql;
    this.studies = studies;
    this.list = list;
  }

  public Lineage of(Study study) {
    return of(study, Long.MAX_VALUE);
  }

  /** For a page, which must stay quick: it stops counting just above {@link #MOST_COUNTED}. */
  public Lineage brief(Study study) {
    return of(study, MOST_COUNTED + 1);
  }

  private Lineage of(Study study, long mostCounted) {
    Long parent = study.content().parentId();
    List<Long> above =
        parent == null ? List.of() : studies.chain(parent).stream().map(Study::id).toList();
    Long[] parents = above.toArray(Long[]::new);
    Long[] chain = Stream.concat(above.stream(), Stream.of(study.id())).toArray(Long[]::new);
    Long replaced = study.content().replacesId();
    List<Lineage.Change> changes = new ArrayList<>();
    long count = 0;
    if (study.stale()) {
      changes.addAll(supersessions(parents));
      count = changes.size() + sql.number("select count(distinct id)" + UNSEEN, chain, mostCounted);
      changes.addAll(
          sql.list(
              "select distinct at, summary, link, id"
                  + UNSEEN
                  + " order by id desc limit "
                  + CHANGES_SHOWN,
              Lineages::change,
              chain,
              CHANGES_SHOWN));
    }
    return new Lineage(
        parent == null ? List.of() : find("id = any (?)", parents),
        find("parent_id = ?", study.id()),
        replaced == null ? null : find("id = ?", replaced).get(0),
        find("replaces_id = ?", study.id()),
        records(study),
        changes,
        count);
  }

  private List<Lineage.Change> supersessions(Long[] parents) {
    return sql.list(
        "select at, 'Study ' || study_id || ', which this one draws on, was superseded',"
            + " '/studies/' || study_id from review_step"
            + " where status = 'superseded' and study_id = any (?) order by id desc",
        Lineages::change,
        (Object) parents);
  }

  private List<StudyList.StudySummary> find(String condition, Object argument) {
    return list.find(new Where().and(condition, argument), NEWEST).items();
  }

  private @Nullable String records(Study study) {
    RecordScope scope = study.content().readProvenance().scope();
    Optional<RecordTopic> topic =
        sql.first(
            "select topics[1] from study where id = ? and cardinality(topics) > 0",
            row -> Coded.parse(RecordTopic.class, row.getString(1)),
            study.id());
    if (scope == null || topic.isEmpty()) {
      return null;
    }
    RecordsRequest named = RecordsRequest.of(scope);
    Params filter = Params.NONE.with("type", scope.types().size() == 1 ? named.type() : null);
    return switch (topic.get()) {
      // Not by component: work on the whole unit renews the component too.
      case EVENTS -> filter.with("to", named.until()).appendedTo("/events");
      case RUN_INS -> filter.with("q", named.repairKind()).appendedTo("/run-ins");
      case STORAGE -> filter.with("site", named.site()).appendedTo("/storage");
    };
  }

  private static Lineage.Change change(ResultSet row) throws SQLException {
    return new Lineage.Change(Sql.instant(row, 1), row.getString(2), row.getString(3));
  }
}
