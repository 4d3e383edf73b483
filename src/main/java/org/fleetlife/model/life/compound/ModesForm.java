package org.fleetlife.model.life.compound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.law.TwoRisks;
import org.fleetlife.model.search.Box;

/** S = Π Sₘ, in the variables of one Weibull for each failure mode. */
record ModesForm(int modes) implements Form {
  @Override
  public LifeLaw law(double[] point) {
    return TwoRisks.ofAll(
        IntStream.range(0, modes).mapToObj(mode -> WeibullCurve.law(point, 2 * mode)).toList());
  }

  @Override
  public Box box() {
    double[] most = new double[2 * modes];
    Arrays.setAll(most, i -> i % 2 == 0 ? 20 : WeibullCurve.MOST_LOG_SCALE);
    return new Box(Arrays.stream(most).map(limit -> -limit).toArray(), most);
  }

  @Override
  public double parameter(int variable, double value) {
    return Math.exp(value);
  }
}
