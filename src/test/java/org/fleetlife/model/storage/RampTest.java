package org.fleetlife.model.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RampTest {
  private static List<Ramp.Reading> readings(double... timesAndValues) {
    return IntStream.range(0, timesAndValues.length / 2)
        .mapToObj(i -> new Ramp.Reading(timesAndValues[2 * i], timesAndValues[2 * i + 1]))
        .toList();
  }

  private static double squares(Ramp ramp, List<Ramp.Reading> readings) {
    return readings.stream()
        .mapToDouble(r -> Math.pow(r.value() - ramp.valueAt(r.time()), 2))
        .sum();
  }

  @Test
  void findsAnOnsetBetweenInspectionsInUnsortedReadings() {
    Ramp ramp = Ramp.fit(10, readings(5, 5, 1, 10, 3, 9, 2, 10, 4, 7, 4, 7));

    assertThat(ramp.onset()).isCloseTo(2.5, within(1e-12));
    assertThat(ramp.rate()).isCloseTo(-2, within(1e-12));
    assertThat(ramp.life(0)).isCloseTo(7.5, within(1e-12));
    assertThat(ramp.life(20)).isNull();
  }

  @Test
  void keepsTheOnsetBetweenZeroAndTheLastInspectionButOne() {
    assertThat(Ramp.fit(0, readings(1, 5, 2, 6, 3, 7)).onset()).isZero();

    Ramp late = Ramp.fit(0, readings(1, 0, 2, 0, 3, -0.1, 4, 3, 4, 5));
    assertThat(late.onset()).isCloseTo(3, within(1e-12));
    assertThat(late.rate()).isCloseTo(4, within(1e-12));
  }

  @Test
  void aFlatPathHasNoLifeAndOneTimeHasNoRamp() {
    assertThat(Ramp.fit(7, readings(1, 7, 2, 7)).life(9)).isNull();
    assertThat(Ramp.fit(7, readings(0, 8, 2, 7)).life(9)).isNull();
    assertThat(Ramp.fit(7, readings(2, 7, 2, 8))).isNull();
  }

  @Test
  void givesTheSameRampAtAnyScale() {
    for (double scale : new double[] {1e-90, 1e90}) {
      Ramp ramp = Ramp.fit(0, readings(scale, 0, 2 * scale, 1 / scale, 3 * scale, 3 / scale));
      assertThat(ramp.life(7 / scale) / scale).isCloseTo(5, within(1e-9));
    }
  }

  @Test
  void noOnsetOnAFineGridFitsBetter() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      Ramp truth = new Ramp(50, 8 * random.nextDouble(), random.nextGaussian());
      List<Ramp.Reading> readings =
          random
              .ints(12, 0, 10)
              .mapToObj(t -> new Ramp.Reading(t, truth.valueAt(t) + random.nextGaussian()))
              .toList();
      double[] times =
          readings.stream().mapToDouble(Ramp.Reading::time).distinct().sorted().toArray();
      Ramp fitted = Ramp.fit(50, readings);
      double least = Double.POSITIVE_INFINITY;
      for (int step = 0; step <= 200; step++) {
        double onset = times[times.length - 2] * step / 200;
        double products = 0;
        double spread = 0;
        for (Ramp.Reading reading : readings) {
          double since = Math.max(0, reading.time() - onset);
          products += since * (reading.value() - 50);
          spread += since * since;
        }
        least = Math.min(least, squares(new Ramp(50, onset, products / spread), readings));
      }
      assertThat(fitted.onset()).isBetween(0.0, times[times.length - 2] + 1e-12);
      assertThat(squares(fitted, readings)).isLessThanOrEqualTo(least + 1e-9);
    }
  }
}
