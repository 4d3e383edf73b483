package org.fleetlife.model.life.check;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** Failures seen against those that a law expects, class by class. */
public record Counts(List<Count> classes) {
  private static final double UNLIKELY = 0.01;

  /** In large data a trifle is significant, so a class must also be out by this factor. */
  private static final double MATERIAL = 1.25;

  /** One class. A failure that is known only to lie between two ages is shared among them. */
  public record Count(double observed, double expected) {
    /** Its Poisson deviance, 2·(O·ln(O/E) − (O − E)). */
    public double deviance() {
      return 2
          * ((observed == 0
                  ? 0
                  : observed * Math.log(observed / Math.max(expected, Double.MIN_NORMAL)))
              - observed
              + expected);
    }

    private boolean material() {
      return observed > MATERIAL * expected || expected > MATERIAL * observed;
    }
  }

  static Counts of(double[] observed, double[] expected) {
    return new Counts(
        IntStream.range(0, observed.length)
            .mapToObj(i -> new Count(observed[i], expected[i]))
            .toList());
  }

  /** The place of the class that is furthest out, if the classes together refute the law. */
  public OptionalInt refuting(int fittedParameters) {
    int freedom = classes.size() - fittedParameters;
    double deviance = classes.stream().mapToDouble(Count::deviance).sum();
    if (freedom < 1
        || !(ChiSquaredDistribution.of(freedom).survivalProbability(deviance) < UNLIKELY)) {
      return OptionalInt.empty();
    }
    return IntStream.range(0, classes.size())
        .filter(i -> classes.get(i).material())
        .reduce(
            (one, other) ->
                classes.get(one).deviance() >= classes.get(other).deviance() ? one : other);
  }
}
