package org.fleetlife.study;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.report.Dates;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/** Saves studies and reads them back. */
@ApplicationScoped
public class Studies {
  private static final String CONTENT =
      "kind, title, author, created_at, method_version, usage_unit, seed, parent_id, replaces_id,"
          + " input, result, report, provenance, plan, data_hash";

  private final Sql sql;
  private final AuditTrail trail;
  private final Kinds kinds;

  Studies(Sql sql, AuditTrail trail, Kinds kinds) {
    this.sql = sql;
    this.trail = trail;
    this.kinds = kinds;
  }

  /** A study ready to be stored. */
  public static final class Frozen {
    private final StudyContent content;
    private final StoredRows rows;
    private final List<RecordTopic> topics;
    private final long lastChange;

    Frozen(StudyContent content, StoredRows rows, List<RecordTopic> topics, long lastChange) {
      this.content = content;
      this.rows = rows;
      this.topics = topics;
      this.lastChange = lastChange;
    }
  }

  /** Stores a draft, and gives its id. */
  @Transactional
  public long save(Frozen study) {
    long id = store(study);
    RecordScope scope = study.content.readProvenance().scope();
    if (scope != null && study.content.replacesId() == null) {
      kinds
          .source(kinds.get(study.content.kind()))
          .ifPresent(source -> source.keepFrom(study.content, scope));
    }
    enter(id, study.content);
    return id;
  }

  /**
   * Stores drafts that each draw on the one before, all or none, and gives the last one's id. The
   * trail, whose lock stops every other writer, is written only when all have been computed.
   *
   * @param links each computes a study from its parent's id, which is null for the first
   */
  @Transactional
  public long saveChain(List<Function<@Nullable Long, Frozen>> links) {
    Map<Long, StudyContent> stored = new LinkedHashMap<>();
    Long last = null;
    for (Function<@Nullable Long, Frozen> link : links) {
      Frozen study = link.apply(last);
      last = store(study);
      stored.put(last, study.content);
    }
    stored.forEach(this::enter);
    return requireNonNull(last);
  }

  private long store(Frozen study) {
    StudyContent content = study.content;
    String hash = content.hash();
    RecordScope scope = content.readProvenance().scope();
    RecordScope.Named site = scope == null ? null : scope.site();
    Long[] types =
        scope == null
            ? new Long[0]
            : scope.types().stream().map(RecordScope.Named::id).toArray(Long[]::new);
    // A study goes with the demo if anything that it rests on does.
    boolean demo =
        sql.number(
                "select 1 from equipment_type where demo and id = any (?) union all select 1 from"
                    + " study where demo and id in (?, ?)",
                types,
                content.parentId(),
                content.replacesId())
            > 0;
    long id =
        sql.number(
            "insert into study ("
                + CONTENT
                + ", content_hash, subject, type_ids, site_id, until, topics, last_change, demo,"
                + " data_end, status) values ("
                + "?, ".repeat(24)
                + "'draft') returning id",
            content.kind(),
            content.title(),
            content.author(),
            content.createdAt(),
            content.methodVersion(),
            content.usageUnit().code(),
            content.seed(),
            content.parentId(),
            content.replacesId(),
            content.input(),
            content.result(),
            content.report(),
            content.provenance(),
            content.plan(),
            content.dataHash(),
            hash,
            scope == null ? "" : scope.describe(),
            types,
            site == null ? null : site.id(),
            scope == null ? null : scope.until(),
            study.topics.stream().map(RecordTopic::code).toArray(String[]::new),
            study.lastChange,
            demo,
            scope != null && study.topics.contains(RecordTopic.EVENTS) ? lastEvent(scope) : null);
    study.rows.store(sql, id);
    return id;
  }

  private @Nullable LocalDate lastEvent(RecordScope scope) {
    return sql.first(
            "select e.date from event e join unit u on u.id = e.unit_id where u.type_id = ? and"
                + " e.void_reason is null order by e.date desc limit 1",
            row -> row.getObject(1, LocalDate.class),
            scope.type().id())
        .orElse(null);
  }

  /**
   * The last day that a study's data cover: that of the fit behind it, if that read the records.
   */
  public LocalDate dataEnd(long id) {
    Study reader = readerOfRecords(id);
    return sql.first(
            "select least(until, coalesce(data_end, ?)) from study where id = ?",
            row -> row.getObject(1, LocalDate.class),
            Dates.day(reader.content().createdAt()),
            reader.id())
        .orElseThrow();
  }

  /** The fit behind a study, if that read the records; else the study itself. */
  @API(status = INTERNAL)
  public Study readerOfRecords(long id) {
    return chain(id).stream()
        .filter(each -> each.content().readProvenance().rowsFrom() == Provenance.Origin.RECORDS)
        .findFirst()
        .orElseGet(() -> get(id));
  }

  private void enter(long id, StudyContent content) {
    trail.record(
        Action.of("study", id, "saved", content.title())
            .by(content.author())
            .changing(
                null,
                Json.object()
                    .put("kind", content.kind())
                    .put("dataHash", content.dataHash())
                    .put("contentHash", content.hash())));
  }

  public Optional<Study> find(long id) {
    return sql.first(
        "select "
            + CONTENT
            + ", id, status, is_stale(id), demo, content_hash from study where id = ?",
        Studies::read,
        id);
  }

  /** The study with this id, or a 404. */
  public Study get(long id) {
    return find(id).orElseThrow(() -> notFound(id));
  }

  /** Its frozen rows. */
  public byte[] data(long id) {
    return StoredRows.read(sql, id).orElseThrow(() -> notFound(id));
  }

  /** The study and all that it draws on, the furthest first. */
  public List<Study> chain(long id) {
    Study study = get(id);
    Long parent = study.content().parentId();
    List<Study> chain = new ArrayList<>(parent == null ? List.of() : chain(parent));
    chain.add(study);
    return chain;
  }

  /** Whether these studies have so many frozen rows that work on them is a large job. */
  public boolean areLarge(Collection<Study> studies) {
    // The length is known without reading the rows, and only large ones are packed.
    return sql.number(
            "select sum(case when packed then ? else octet_length(csv) end) from study_data where"
                + " study_id = any (?)",
            StoredRows.MANY_BYTES,
            studies.stream().map(Study::id).toArray(Long[]::new))
        >= StoredRows.MANY_BYTES;
  }

  public Parent asParent(Study study) {
    Long above = study.content().parentId();
    return new SavedParent(
        kinds.get(study.content().kind()),
        study.content(),
        () -> data(study.id()),
        above == null ? null : asParent(get(above)));
  }

  private static NotFoundException notFound(long id) {
    return new NotFoundException("There is no study " + id + ".");
  }

  private static Study read(ResultSet row) throws SQLException {
    StudyContent content =
        new StudyContent(
            row.getString(1),
            row.getString(2),
            row.getString(3),
            Sql.instant(row, 4),
            row.getInt(5),
            Coded.parse(UsageUnit.class, row.getString(6)),
            row.getLong(7),
            row.getObject(8, Long.class),
            row.getObject(9, Long.class),
            row.getString(10),
            row.getString(11),
            row.getString(12),
            row.getString(13),
            row.getString(14),
            row.getString(15));
    return new Study(
        row.getLong(16),
        Coded.parse(StudyStatus.class, row.getString(17)),
        row.getBoolean(18),
        row.getBoolean(19),
        content,
        row.getString(20));
  }
}
