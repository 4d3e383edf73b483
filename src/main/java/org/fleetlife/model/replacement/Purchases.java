package org.fleetlife.model.replacement;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Which units to replace in each year ahead, where a budget may let only some go. */
@API(status = INTERNAL)
public final class Purchases {
  private Purchases() {}

  /**
   * A unit as it stands.
   *
   * @param age in whole years
   * @param ratio its upkeep over the usual for its age
   */
  public record Held(int age, double ratio) {}

  /**
   * A unit whose time has come in one of the years.
   *
   * @param unit its place in the fleet's list
   * @param year 0 for the year that starts now
   * @param successor whether it is itself a unit bought under this plan
   * @param replaced false if the budget makes it wait
   * @param loss what waiting one more year costs
   */
  public record Turn(
      int unit, int year, int age, boolean successor, boolean replaced, double loss) {}

  /**
   * Year by year, those that lose most by waiting first. Money left over is not carried forward.
   */
  public static List<Turn> plan(CostByAge costs, List<Held> fleet, int years, long mostPerYear) {
    int[] due =
        fleet.stream().mapToInt(unit -> costs.keep(unit.age(), unit.ratio()).years()).toArray();
    int[] bought = fleet.stream().mapToInt(unit -> -unit.age()).toArray();
    BitSet successors = new BitSet();
    List<Turn> turns = new ArrayList<>();
    for (int year = 0; year < years; year++) {
      int now = year;
      double[] losses =
          IntStream.range(0, due.length)
              .mapToDouble(
                  i ->
                      -costs.gainOfAYear(
                          now - bought[i], successors.get(i) ? 1 : fleet.get(i).ratio()))
              .toArray();
      List<Integer> queue =
          IntStream.range(0, due.length)
              .filter(i -> due[i] <= now)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> -losses[i]))
              .toList();
      for (int place = 0; place < queue.size(); place++) {
        int unit = queue.get(place);
        boolean replaced = place < mostPerYear;
        turns.add(
            new Turn(
                unit,
                year,
                year - bought[unit],
                successors.get(unit),
                replaced,
                Math.max(0, losses[unit])));
        if (replaced) {
          successors.set(unit);
          bought[unit] = year;
          due[unit] = year + costs.bestAge();
        }
      }
    }
    return turns;
  }
}
