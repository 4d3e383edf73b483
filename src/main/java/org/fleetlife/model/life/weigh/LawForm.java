package org.fleetlife.model.life.weigh;

import java.util.Arrays;
import java.util.List;
import org.fleetlife.model.life.Exponential;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.Lognormal;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.law.Delayed;
import org.fleetlife.model.life.law.Mixture;
import org.fleetlife.model.life.law.Settling;
import org.fleetlife.model.life.law.TwoRisks;

/**
 * The forms of law that are weighed. Each parameter is positive, with a normal prior on its
 * logarithm. Ages in the priors are multiples of the greatest age seen.
 */
public enum LawForm {
  RANDOM("random", 3),
  WEIBULL("Weibull", 3),
  LOGNORMAL("lognormal", 1),
  DELAYED("failure-free period", 1),
  TWO_RISKS("two risks", 1),
  SETTLING("settling, then wear", 1),
  WEAK_SHARE("a weak share", 1);

  private static final double ALL_WEIGHTS =
      Arrays.stream(values()).mapToInt(form -> form.weight).sum();

  private final String label;
  private final int weight;

  /** A prior, by its median and the deviation of its logarithm. */
  record Prior(double median, double deviation) {
    double value(double score) {
      return median * Math.exp(deviation * score);
    }

    double score(double value) {
      return Math.log(value / median) / deviation;
    }
  }

  LawForm(String label, int weight) {
    this.label = label;
    this.weight = weight;
  }

  public String label() {
    return label;
  }

  double priorWeight() {
    return weight / ALL_WEIGHTS;
  }

  List<Prior> priors(double greatest) {
    Prior shape = new Prior(2, 0.8);
    Prior scale = new Prior(greatest, 2);
    Prior early = new Prior(0.08 * greatest, 1.5);
    return switch (this) {
      case RANDOM -> List.of(scale);
      case WEIBULL -> List.of(shape, scale);
      case LOGNORMAL -> List.of(scale, new Prior(0.6, 0.8));
      case DELAYED -> List.of(new Prior(0.22 * greatest, 1), new Prior(1, 1), scale);
      case TWO_RISKS -> List.of(new Prior(1, 0.6), scale, new Prior(4, 0.6), scale);
      case SETTLING -> List.of(new Prior(0.37, 1.5), early, shape, scale);
      case WEAK_SHARE -> List.of(new Prior(0.37, 1.2), shape, early, shape, scale);
    };
  }

  /** The law with these parameters, in the order of the priors. */
  LifeLaw law(double[] p) {
    return switch (this) {
      case RANDOM -> new Exponential(p[0]);
      case WEIBULL -> new Weibull(p[0], p[1]);
      case LOGNORMAL -> new Lognormal(Math.log(p[0]), p[1]);
      case DELAYED -> new Delayed(p[0], new Weibull(1 + p[1], p[2]));
      case TWO_RISKS -> new TwoRisks(new Weibull(p[0], p[1]), new Weibull(p[2], p[3]));
      case SETTLING -> new TwoRisks(new Settling(p[0], p[1]), new Weibull(p[2], p[3]));
      case WEAK_SHARE ->
          new Mixture(p[0] / (1 + p[0]), new Weibull(p[1], p[2]), new Weibull(p[3], p[4]));
    };
  }

  /** Places to search from, around a plain Weibull and the ages at which failures came. */
  List<double[]> starts(double shape, double scale, AgeTable table) {
    double first = table.failureAge(0);
    double early = table.failureAge(0.1);
    double middle = table.failureAge(0.5);
    double late = table.failureAge(0.95);
    double far = 1.3 * Math.max(scale, table.greatest());
    return switch (this) {
      case RANDOM -> List.of(new double[] {table.usagePerFailure()});
      case WEIBULL -> List.of(new double[] {shape, scale});
      case LOGNORMAL -> List.of(new double[] {scale, 1 / shape}, new double[] {middle, 0.6});
      case DELAYED ->
          List.of(
              new double[] {0.8 * first, 0.5, Math.max(scale - first, scale / 4)},
              new double[] {0.3 * first, Math.max(0.3, shape - 1), scale});
      case TWO_RISKS ->
          List.of(
              new double[] {0.8, 2 * scale, Math.max(4, shape), Math.max(late, scale)},
              new double[] {shape, scale, 4, far},
              new double[] {1, 10 * scale, shape, scale});
      case SETTLING ->
          List.of(
              new double[] {0.3, early, 2 + shape, Math.max(late, scale)},
              new double[] {0.05, first, shape, scale},
              new double[] {0.5, middle, 1, 2 * scale});
      case WEAK_SHARE ->
          List.of(
              new double[] {0.25, 1.5, early, 2 + shape, Math.max(late, scale)},
              new double[] {0.6, 3, middle, 1, far},
              new double[] {0.1, shape, early, shape, scale},
              new double[] {1, 4, table.failureAge(0.3), 4, late});
    };
  }
}
