package org.fleetlife.kind.economiclife;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Which units to replace in each of the next five years, in today's money.
 *
 * @param budget the most to spend on new units in a year; null for no limit
 * @param units a line for each year in which a unit is replaced, or is due and waits
 * @param unknownAges the units in service that are left out, as their age is unknown
 */
@API(status = INTERNAL)
public record CapitalPlan(
    long studyId,
    String type,
    double price,
    @Nullable Double budget,
    List<PlanYear> years,
    List<PlanLine> units,
    int unknownAges) {
  /**
   * One year of the plan.
   *
   * @param year 1 for the twelve months from today
   * @param cost of the new units
   * @param resale what the old ones sell for
   * @param waiting the units that are due, and that the budget puts off
   * @param lossByWaiting what that costs in this year
   */
  public record PlanYear(
      int year,
      LocalDate from,
      int replaced,
      double cost,
      double resale,
      int waiting,
      double lossByWaiting) {}

  /**
   * One unit in one year.
   *
   * @param successor whether it means the unit that this plan buys in the place of that serial
   * @param replaced false where the budget puts it off
   * @param age in whole years
   * @param lossByWaiting what one more year with it costs
   */
  public record PlanLine(
      int year,
      long unitId,
      String serial,
      boolean successor,
      boolean replaced,
      int age,
      double resale,
      double lossByWaiting) {}
}
