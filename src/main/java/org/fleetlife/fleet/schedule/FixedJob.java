package org.fleetlife.fleet.schedule;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/**
 * A current fixed schedule as plain values, for work that has no request and no session.
 *
 * @param names the {@link FixedSchedule#key keys} under which events log it
 * @param loggedAs those, and the names of every job that includes it, however indirectly
 * @param alsoRenews the ids of the components that the jobs which it includes renew; 0 stands for
 *     the whole unit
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
    @Nullable Double cost,
    @Nullable Integer everyMonths,
    Set<String> loggedAs,
    Set<Long> alsoRenews) {
  private static final double DAYS_PER_MONTH = 365.25 / 12;

  /** A job with no limit in months, which no other includes. */
  public FixedJob(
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
    this(
        id,
        type,
        usageUnit,
        component,
        name,
        names,
        everyUsage,
        everyDays,
        startsOn,
        renews,
        mandatory,
        downtimeHours,
        cost,
        null,
        names,
        Set.of());
  }

  /** Those of every type, the oldest first. */
  public static List<FixedJob> all(Sql sql) {
    return where(sql, "true");
  }

  /** Those that include a job which renews something. */
  @API(status = INTERNAL)
  public static List<FixedJob> renewingThroughOthers(Sql sql) {
    return where(sql, "t.id in (select type_id from fixed_schedule where includes <> '[]')")
        .stream()
        .filter(job -> !job.alsoRenews.isEmpty())
        .toList();
  }

  private static List<FixedJob> where(Sql sql, String chosen) {
    Inclusions inclusions = new Inclusions();
    List<FixedJob> jobs =
        sql.list(
            """
            select f.id, t.id, t.name, t.usage_unit, c.id, c.name, f.name, f.former_names, f.every_usage,
              f.every_days, f.starts_on, f.renews, f.mandatory, f.downtime_hours, f.cost, f.every_months,
              f.includes
            from fixed_schedule f join equipment_type t on t.id = f.type_id
            left join component c on c.id = f.component_id
            where f.void_reason is null and t.void_reason is null and %s order by f.id
            """
                .formatted(chosen),
            row -> {
              inclusions.add(row.getLong(1), row.getString(17));
              return read(row);
            });
    return inclusions.isEmpty()
        ? jobs
        : jobs.stream().map(job -> job.within(jobs, inclusions)).toList();
  }

  private static FixedJob read(ResultSet row) throws SQLException {
    Set<String> names =
        Stream.concat(
                Stream.of(row.getString(7)),
                Stream.of(Json.parse(row.getString(8), String[].class)))
            .map(FixedSchedule::key)
            .collect(Collectors.toUnmodifiableSet());
    return new FixedJob(
        row.getLong(1),
        new RecordScope.Named(row.getLong(2), row.getString(3)),
        Coded.parse(UsageUnit.class, row.getString(4)),
        row.getString(6) == null ? null : new RecordScope.Named(row.getLong(5), row.getString(6)),
        row.getString(7),
        names,
        Sql.nullableDouble(row, 9),
        row.getObject(10, Integer.class),
        row.getObject(11, LocalDate.class),
        row.getBoolean(12),
        row.getBoolean(13),
        Sql.nullableDouble(row, 14),
        Sql.nullableDouble(row, 15),
        row.getObject(16, Integer.class),
        names,
        Set.of());
  }

  private FixedJob within(List<FixedJob> all, Inclusions inclusions) {
    Set<Long> larger = inclusions.around(id);
    Set<Long> parts =
        all.stream()
            .filter(
                job ->
                    job.renews
                        && job.type.id() == type.id()
                        && inclusions.around(job.id).contains(id))
            .map(job -> job.component == null ? LoggedEvent.WHOLE_UNIT : job.component.id())
            .collect(Collectors.toUnmodifiableSet());
    Set<String> logged = new HashSet<>(names);
    all.stream().filter(job -> larger.contains(job.id)).forEach(job -> logged.addAll(job.names));
    return new FixedJob(
        id,
        type,
        usageUnit,
        component,
        name,
        names,
        everyUsage,
        everyDays,
        startsOn,
        renews,
        mandatory,
        downtimeHours,
        cost,
        everyMonths,
        logged,
        parts);
  }

  /** What it says about an event that names it. */
  @API(status = INTERNAL)
  public JobRule rule() {
    return new JobRule(component == null ? null : component.id(), renews);
  }

  /** The mean days from one job to the next by the calendar; infinite where only usage counts. */
  @API(status = INTERNAL)
  public double daysBetween() {
    return Math.min(
        everyDays == null ? Double.POSITIVE_INFINITY : everyDays,
        everyMonths == null ? Double.POSITIVE_INFINITY : everyMonths * DAYS_PER_MONTH);
  }

  /**
   * The days that the calendar allows after a job on this day. Months end on the same day of the
   * month, or on the last day of one that is too short.
   */
  @API(status = INTERNAL)
  public double daysAfter(LocalDate done) {
    return Math.min(
        everyDays == null ? Double.POSITIVE_INFINITY : everyDays,
        everyMonths == null
            ? Double.POSITIVE_INFINITY
            : (double) ChronoUnit.DAYS.between(done, done.plusMonths(everyMonths)));
  }

  /**
   * The usage from one job to the next at this rate; infinite where only days count, and no rate is
   * known.
   */
  public double usageBetween(double usagePerDay) {
    double byDays = usagePerDay <= 0 ? Double.POSITIVE_INFINITY : daysBetween() * usagePerDay;
    return everyUsage == null ? byDays : Math.min(everyUsage, byDays);
  }

  /** "every 250 h or 90 days". */
  public String every() {
    return FixedSchedule.every(everyUsage, usageUnit, everyDays, everyMonths);
  }
}
