package org.fleetlife.model.advice;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.fleetlife.model.life.repair.Ages;
import org.fleetlife.model.life.repair.RepairLog;

/**
 * A fleet's rows, with what advice needs beside their ages.
 *
 * @param groups how many groups of units, such as sites, may each have a life of their own
 * @param working the units that are in use now
 */
public record History(
    RepairLog log, int groups, IntUnaryOperator groupOfRow, List<Working> working) {

  /**
   * A unit in use.
   *
   * @param age as the log counts it
   * @param sincePlanned its usage since its last planned renewal
   * @param usagePerYear 0 where that is not known
   */
  public record Working(int group, double age, double sincePlanned, double usagePerYear) {}

  /**
   * Each group's share of the usage: of a year's if that is known, else of all that was watched.
   */
  double[] shares() {
    double[] usage = new double[groups];
    working.forEach(unit -> usage[unit.group()] += unit.usagePerYear());
    if (Arrays.stream(usage).sum() == 0) {
      Ages ages = log.asLogged();
      ages.rows()
          .forEach(
              row ->
                  usage[groupOfRow.applyAsInt(row)] +=
                      ages.time().applyAsDouble(row) - ages.entry().applyAsDouble(row));
    }
    double total = Arrays.stream(usage).sum();
    // A group that now stands idle still gets a plan.
    return Arrays.stream(usage).map(each -> Math.max(1e-9, each / total)).toArray();
  }
}
