package org.fleetlife.model.replacement;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.apiguardian.api.API;

/**
 * A fleet's upkeep by year of age: the cost per unit of usage in that year, times the fleet's mean
 * usage a year. Old units are used less, and would look cheap by the calendar.
 */
@API(status = INTERNAL)
public final class UpkeepHistory {
  /** An age counts only where so many units were watched. */
  public static final int FEWEST_UNITS = 3;

  /** More units than this are drawn in groups, which gives the same spread at a bounded cost. */
  private static final int MOST_GROUPS = 400;

  private final int[] units;
  private final double[][] costs;
  private final double[][] usages;
  private final int firstAge;
  private final double usagePerYear;

  /**
   * One unit in one year of its age.
   *
   * @param age 1 for the first year
   * @param watched the share of that year for which it was watched
   */
  public record Spell(int age, double watched, double usage, double cost) {}

  /** From the spells of each unit. */
  public UpkeepHistory(List<List<Spell>> fleet) {
    List<Spell> all = fleet.stream().flatMap(List::stream).toList();
    int[] seen = new int[all.stream().mapToInt(Spell::age).max().orElse(0)];
    all.stream().filter(spell -> spell.usage() > 0).forEach(spell -> seen[spell.age() - 1]++);
    IntSummaryStatistics ages =
        IntStream.rangeClosed(1, seen.length)
            .filter(age -> seen[age - 1] >= FEWEST_UNITS)
            .summaryStatistics();
    firstAge = ages.getCount() == 0 ? 0 : ages.getMin();
    units = Arrays.copyOf(seen, Math.max(0, ages.getMax()));
    costs = new double[Math.min(fleet.size(), MOST_GROUPS)][units.length];
    usages = new double[costs.length][units.length];
    for (int unit = 0; unit < fleet.size(); unit++) {
      for (Spell spell : fleet.get(unit)) {
        if (counts(spell.age())) {
          costs[unit % MOST_GROUPS][spell.age() - 1] += spell.cost();
          usages[unit % MOST_GROUPS][spell.age() - 1] += spell.usage();
        }
      }
    }
    usagePerYear =
        all.stream().mapToDouble(Spell::usage).sum()
            / all.stream().mapToDouble(Spell::watched).sum();
  }

  /** The youngest year of age that counts; 0 if none does. */
  public int firstAge() {
    return firstAge;
  }

  public int lastAge() {
    return units.length;
  }

  public boolean counts(int age) {
    return age <= units.length && units[age - 1] >= FEWEST_UNITS;
  }

  public int unitsAt(int age) {
    return units[age - 1];
  }

  /** The upkeep before any smoothing; NaN for an age that does not count. */
  public double recorded(int age) {
    return usagePerYear
        * Arrays.stream(costs).mapToDouble(group -> group[age - 1]).sum()
        / Arrays.stream(usages).mapToDouble(group -> group[age - 1]).sum();
  }

  /** Whether enough ages have a cost to settle every term of the curve. */
  public boolean hasCurve() {
    return IntStream.rangeClosed(1, lastAge()).filter(age -> recorded(age) > 0).count()
        >= UpkeepCurve.TERMS;
  }

  /** The upkeep in each year up to the last age. Years before the first age take its upkeep. */
  public double[] smoothed() {
    return smoothed(() -> 1);
  }

  /** The same under a Bayesian bootstrap: each unit is weighted by an exponential draw. */
  public List<double[]> draws(int count, long seed) {
    UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
    ContinuousSampler weights = ZigguratSampler.Exponential.of(random);
    return Stream.generate(() -> smoothed(weights)).limit(count).toList();
  }

  private double[] smoothed(ContinuousSampler weights) {
    double[] cost = new double[units.length];
    double[] usage = new double[units.length];
    for (int group = 0; group < costs.length; group++) {
      double weight = weights.sample();
      for (int i = 0; i < units.length; i++) {
        cost[i] += weight * costs[group][i];
        usage[i] += weight * usages[group][i];
      }
    }
    double[] rates = UpkeepCurve.rates(cost, usage);
    return IntStream.range(0, units.length)
        .mapToDouble(i -> usagePerYear * rates[Math.max(i, firstAge - 1)])
        .toArray();
  }
}
