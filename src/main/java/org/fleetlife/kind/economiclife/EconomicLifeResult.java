package org.fleetlife.kind.economiclife;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.fleetlife.study.StudyResult;
import org.fleetlife.web.Coded;
import org.jspecify.annotations.Nullable;

/**
 * The result of an economic-life study. The lists of costs start with the first year of age, and
 * are empty where the records support no curve.
 *
 * @param economicLife in years; null unless the verdict is to replace
 * @param keepAtLeast in years, where the verdict is to keep
 * @param annualCosts what it costs a year to replace at each age
 * @param yearlyCosts the upkeep in each year of age, smoothed if it is from the records
 * @param window the first and the last age within the tolerance of the least cost
 * @param chanceOfTurn from the records, the share of draws that are cheapest before the last age
 * @param presentLife the age at which units are retired today
 * @param savingPerUnit a year, over retiring them at that age
 * @param savingPerYear the same for all the units in service whose age is known
 * @param units those in service, from the records
 * @param unknownAges the serials of the units left out, as their age is unknown
 */
@API(status = INTERNAL)
public record EconomicLifeResult(
    Verdict verdict,
    @Nullable Integer economicLife,
    @Nullable Integer keepAtLeast,
    List<Double> annualCosts,
    List<Double> yearlyCosts,
    @Nullable List<Integer> window,
    @Nullable Double chanceOfTurn,
    @Nullable Double presentLife,
    @Nullable Double savingPerUnit,
    @Nullable Double savingPerYear,
    List<UnitVerdict> units,
    List<String> unknownAges,
    List<String> warnings)
    implements StudyResult {
  /** What the study could say. */
  public enum Verdict implements Coded {
    REPLACE,
    KEEP,
    AGES_UNKNOWN,
    /** Too few years of age were watched on enough units. */
    TOO_FEW_AGES,
    /** Over half of the years up to the last age come before the first that was watched. */
    YOUTH_UNSEEN,
    START_UNKNOWN
  }

  /**
   * One unit in service. With no economic life it has neither of the last two figures.
   *
   * @param age in years
   * @param upkeepRatio 1 unless it is a bad unit
   * @param replaceIn in whole years; 0 means now
   * @param repairLimit a repair that costs more is not worth making
   */
  public record UnitVerdict(
      String serial,
      double age,
      double upkeepRatio,
      @Nullable Integer replaceIn,
      @Nullable Double repairLimit) {}
}
