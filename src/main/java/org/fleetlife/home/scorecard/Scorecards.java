package org.fleetlife.home.scorecard;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.Where;
import org.fleetlife.study.KindInfo;
import org.fleetlife.study.Studies;
import org.fleetlife.study.Study;
import org.fleetlife.web.Json;
import org.fleetlife.web.background.Background;
import org.jspecify.annotations.Nullable;

/**
 * Keeps each study's scorecard in the database, and works it out again when its records have
 * changed.
 */
@ApplicationScoped
class Scorecards {
  /** How long a page waits for scorecards before it shows the last ones. */
  private static final Duration PATIENCE = Duration.ofMillis(1500);

  private static final int TYPES_KEPT = 10_000;

  private static final String LAST_CHANGE =
      "(select coalesce(max(id), 0) from record_change where type_id = s.type_ids[1])";

  private final Background background = new Background();
  private final Set<Long> queued = ConcurrentHashMap.newKeySet();

  /**
   * Whether a type has many events. Counting them would double a page's time, so it is done once
   * between checks.
   */
  private final Cache<Long, Boolean> large = Caffeine.newBuilder().maximumSize(TYPES_KEPT).build();

  private final Promises promises;
  private final Scorer scorer;
  private final Studies studies;
  private final UnitLogs logs;
  private final Sql sql;

  Scorecards(Promises promises, Scorer scorer, Studies studies, UnitLogs logs, Sql sql) {
    this.promises = promises;
    this.scorer = scorer;
    this.studies = studies;
    this.logs = logs;
    this.sql = sql;
  }

  /**
   * An approved study with its last check.
   *
   * @param card null where it has had none, or the records allow none
   * @param obstacle why they allow none; may be empty
   */
  record Checked(
      long studyId,
      String title,
      long typeId,
      @Nullable Scorecard card,
      String obstacle,
      boolean current,
      boolean recent) {}

  /** A scorecard, or why there is none. */
  record Stored(@Nullable Scorecard card, String obstacle) {}

  /** For today's records, however long that takes. */
  Scorecard of(Study study) {
    Require.that(
        promises.isMadeBy(study),
        "",
        "Only a study that predicts the failures in a type's records has a scorecard. These kinds can: %s."
            .formatted(
                promises.scoredKinds().map(KindInfo::name).collect(Collectors.joining(", "))));
    Checked known = read(new Where().and("s.id = ?", study.id())).get(0);
    Stored stored = known.current() ? new Stored(known.card(), known.obstacle()) : check(study);
    if (stored.card() == null) {
      throw new Refusal(stored.obstacle());
    }
    return stored.card();
  }

  /**
   * The approved studies that a condition on {@code s} chooses, checked again as far as a page can
   * wait.
   */
  List<Checked> approved(Where where) {
    List<Checked> known = read(onlyPlans(where));
    // In a large fleet every check takes seconds and records change all day, so one an hour must
    // do.
    List<Long> due =
        known.stream()
            .filter(
                each ->
                    !each.current() && !(each.recent() && large.get(each.typeId(), logs::areMany)))
            .map(Checked::studyId)
            .filter(queued::add)
            .toList();
    if (due.isEmpty()) {
      return known;
    }
    background.start(
        "A check of plans",
        () -> {
          try {
            due.forEach(id -> studies.find(id).ifPresent(this::check));
          } finally {
            due.forEach(queued::remove);
          }
        },
        PATIENCE);
    return read(where);
  }

  /** The last one that was worked out. */
  Optional<Scorecard> last(long study) {
    return read(new Where().and("s.id = ?", study)).stream().findFirst().map(Checked::card);
  }

  /** As {@link #approved}, checked on today's records however long that takes. */
  List<Checked> allCheckedNow(Where chosen) {
    Where where = onlyPlans(chosen);
    read(where).stream()
        .filter(each -> !each.current())
        .forEach(each -> studies.find(each.studyId()).ifPresent(this::check));
    return read(where);
  }

  @PreDestroy
  void stop() {
    background.close();
  }

  private Where onlyPlans(Where where) {
    return where
        .always("s.status = 'approved' and cardinality(s.type_ids) > 0")
        .and("s.kind = any (?)", promises.scoredKinds().map(KindInfo::id).toArray(String[]::new));
  }

  private Stored check(Study study) {
    large.invalidateAll();
    long change = sql.number("select " + LAST_CHANGE + " from study s where s.id = ?", study.id());
    Stored stored;
    try {
      stored = new Stored(promises.isMadeBy(study) ? scorer.of(study) : null, "");
    } catch (Refusal refusal) {
      stored = new Stored(null, refusal.getMessage());
    }
    sql.update(
        "insert into plan_check (study_id, last_change, scorecard) select id, ?, ? from study where"
            + " id = ? on conflict (study_id) do update set last_change = excluded.last_change,"
            + " checked_at = now(), scorecard = excluded.scorecard",
        change,
        Json.write(stored),
        study.id());
    return stored;
  }

  private List<Checked> read(Where where) {
    return sql.list(
        "select s.id, s.title, s.type_ids[1], c.scorecard, c.last_change >= "
            + LAST_CHANGE
            + ", c.checked_at > now() - interval '1 hour' from study s left join plan_check c on"
            + " c.study_id = s.id"
            + where.sql()
            + "order by s.id desc",
        row -> {
          Stored stored =
              row.getString(4) == null
                  ? new Stored(null, "")
                  : Json.parse(row.getString(4), Stored.class);
          return new Checked(
              row.getLong(1),
              row.getString(2),
              row.getLong(3),
              stored.card(),
              stored.obstacle(),
              row.getBoolean(5),
              row.getBoolean(6));
        },
        where.arguments());
  }
}
