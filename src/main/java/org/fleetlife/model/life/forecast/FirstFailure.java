package org.fleetlife.model.life.forecast;

import java.util.function.DoubleUnaryOperator;
import org.fleetlife.model.life.LifeLaw;

/** When a part of a known age first fails, within its coming usage. */
final class FirstFailure {
  /** A log-survival below which the part has surely failed. */
  private static final double SURELY = -30;

  private final double usage;
  private final double step;
  private final double chance;
  private final double[] weights;

  FirstFailure(LifeLaw life, double age, double usage, int cells) {
    this.usage = usage;
    double reached = life.logSurvival(age);
    DoubleUnaryOperator logSurviving = used -> life.logSurvival(age + used) - reached;
    double span = usage;
    while (logSurviving.applyAsDouble(span / 2) < SURELY) {
      span /= 2;
    }
    step = span / cells;
    // Each cell's probability goes to its two ends, in the shares that keep its mean (Simpson).
    weights = new double[cells + 1];
    double atStart = 0;
    for (int cell = 0; cell < cells; cell++) {
      double inMiddle = -Math.expm1(logSurviving.applyAsDouble((cell + 0.5) * step));
      double atEnd = -Math.expm1(logSurviving.applyAsDouble((cell + 1) * step));
      double average = (atStart + 4 * inMiddle + atEnd) / 6;
      weights[cell] += average - atStart;
      weights[cell + 1] += atEnd - average;
      atStart = atEnd;
    }
    chance = atStart;
  }

  /** Of failing within the usage. */
  double chance() {
    return chance;
  }

  /** The mean of a function of the usage left after the failure, which is 0 with no failure. */
  double expect(DoubleUnaryOperator ofUsageLeft) {
    double sum = 0;
    for (int node = 0; node < weights.length; node++) {
      sum += weights[node] * ofUsageLeft.applyAsDouble(usage - node * step);
    }
    return sum;
  }
}
