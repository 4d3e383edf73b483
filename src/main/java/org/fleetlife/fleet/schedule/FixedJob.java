package org.fleetlife.fleet.schedule;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/**
 * A current fixed schedule as plain values, for work that has no request and no session.
 *
 * @param names the {@link FixedSchedule#key keys} under which events log it
 */
public record FixedJob(
    long id,
    RecordScope.Named type,
    UsageUnit usageUnit,
    RecordScope.@Nullable Named component,
    String name,
    Set<String> names,
    @Nullable Double everyUsage,
    @Nullable Integer everyDays,
    @Nullable LocalDate startsOn,
    boolean renews,
    boolean mandatory,
    @Nullable Double downtimeHours,
    @Nullable Double cost) {

  /** Those of every type, the oldest first. */
  public static List<FixedJob> all(Sql sql) {
    return sql.list(
"""
select f.id, t.id, t.name, t.usage_unit, c.id, c.name, f.name, f.former_names, f.every_usage,
  f.every_days, f.starts_on, f.renews, f.mandatory, f.downtime_hours, f.cost
from fixed_schedule f join equipment_type t on t.id = f.type_id
  left join component c on c.id = f.component_id
where f.void_reason is null and t.void_reason is null order by f.id
""",
        row ->
            new FixedJob(
                row.getLong(1),
                new RecordScope.Named(row.getLong(2), row.getString(3)),
                Coded.parse(UsageUnit.class, row.getString(4)),
                row.getString(6) == null
                    ? null
                    : new RecordScope.Named(row.getLong(5), row.getString(6)),
                row.getString(7),
                Stream.concat(
                        Stream.of(row.getString(7)),
                        Stream.of(Json.parse(row.getString(8), String[].class)))
                    .map(FixedSchedule::key)
                    .collect(Collectors.toUnmodifiableSet()),
                Sql.nullableDouble(row, 9),
                row.getObject(10, Integer.class),
                row.getObject(11, LocalDate.class),
                row.getBoolean(12),
                row.getBoolean(13),
                Sql.nullableDouble(row, 14),
                Sql.nullableDouble(row, 15)));
  }

  /**
   * The usage from one job to the next at this rate; infinite where only days count, and no rate is
   * known.
   */
  public double usageBetween(double usagePerDay) {
    double byDays =
        everyDays == null || usagePerDay <= 0 ? Double.POSITIVE_INFINITY : everyDays * usagePerDay;
    return everyUsage == null ? byDays : Math.min(everyUsage, byDays);
  }

  /** "every 250 h or 90 days". */
  public String every() {
    return FixedSchedule.every(everyUsage, usageUnit, everyDays);
  }
}
