package org.fleetlife.model.life.trend;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * A unit that fails far more often than the fleet explains.
 *
 * @param expected the fleet's mean failures over the ages at which this unit was watched
 * @param pValue the Poisson chance of so many failures or more
 */
public record Outlier(String unit, long failures, double expected, double pValue) {
  /** The chance of naming anyone in a fleet of like units. */
  private static final double FALSE_ALARM = 0.05;

  private static final double LEAST_RATIO = 1.5;

  /** The units that stand out after allowing for how many were tested, the clearest first. */
  public static List<Outlier> find(List<Watch> watches, MeanCumulative fleet) {
    Map<String, List<Watch>> byUnit = watches.stream().collect(Collectors.groupingBy(Watch::unit));
    List<Outlier> found = new ArrayList<>();
    byUnit.forEach(
        (unit, own) -> {
          long failures = own.stream().mapToLong(Watch::failures).sum();
          double expected = own.stream().mapToDouble(fleet::expected).sum();
          if (failures > 0 && (double) failures >= LEAST_RATIO * expected) {
            double chance = RegularizedGamma.P.value((double) failures, expected);
            if (chance * byUnit.size() < FALSE_ALARM) {
              found.add(new Outlier(unit, failures, expected, chance));
            }
          }
        });
    found.sort(Comparator.comparingDouble(Outlier::pValue).thenComparing(Outlier::unit));
    return found;
  }
}
