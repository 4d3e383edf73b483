package org.fleetlife.model.advice;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apiguardian.api.API;
import org.fleetlife.model.life.repair.Ages;
import org.fleetlife.model.maintenance.Range;

/**
 * An age limit on top of a habit of renewing what looks worn. The habit removes just the parts that
 * were about to fail, so no law of life is fitted. With S and the cumulative incidences I by Aalen
 * and Johansen, C(T) = (Cf·I_failure(T) + Ch·I_habit(T) + Cp·S(T)) / ∫₀ᵀ S.
 */
@API(status = INTERNAL)
public final class AgeLimit {
  private static final int BANDS = 100;
  private static final int OPEN = 0;
  private static final int FAILED = 1;
  private static final int BY_HABIT = 2;

  private final double width;

  /** By the band at whose end the limit lies, then by draw. The last is the habit alone. */
  private final double[][] costs = new double[BANDS][Advice.DRAWS];

  private final double[] least;
  private final int chosen;
  private final Range window;

  /** Lives that begin and end in the same bands, and in the same way, share a weight. */
  private record Cell(int entry, int exit, int ending) {}

  /**
   * Weighs every limit, by a Bayesian bootstrap of the lives.
   *
   * @param drawn for each draw, the cost of a failure and of a stop made for the part alone
   * @param habitCost that of a renewal by habit
   * @param longest a limit beyond this would lengthen planned work
   */
  public AgeLimit(
      Ages lives,
      List<Costs> drawn,
      double habitCost,
      double longest,
      double tolerance,
      long seed) {
    width = roundWidth(lives.greatest() / (BANDS - 1));
    Map<Cell, Integer> cells = new LinkedHashMap<>();
    lives.rows().forEach(row -> cells.merge(cell(lives, row), 1, Integer::sum));
    RandomGenerator random = new MersenneTwister(seed);
    Map<Integer, GammaDistribution> weights = new HashMap<>();
    for (int draw = 0; draw < Advice.DRAWS; draw++) {
      double[][] ending = new double[3][BANDS];
      double[] entering = new double[BANDS];
      cells.forEach(
          (cell, count) -> {
            double weight =
                weights
                    .computeIfAbsent(count, shape -> new GammaDistribution(random, shape, 1))
                    .sample();
            entering[cell.entry] += weight;
            ending[cell.ending][cell.exit] += weight;
          });
      follow(draw, entering, ending, drawn.get(draw), habitCost);
    }
    int allowed = (int) Math.min(BANDS - 1, longest / width);
    least = today().clone();
    IntStream.range(0, allowed)
        .forEach(band -> Arrays.setAll(least, draw -> Math.min(least[draw], costs[band][draw])));
    double[] ratios = Arrays.stream(costs).mapToDouble(each -> Choice.ratio(each, least)).toArray();
    int best =
        IntStream.range(0, allowed)
            .reduce((one, other) -> ratios[one] < ratios[other] ? one : other)
            .orElse(BANDS - 1);
    chosen =
        ratios[BANDS - 1] > (1 + tolerance) * ratios[best]
                && Choice.beats(costs[best], today(), least)
            ? best
            : BANDS - 1;
    int low = best;
    int high = best;
    while (low > 0 && ratios[low - 1] <= (1 + tolerance) * ratios[best]) {
      low--;
    }
    while (high < allowed - 1 && ratios[high + 1] <= (1 + tolerance) * ratios[best]) {
      high++;
    }
    window = new Range(age(low), age(high));
  }

  /** Infinite where no limit is shown to beat the habit alone. */
  public double limit() {
    return chosen == BANDS - 1 ? Double.POSITIVE_INFINITY : age(chosen);
  }

  public Range window() {
    return window;
  }

  /** The cost per unit of usage of the habit alone, draw by draw. */
  public double[] today() {
    return costs[BANDS - 1];
  }

  public double[] advised() {
    return costs[chosen];
  }

  /** The ages at which a limit was tried. */
  public double[] ages() {
    return IntStream.range(0, BANDS - 1).mapToDouble(this::age).toArray();
  }

  /** For one of {@link #ages}. */
  public double[] costs(double age) {
    return costs[(int) Math.round(age / width) - 1];
  }

  public double chanceWithin(double tolerance) {
    return IntStream.range(0, least.length)
            .filter(draw -> advised()[draw] <= (1 + tolerance) * least[draw])
            .count()
        / (double) least.length;
  }

  /** Lives that are still open when a band ends were at risk for half of it, on average. */
  private void follow(
      int draw, double[] entering, double[][] ending, Costs prices, double habitCost) {
    double atRisk = 0;
    double surviving = 1;
    double spent = 0;
    double usage = 0;
    for (int band = 0; band < BANDS; band++) {
      atRisk += entering[band];
      double ended = ending[FAILED][band] + ending[BY_HABIT][band];
      double watched = Math.max(ended, atRisk - ending[OPEN][band] / 2);
      double share = ended > 0 ? surviving / watched : 0;
      spent +=
          share * (prices.failure() * ending[FAILED][band] + habitCost * ending[BY_HABIT][band]);
      // Beyond the oldest life nothing is known, so no usage is credited there.
      usage += atRisk > 1e-6 || usage == 0 ? width * (surviving - share * ended / 2) : 0;
      surviving = Math.max(0, surviving - share * ended);
      atRisk -= ended + ending[OPEN][band];
      costs[band][draw] =
          (spent
                  + (band < BANDS - 1 ? prices.planned() : Math.min(prices.planned(), habitCost))
                      * surviving)
              / usage;
    }
  }

  private Cell cell(Ages lives, int row) {
    int exit = Math.max(0, (int) Math.ceil(lives.time().applyAsDouble(row) / width) - 1);
    int entry = Math.min(exit, (int) Math.round(lives.entry().applyAsDouble(row) / width));
    return new Cell(
        entry, exit, lives.log().failed(row) ? FAILED : lives.log().planned(row) ? BY_HABIT : OPEN);
  }

  private double age(int band) {
    return BigDecimal.valueOf(width).multiply(BigDecimal.valueOf(band + 1L)).doubleValue();
  }

  /** The next round figure up, so that every limit is one too. */
  private static double roundWidth(double least) {
    int power = (int) Math.floor(Math.log10(least));
    return Stream.of("1", "2", "2.5", "5", "10")
        .mapToDouble(step -> new BigDecimal(step).scaleByPowerOfTen(power).doubleValue())
        .filter(width -> width >= least)
        .findFirst()
        .orElse(least);
  }
}
