package org.fleetlife.home.due;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.sql.Sql;
import org.fleetlife.study.Plan;
import org.fleetlife.study.Provenance;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/** Finds the plans of the approved studies. Run-in plans are left to the run-in records. */
@ApplicationScoped
class Schedules {
  private final Sql sql;

  Schedules(Sql sql) {
    this.sql = sql;
  }

  /**
   * An approved study that holds a plan.
   *
   * @param schedule null where it can be applied to no unit, and the obstacle then says why
   */
  record Approved(
      long studyId,
      String title,
      Plan plan,
      UsageUnit usageUnit,
      @Nullable Schedule schedule,
      String obstacle) {}

  private record Saved(
      long id,
      String title,
      Plan plan,
      UsageUnit usageUnit,
      @Nullable RecordScope scope,
      @Nullable String typeName,
      boolean sameUnit) {}

  /** The schedules of each type by its id, the last approved first. */
  Map<Long, List<Schedule>> byType() {
    return approved().stream()
        .flatMap(each -> Stream.ofNullable(each.schedule()))
        .collect(Collectors.groupingBy(schedule -> schedule.type().id()));
  }

  /** The last approved first. */
  List<Approved> approved() {
    List<Saved> saved =
        sql.list(
            """
            select s.id, s.title, s.plan, s.usage_unit, s.provenance, t.name, t.usage_unit = s.usage_unit
            from study s left join equipment_type t on t.id = s.type_ids[1] and t.void_reason is null
            where s.status = 'approved' and s.plan is not null
            order by (select max(r.id) from review_step r where r.study_id = s.id) desc, s.id desc
            """,
            row ->
                new Saved(
                    row.getLong(1),
                    row.getString(2),
                    Json.parse(row.getString(3), Plan.class),
                    Coded.parse(UsageUnit.class, row.getString(4)),
                    Json.parse(row.getString(5), Provenance.class).scope(),
                    row.getString(6),
                    row.getBoolean(7)));
    Map<Long, String> components = componentNames(saved);
    return saved.stream()
        .filter(study -> study.plan().work() != Plan.Work.RUN_IN)
        .map(study -> apply(study, components))
        .toList();
  }

  private Map<Long, String> componentNames(List<Saved> saved) {
    Long[] ids =
        saved.stream()
            .flatMap(study -> Stream.ofNullable(study.scope()))
            .flatMap(scope -> Stream.ofNullable(scope.component()))
            .map(RecordScope.Named::id)
            .toArray(Long[]::new);
    return ids.length == 0
        ? Map.of()
        : sql
            .list(
                "select id, name from component where void_reason is null and id = any (?)",
                row -> Map.entry(row.getLong(1), row.getString(2)),
                (Object) ids)
            .stream()
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  private static Approved apply(Saved study, Map<Long, String> components) {
    RecordScope scope = study.scope();
    String typeName = study.typeName();
    if (scope == null) {
      return blocked(study, "It names no equipment type. Make the study from a type's records.");
    }
    if (typeName == null) {
      return blocked(study, "Its equipment type is no longer on record.");
    }
    if (!study.sameUnit()) {
      return blocked(study, "Its type no longer counts age in " + study.usageUnit().code() + ".");
    }
    RecordScope.Named component = scope.component();
    if (component != null) {
      String name = components.get(component.id());
      if (name == null) {
        return blocked(study, "Its component is no longer on record.");
      }
      component = new RecordScope.Named(component.id(), name);
    }
    RecordScope.Named site = scope.site();
    Schedule schedule =
        new Schedule(
            study.id(),
            study.plan(),
            new RecordScope.Named(scope.type().id(), typeName),
            study.usageUnit(),
            component,
            site == null ? null : site.id());
    return new Approved(study.id(), study.title(), study.plan(), study.usageUnit(), schedule, "");
  }

  private static Approved blocked(Saved study, String obstacle) {
    return new Approved(study.id(), study.title(), study.plan(), study.usageUnit(), null, obstacle);
  }
}
