package org.fleetlife.kind.findings;

import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.report.BarChart;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Trouble that a log shows, with no age, renewal or planned cost needed.
 *
 * @param kind bad-units, comebacks or rising
 * @param componentId 0 for the whole unit
 * @param unitIds the bad units, the worst first; {@code serials} names them
 * @param failuresPerYear the extra ones
 * @param costPerYear those at their mean cost: what is at stake, not a saving
 */
@API(status = INTERNAL)
public record Finding(
    String kind,
    long componentId,
    List<Long> unitIds,
    List<String> serials,
    double ratio,
    double failuresPerYear,
    @Nullable Double costPerYear,
    String text,
    BarChart chart) {
  public static final String BAD_UNITS = "bad-units";
  public static final String COMEBACKS = "comebacks";
  public static final String RISING = "rising";

  /** The most at stake first: by cost, and then by failures. */
  public static final Comparator<Finding> RANK =
      Comparator.comparingDouble((Finding finding) -> -requireNonNullElse(finding.costPerYear, 0.0))
          .thenComparingDouble(finding -> -finding.failuresPerYear);

  static Finding of(
      String kind,
      RecentLog log,
      long subject,
      List<UnitLog> units,
      double ratio,
      double extraPerYear,
      String seen,
      BarChart chart) {
    Double each = log.failureCost(subject);
    String failures = Numbers.format(extraPerYear, 2);
    String stake =
        each == null
            ? "At stake are about %s failures a year.".formatted(failures)
            : "At stake are about %s failures a year, which cost about %s."
                .formatted(failures, Numbers.rough(extraPerYear * each));
    return new Finding(
        kind,
        subject,
        units.stream().map(UnitLog::id).toList(),
        units.stream().map(UnitLog::serial).toList(),
        ratio,
        extraPerYear,
        each == null ? null : extraPerYear * each,
        seen + " " + stake,
        chart);
  }
}
