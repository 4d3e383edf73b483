package org.fleetlife.kind.guaranteedinterval;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.fleetlife.kind.decision.InputChecks;
import org.jspecify.annotations.Nullable;

/** The mean and the standard deviation of the life, as given or from a complete sample. */
record Moments(double mean, double deviation, List<String> warnings) {
  static Moments read(GuaranteedIntervalInput input, InputChecks checks) {
    List<@Nullable Double> lives = input.lives();
    if (lives == null || lives.isEmpty()) {
      return new Moments(
          checks.positive("mean", input.mean()),
          checks.positive("standardDeviation", input.standardDeviation()),
          List.of());
    }
    checks.that(
        input.mean() == null && input.standardDeviation() == null,
        "lives",
        "Give either these lives or the mean and the standard deviation, not both.");
    double[] sample =
        IntStream.range(0, lives.size())
            .mapToDouble(i -> checks.positive("lives[" + i + "]", lives.get(i)))
            .toArray();
    double deviation = Math.sqrt(StatUtils.variance(sample));
    checks.that(deviation > 0, "lives", "At least two different lives are needed for a spread.");
    return new Moments(
        StatUtils.mean(sample),
        deviation,
        List.of(
            "The mean and the spread of these %d lives are taken as exact. They hold only if no unit was still working or was removed sound; otherwise start from a life fit."
                .formatted(sample.length)));
  }
}
