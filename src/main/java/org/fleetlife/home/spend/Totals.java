package org.fleetlife.home.spend;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What some events come to.
 *
 * @param events the failures and jobs, and any other event that has a cost or a downtime
 */
@API(status = INTERNAL)
public record Totals(long events, long failures, double downtimeHours, BigDecimal cost) {
  public static final Totals NONE = new Totals(0, 0, 0, BigDecimal.ZERO);

  /** Of events {@code e}, in the order of the fields. */
  static final String SUMS =
      "count(*) events, count(*) filter (where e.kind = 'failure') failures,"
          + " coalesce(sum(e.downtime_hours), 0) hours, coalesce(sum(e.cost), 0) cost";

  static Totals read(ResultSet row, int first) throws SQLException {
    return new Totals(
        row.getLong(first),
        row.getLong(first + 1),
        row.getDouble(first + 2),
        row.getBigDecimal(first + 3));
  }

  public Totals plus(Totals other) {
    return new Totals(
        events + other.events,
        failures + other.failures,
        downtimeHours + other.downtimeHours,
        cost.add(other.cost));
  }

  /** Beside the same for the year before, which is null where the log does not cover that. */
  public List<Figure> figures(@Nullable Totals before) {
    return Stream.of(Measure.COST, Measure.FAILURES, Measure.DOWNTIME)
        .filter(
            measure ->
                measure == Measure.FAILURES
                    || measure.of(this) != 0
                    || (before != null && measure.of(before) != 0))
        .map(
            measure ->
                Figure.of(measure.heading(), measure.cell(measure.of(this)), "")
                    .withNote(before == null ? "" : against(measure, before)))
        .toList();
  }

  private String against(Measure measure, Totals before) {
    double earlier = measure.of(before);
    long percent = earlier > 0 ? Math.round(100 * (measure.of(this) / earlier - 1)) : 0;
    String was = measure.cell(earlier).text() + " the year before";
    return percent == 0
        ? was
        : "%s %s%% from %s"
            .formatted(percent > 0 ? "up" : "down", Numbers.count(Math.abs(percent)), was);
  }
}
