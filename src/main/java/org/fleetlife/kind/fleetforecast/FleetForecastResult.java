package org.fleetlife.kind.fleetforecast;

import java.util.List;
import org.fleetlife.study.StudyResult;
import org.jspecify.annotations.Nullable;

/**
 * The result of a fleet forecast.
 *
 * @param spares the least stock that is enough at the service level; from a fit, allowing for the
 *     fit's error
 * @param sparesIfFitExact from a fit, the stock that ignores its error
 * @param expectedFailuresBounds from a fit, at 90%
 * @param byMonth the mean failures in each month
 * @param mostAtRisk up to 20 units, the most failures first
 * @param plannedRenewals the mean under the units' plans, whose parts come on top of the spares;
 *     null where no unit has a plan
 */
public record FleetForecastResult(
    double expectedFailures,
    long spares,
    @Nullable Long sparesIfFitExact,
    @Nullable List<@Nullable Double> expectedFailuresBounds,
    List<Double> byMonth,
    List<UnitRisk> mostAtRisk,
    List<ComponentSpares> components,
    List<String> warnings,
    @Nullable Double plannedRenewals,
    @Nullable List<Double> plannedByMonth)
    implements StudyResult {
  /** A forecast under no plan. */
  public FleetForecastResult(
      double expectedFailures,
      long spares,
      @Nullable Long sparesIfFitExact,
      @Nullable List<@Nullable Double> expectedFailuresBounds,
      List<Double> byMonth,
      List<UnitRisk> mostAtRisk,
      List<ComponentSpares> components,
      List<String> warnings) {
    this(
        expectedFailures,
        spares,
        sparesIfFitExact,
        expectedFailuresBounds,
        byMonth,
        mostAtRisk,
        components,
        warnings,
        null,
        null);
  }

  /** A unit's mean failures, and its chance of at least one. */
  public record UnitRisk(
      String serial, double age, double usage, double expectedFailures, double chance) {}

  /** A component's part of the forecast, with the stock that is enough for it alone. */
  public record ComponentSpares(String name, double share, double expectedFailures, long spares) {}
}
