package org.fleetlife.home.due.job;

import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.fleet.schedule.FixedJob;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.Where;
import org.fleetlife.study.Kinds;
import org.fleetlife.study.Plan;
import org.fleetlife.study.Provenance;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/**
 * Finds every job: the plans of approved studies, and the fixed schedules. Run-in plans are left to
 * the run-in records.
 */
@ApplicationScoped
public class Schedules {
  /** Far more approved studies than a depot gathers, at a few hundred bytes each. */
  private static final int STUDIES_KEPT = 10_000;

  private final Sql sql;
  private final Kinds kinds;

  /** By the study's hash. Its content never changes, so it is read and parsed once. */
  private final Cache<String, Content> contents =
      Caffeine.newBuilder().maximumSize(STUDIES_KEPT).build();

  Schedules(Sql sql, Kinds kinds) {
    this.sql = sql;
    this.kinds = kinds;
  }

  /**
   * An approved study that holds a plan, or that ends older ones by finding that their work does
   * not pay.
   *
   * @param usageUnit of the plan's ages
   * @param schedule null where it can be applied to no unit, and the obstacle then says why
   * @param endedBy the later approval that has taken its place wherever it applies, if any
   * @param gone whether it has been withdrawn or ended for good, and so counts nowhere
   */
  public record Approved(
      long studyId,
      String title,
      Plan plan,
      UsageUnit usageUnit,
      @Nullable Schedule schedule,
      String obstacle,
      boolean withdrawn,
      @Nullable Schedule endedBy,
      boolean gone) {
    /** Whether it has been neither withdrawn nor ended. */
    public boolean stands() {
      return !withdrawn && endedBy == null;
    }
  }

  /** The plan is null where the study neither gives one nor rules one out. */
  private record Content(@Nullable Plan plan, boolean rulesOut, @Nullable RecordScope scope) {}

  private record Saved(
      long id,
      String title,
      String hash,
      UsageUnit usageUnit,
      @Nullable String typeName,
      boolean sameUnit,
      boolean withdrawn,
      boolean endsPlans) {}

  /**
   * The jobs of each type by its id: its plans, the last approved first, and then its fixed
   * schedules. {@link Schedule#followedAt} chooses among them.
   */
  public Map<Long, List<Schedule>> byType() {
    return byType(approved());
  }

  /** What {@link #byType()} would give if this study were approved now, and those superseded. */
  @API(status = INTERNAL)
  public Map<Long, List<Schedule>> byTypeOnApproval(long studyId, Set<Long> superseded) {
    return byType(approvedWith(studyId, superseded));
  }

  private Map<Long, List<Schedule>> byType(List<Approved> approved) {
    return Stream.concat(
            approved.stream()
                .filter(each -> !each.gone())
                .flatMap(each -> Stream.ofNullable(each.schedule())),
            FixedJob.all(sql).stream().map(Schedule::of))
        .collect(Collectors.groupingBy(schedule -> schedule.type().id()));
  }

  /**
   * Narrows a condition on studies {@code s} to those whose plan is neither withdrawn nor ended.
   */
  @API(status = INTERNAL)
  public Where standing(Where studies) {
    return studies.and(
        "s.id <> all (?)",
        approved().stream().filter(each -> !each.stands()).mapToLong(Approved::studyId).toArray());
  }

  /** The last approved first. */
  public List<Approved> approved() {
    return approvedWith(0, Set.of());
  }

  /** With one more study as the last approved, or 0 for none, and without some others. */
  private List<Approved> approvedWith(long newest, Set<Long> without) {
    List<Saved> saved =
        sql.list(
"""
select s.id, s.title, s.content_hash, s.usage_unit, t.name, t.usage_unit = s.usage_unit,
  exists (select 1 from plan_withdrawal where study_id = s.id),
  r.ends_plans or s.id = ?
from study s left join equipment_type t on t.id = s.type_ids[1] and t.void_reason is null
  left join lateral (select id, ends_plans from review_step where study_id = s.id
    order by id desc limit 1) r on true
where s.id = ? or (s.status = 'approved' and s.id <> all (?))
order by s.id = ? desc, r.id desc, s.id desc
""",
            row ->
                new Saved(
                    row.getLong(1),
                    row.getString(2),
                    row.getString(3),
                    Coded.parse(UsageUnit.class, row.getString(4)),
                    row.getString(5),
                    row.getBoolean(6),
                    row.getBoolean(7),
                    row.getBoolean(8)),
            newest,
            newest,
            without.toArray(Long[]::new),
            newest);
    List<Content> read =
        saved.stream().map(study -> contents.get(study.hash(), hash -> content(study))).toList();
    Map<Long, String> components = componentNames(read);
    List<Approved> all = new ArrayList<>();
    for (int i = 0; i < saved.size(); i++) {
      Content content = read.get(i);
      Plan plan = content.plan();
      if (plan != null
          && plan.work() != Plan.Work.RUN_IN
          && (!content.rulesOut() || saved.get(i).endsPlans())) {
        all.add(apply(saved.get(i), plan, content.scope(), components, all));
      }
    }
    return all;
  }

  private Content content(Saved study) {
    return sql.first(
            "select kind, plan, case when plan is null then result end, provenance from study"
                + " where id = ?",
            row -> {
              JsonNode result = Json.parse(requireNonNullElse(row.getString(3), "null"));
              Plan plan =
                  row.getString(2) == null
                      ? kinds
                          .find(row.getString(1))
                          .flatMap(kind -> kind.rulesOut(result))
                          .orElse(null)
                      : Json.parse(row.getString(2), Plan.class);
              return new Content(
                  plan,
                  row.getString(2) == null,
                  Json.parse(row.getString(4), Provenance.class).scope());
            },
            study.id())
        .orElse(new Content(null, false, null));
  }

  private Map<Long, String> componentNames(List<Content> studies) {
    Long[] ids =
        studies.stream()
            .flatMap(study -> Stream.ofNullable(study.scope()))
            .flatMap(scope -> Stream.ofNullable(scope.component()))
            .map(RecordScope.Named::id)
            .toArray(Long[]::new);
    return ids.length == 0
        ? Map.of()
        : sql.byId(
            "select id, name from component where void_reason is null and id = any (?)",
            row -> row.getString(2),
            (Object) ids);
  }

  private static Approved apply(
      Saved study,
      Plan plan,
      @Nullable RecordScope scope,
      Map<Long, String> components,
      List<Approved> later) {
    UsageUnit unit = plan.work().countsDays() ? UsageUnit.DAYS : study.usageUnit();
    Function<String, Approved> blocked =
        obstacle ->
            new Approved(
                study.id(),
                study.title(),
                plan,
                unit,
                null,
                obstacle,
                study.withdrawn(),
                null,
                study.withdrawn());
    String typeName = study.typeName();
    if (scope == null) {
      return blocked.apply("It names no equipment type. Make the study from a type's records.");
    }
    if (typeName == null) {
      return blocked.apply("Its equipment type is no longer on record.");
    }
    if (!study.sameUnit() && !plan.work().countsDays()) {
      return blocked.apply("Its type no longer counts age in " + study.usageUnit().code() + ".");
    }
    RecordScope.Named component = scope.component();
    if (component != null) {
      String name = components.get(component.id());
      if (name == null) {
        return blocked.apply("Its component is no longer on record.");
      }
      component = new RecordScope.Named(component.id(), name);
    }
    RecordScope.Named site = scope.site();
    Schedule schedule =
        new Schedule(
            study.id(),
            plan,
            new RecordScope.Named(scope.type().id(), typeName),
            unit,
            component,
            site == null ? null : site.id());
    // Nobody would expect an old plan to come back once a later one is withdrawn, or does not pay.
    Schedule forGood =
        rival(schedule, later, each -> each.withdrawn() || each.plan().callsForNoWork());
    return new Approved(
        study.id(),
        study.title(),
        plan,
        unit,
        schedule,
        "",
        study.withdrawn(),
        forGood == null ? rival(schedule, later, Approved::stands) : forGood,
        study.withdrawn() || forGood != null);
  }

  /** Among the later approvals that count, the last one for the same work and site. */
  private static @Nullable Schedule rival(
      Schedule schedule, List<Approved> later, Predicate<Approved> counts) {
    return later.stream()
        .filter(counts)
        .flatMap(each -> Stream.ofNullable(each.schedule()))
        .filter(
            other ->
                Objects.equals(other.siteId(), schedule.siteId()) && other.competesWith(schedule))
        .findFirst()
        .orElse(null);
  }
}
