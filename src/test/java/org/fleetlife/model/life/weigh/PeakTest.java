package org.fleetlife.model.life.weigh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.random.MersenneTwister;
import org.junit.jupiter.api.Test;

class PeakTest {
  /** The determinant of its precision is 7, and the inverse is (2, −1; −1, 4)/7. */
  private final Peak peak = new Peak(new double[] {1, -2}, 3, new double[][] {{4, 1}, {1, 2}});

  @Test
  void itsMassIsThatOfANormalHillAndItsDensityThatOfAStudentT() {
    double[] point = {2, 0};

    assertThat(peak.logMass()).isCloseTo(3 + Math.log(2 * Math.PI / Math.sqrt(7)), within(1e-12));
    assertThat(peak.distance(point)).isCloseTo(4 + 2 * 2 + 2 * 4, within(1e-12));
    assertThat(Math.exp(peak.logDensity(point)))
        .isCloseTo(Math.sqrt(7) / (2 * Math.PI) * Math.pow(1 + 16 / 5.0, -3.5), within(1e-14));
  }

  /** In two dimensions with five degrees of freedom, P(distance > d) = (1 + d/5)^−2.5. */
  @Test
  void itsDrawsFollowThatDensity() {
    MersenneTwister random = new MersenneTwister(1);
    List<double[]> points = Stream.generate(() -> peak.draw(random)).limit(20_000).toList();

    for (double far : new double[] {0.5, 2, 10}) {
      assertThat(points.stream().filter(point -> peak.distance(point) > far).count() / 20_000.0)
          .isCloseTo(Math.pow(1 + far / 5, -2.5), within(0.01));
    }
  }

  @Test
  void manyEffectivePointsMoveItToTheirMeanAndScatter() {
    List<double[]> points =
        List.of(
            new double[] {3, 0}, new double[] {7, 0}, new double[] {5, 1}, new double[] {5, -1});
    Peak moved = peak.fittedTo(points, new double[] {0.25, 0.25, 0.25, 0.25}, 1e12);

    assertThat(moved.centre).containsExactly(5, 0);
    assertThat(moved.distance(new double[] {7, 1})).isCloseTo(4 / 2.0 + 1 / 0.5, within(1e-9));
  }
}
