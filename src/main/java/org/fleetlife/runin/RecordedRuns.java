package org.fleetlife.runin;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.history.Departure;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.Where;
import org.jspecify.annotations.Nullable;

/** The run-ins within a study's scope. A run that starts by the cut-off date counts whole. */
@ApplicationScoped
public class RecordedRuns {
  private final Sql sql;

  RecordedRuns(Sql sql) {
    this.sql = sql;
  }

  /**
   * A run as a study sees it.
   *
   * @param failures the hours of those in scope, in order
   * @param endsInFailure whether its hours are those of a failure, of any component
   */
  public record RecordedRun(
      String serial,
      String repairKind,
      double hours,
      boolean closed,
      List<Double> failures,
      boolean endsInFailure) {}

  /** The mean of the costs on record, and how many there are. */
  public record MeanCost(double mean, long count, long zeros) {
    /** A mean of costs none of which is 0. */
    public MeanCost(double mean, long count) {
      this(mean, count, 0);
    }
  }

  /** Oldest first. */
  public List<RecordedRun> of(RecordScope scope) {
    Where where = runsOf(scope);
    RecordScope.Named component = scope.component();
    String inScope = component == null ? "f.id is not null" : "f.component_id = " + component.id();
    return sql.list(
        "select u.serial, r.repair_kind, r.hours, r.closed, coalesce(array_agg(f.hour order by"
            + " f.hour) filter (where "
            + inScope
            + "), '{}'), max(f.hour) = r.hours from run_in r join unit u on u.id = r.unit_id"
            + " left join run_in_failure f on f.run_id = r.id and f.void_reason is null"
            + where.sql()
            + "group by r.id, u.id order by r.start, r.id",
        row ->
            new RecordedRun(
                row.getString(1),
                row.getString(2),
                row.getDouble(3),
                row.getBoolean(4),
                List.of((Double[]) row.getArray(5).getArray()),
                row.getBoolean(6)),
        where.arguments());
  }

  public MeanCost failureCost(RecordScope scope) {
    Where where = failuresOf(scope);
    return sql.first(
            "select avg(f.cost), count(f.cost), count(*) filter (where f.cost = 0) from"
                + " run_in_failure f join run_in r on r.id = f.run_id join unit u on u.id ="
                + " r.unit_id"
                + where.sql(),
            row -> new MeanCost(row.getDouble(1), row.getLong(2), row.getLong(3)),
            where.arguments())
        .orElseThrow();
  }

  /** A component's failures; null stands for those that name none. */
  public record PartCount(@Nullable String component, long failures) {}

  /** The commonest first. */
  public List<PartCount> failuresByPart(RecordScope scope) {
    Where where = failuresOf(scope);
    return sql.list(
        "select c.name, count(*) from run_in_failure f join run_in r on r.id = f.run_id join unit u"
            + " on u.id = r.unit_id left join component c on c.id = f.component_id"
            + where.sql()
            + "group by 1 order by 2 desc, 1",
        row -> new PartCount(row.getString(1), row.getLong(2)),
        where.arguments());
  }

  private static Where failuresOf(RecordScope scope) {
    RecordScope.Named component = scope.component();
    return runsOf(scope)
        .always("f.void_reason is null")
        .and("f.component_id = ?", component == null ? null : component.id());
  }

  private static Where runsOf(RecordScope scope) {
    RecordScope.Named site = scope.site();
    return new Where()
        .always("r.void_reason is null and u.void_reason is null")
        .and("u.type_id = ?", scope.type().id())
        .and(Departure.siteOn("r.start") + " = ?", site == null ? null : site.id())
        .and("lower(r.repair_kind) = lower(?)", scope.repairKind())
        .and("r.start <= ?", scope.until());
  }
}
