package org.fleetlife.model.advice;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fleetlife.model.life.weigh.AgeTable;
import org.fleetlife.model.life.weigh.Draw;
import org.jspecify.annotations.Nullable;

/**
 * The shape of the weighed failure rate, in the terms that explain a plan. It is read from the
 * draws, so it does not depend on which form of law describes it.
 *
 * @param quietUntil the age before which hardly any fail, or 0
 * @param levelsOff for a rate that first rises and later does not, the age at which it turns; else
 *     0
 */
public record RatePattern(
    @Nullable Early early, @Nullable Wear wear, double quietUntil, double levelsOff) {
  private static final int AGES = 100;
  private static final double SURE = 0.9;
  private static final double CLEAR_RATIO = 2;
  private static final double RISING = 1.1;
  private static final double LEAST_EXCESS = 0.03;

  /** Failures per life, by some age, beyond those that the lowest later rate would give. */
  public record Early(double excess, double by) {}

  /**
   * The rate at one age against that at an earlier one, and the chance that it is higher at all.
   */
  public record Wear(double from, double to, double ratio, double chance) {
    public boolean proven() {
      return chance >= SURE;
    }
  }

  /** For one group, over the ages that the data cover well. */
  public static RatePattern of(List<Draw> draws, int group, AgeTable table) {
    double end = reach(table, group);
    double[] ages = IntStream.rangeClosed(0, AGES).mapToDouble(i -> end * i / AGES).toArray();
    double[][] hazards =
        draws.stream()
            .map(
                draw -> Arrays.stream(ages).map(age -> draw.cumulativeHazard(group, age)).toArray())
            .toArray(double[][]::new);
    IntFunction<double[]> rise =
        step -> Arrays.stream(hazards).mapToDouble(each -> each[step + 1] - each[step]).toArray();
    double[] rises =
        IntStream.range(0, AGES).mapToDouble(step -> Advice.median(rise.apply(step))).toArray();
    // The trough is the step that lies furthest below the mean of those before it.
    int trough = 0;
    double excess = 0;
    double sum = 0;
    double highest = 0;
    for (int step = 0; step < AGES; step++) {
      highest = Math.max(highest, rises[step]);
      if (highest > CLEAR_RATIO * rises[step] && sum - step * rises[step] > excess) {
        excess = sum - step * rises[step];
        trough = step;
      }
      sum += rises[step];
    }
    boolean early = excess >= LEAST_EXCESS;
    int from = early ? trough : AGES / 2;
    double[] before = rise.apply(from);
    double[] after = rise.apply(AGES - 1);
    double chance =
        IntStream.range(0, before.length).filter(draw -> after[draw] > 1.001 * before[draw]).count()
            / (double) before.length;
    double ratio = rises[AGES - 1] / rises[from];
    int peak =
        IntStream.range(0, AGES)
            .reduce((one, other) -> rises[one] >= rises[other] ? one : other)
            .orElseThrow();
    int quiet = reaching(rises, 0, 0.005);
    return new RatePattern(
        early ? new Early(excess, ages[reaching(rises, rises[trough], 0.9 * excess) + 1]) : null,
        ratio > RISING ? new Wear(ages[from], end, ratio, chance) : null,
        quiet >= AGES / 4 ? ages[quiet] : 0,
        rises[peak] > CLEAR_RATIO * rises[0] && ratio <= RISING ? ages[peak] : 0);
  }

  /** The first step by which the rises above a floor add up to an amount. */
  private static int reaching(double[] rises, double floor, double amount) {
    int step = 0;
    for (double sum = rises[0] - floor;
        sum < amount && step < rises.length - 1;
        sum += rises[step] - floor) {
      step++;
    }
    return step;
  }

  /** The age below which 99% of a group's usage lies. */
  public static double reach(AgeTable table, int group) {
    double total =
        IntStream.range(0, table.bands()).mapToDouble(band -> table.usage(group, band)).sum();
    int band = table.bands();
    for (double beyond = 0;
        band > 1 && beyond + table.usage(group, band - 1) < total / 100;
        beyond += table.usage(group, band)) {
      band--;
    }
    return table.edge(band);
  }
}
