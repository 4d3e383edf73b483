package org.fleetlife.kind.economiclife;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The input of an economic-life study. Rates are shares: 0.05 for 5%.
 *
 * @param price of a new unit
 * @param yearlyLoss the share of its value that a unit loses each year
 * @param resaleValues in its place, the value after each year
 * @param yearlyCosts one unit's upkeep in each year of age
 * @param inflation brings the costs of {@code unitYears} to today's money
 * @param presentLife the age at which units are retired today; else from the records
 * @param unitYears in place of {@code yearlyCosts}, what the records hold
 * @param recorded what else the records say
 */
@API(status = INTERNAL)
@JsonInclude(JsonInclude.Include.NON_NULL)
public record EconomicLifeInput(
    @Nullable Double price,
    @Nullable Double yearlyDiscount,
    @Nullable Double yearlyLoss,
    @Nullable List<Double> resaleValues,
    @Nullable List<Double> yearlyCosts,
    @Nullable Double inflation,
    @Nullable Double downtimeCostPerHour,
    @Nullable Double presentLife,
    @Nullable Double tolerance,
    @Nullable List<UnitYear> unitYears,
    @Nullable LogState recorded) {
  /**
   * The state of the log behind the rows.
   *
   * @param asOf the day on which the units had their ages
   * @param startUnknown whether the answer depends on a start of the log that nobody has stated
   */
  public record LogState(@Nullable LocalDate asOf, @Nullable Boolean startUnknown) {}

  EconomicLifeInput withRows(
      @Nullable List<Double> costs, @Nullable List<UnitYear> years, @Nullable LogState state) {
    return new EconomicLifeInput(
        price,
        yearlyDiscount,
        yearlyLoss,
        resaleValues,
        costs,
        inflation,
        downtimeCostPerHour,
        presentLife,
        tolerance,
        years,
        state);
  }

  EconomicLifeInput withResale(@Nullable Double loss, @Nullable List<Double> values) {
    return new EconomicLifeInput(
        price,
        yearlyDiscount,
        loss,
        values,
        yearlyCosts,
        inflation,
        downtimeCostPerHour,
        presentLife,
        tolerance,
        unitYears,
        recorded);
  }
}
