package org.fleetlife.model.advice;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.fleetlife.model.life.repair.Ages;
import org.fleetlife.model.life.weigh.AgeTable;

/**
 * A factor on the risk of the parts that were fitted after some day, under a Weibull with a scale
 * for each group.
 *
 * @param gain what it adds to twice the log-likelihood
 */
@API(status = INTERNAL)
public record RiskChange(int day, double factor, double gain) {
  private static final int SHAPES = 80;
  private static final double LEAST_SHAPE = 0.2;
  private static final double MOST_SHAPE = 20;
  private static final int ROUNDS = 30;

  /** The best of some days, which come in rising order. */
  public static RiskChange best(Ages ages, History history, int[] dayOfRow, int[] days) {
    int eras = days.length + 1;
    int groups = history.groups();
    AgeTable table =
        AgeTable.of(
            ages,
            groups * eras,
            row -> {
              int found = Arrays.binarySearch(days, dayOfRow[row]);
              return history.groupOfRow().applyAsInt(row) * eras
                  + (found >= 0 ? found : -found - 1);
            });
    double alike = Double.NEGATIVE_INFINITY;
    RiskChange best = new RiskChange(0, 1, Double.NEGATIVE_INFINITY);
    for (int i = 0; i < SHAPES; i++) {
      double shape = LEAST_SHAPE * Math.pow(MOST_SHAPE / LEAST_SHAPE, i / (SHAPES - 1.0));
      double[][] failures = new double[groups][eras + 1];
      double[][] exposure = new double[groups][eras + 1];
      double byAge = sumUp(table, shape, failures, exposure);
      alike = Math.max(alike, byAge + peak(failures, exposure, eras).gain);
      for (int era = 1; era < eras; era++) {
        RiskChange change = peak(failures, exposure, era);
        best =
            byAge + change.gain > best.gain
                ? new RiskChange(days[era - 1], change.factor, byAge + change.gain)
                : best;
      }
    }
    return new RiskChange(best.day, best.factor, 2 * (best.gain - alike));
  }

  /** Sums each group's failures and its Σ ΔH up to each era, and gives Σ failures·ln rate. */
  private static double sumUp(
      AgeTable table, double shape, double[][] failures, double[][] exposure) {
    double[] rates = new double[table.bands()];
    Arrays.setAll(
        rates,
        band ->
            (Math.pow(table.edge(band + 1) / table.greatest(), shape)
                    - Math.pow(table.edge(band) / table.greatest(), shape))
                / (table.edge(band + 1) - table.edge(band)));
    int eras = failures[0].length - 1;
    double sum = 0;
    for (int cell = 0; cell < table.groups(); cell++) {
      int group = cell / eras;
      int era = cell % eras + 1;
      failures[group][era] = failures[group][era - 1];
      exposure[group][era] = exposure[group][era - 1];
      for (int band = 0; band < rates.length; band++) {
        double count = table.failures(cell, band);
        failures[group][era] += count;
        exposure[group][era] += table.usage(cell, band) * rates[band];
        sum += count > 0 ? count * Math.log(rates[band]) : 0;
      }
    }
    return sum;
  }

  /**
   * The factor on the eras from one on, by proportional fitting, with its log-likelihood as the
   * gain.
   */
  private static RiskChange peak(double[][] failures, double[][] exposure, int era) {
    int end = failures[0].length - 1;
    double later = Arrays.stream(failures).mapToDouble(own -> own[end] - own[era]).sum();
    double factor = 1;
    double logLikelihood = 0;
    for (int round = 0; round < ROUNDS; round++) {
      double expected = 0;
      logLikelihood = later * Math.log(factor);
      for (int group = 0; group < failures.length; group++) {
        double count = failures[group][end];
        double after = exposure[group][end] - exposure[group][era];
        double rate = count > 0 ? count / (exposure[group][era] + factor * after) : 0;
        expected += rate * after;
        logLikelihood += count > 0 ? count * Math.log(rate) : 0;
      }
      if (later == 0 || !(expected > 0)) {
        break;
      }
      // The plain step is slow where the later parts have most of the failures, so it is taken on
      // the odds.
      double all = Arrays.stream(failures).mapToDouble(own -> own[end]).sum();
      double odds = later / Math.max(0.5, all - later);
      factor *= odds / (factor * expected / Math.max(1e-9, all - factor * expected));
    }
    return new RiskChange(0, factor, logLikelihood);
  }
}
