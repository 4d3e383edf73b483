package org.fleetlife.model.readiness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepairChainTest {
  @ParameterizedTest(name = "{0} roots")
  @CsvSource({
    "complex, 40, 0.44, 0.5",
    "real, 300, 2, 0.15",
    "repeated, 1, 8, 0.5",
    "nearly repeated complex, 1, 7.99999999, 0.5",
    "nearly repeated real, 1, 8.00000001, 0.5",
    "far apart, 0.01, 500, 0.01"
  })
  void agreesWithTheChainTakenInTinySteps(String roots, double mtbf, double repair, double share) {
    RepairChain chain = new RepairChain(mtbf, repair, share);
    double first = 1 / (share * repair);
    double second = 1 / ((1 - share) * repair);
    RealMatrix rates =
        MatrixUtils.createRealMatrix(
            new double[][] {{-1 / mtbf, 1 / mtbf, 0}, {0, -first, first}, {second, 0, -second}});
    int steps = 1 << 24;
    for (double time : new double[] {0, 0.01, 0.3, 2, 25}) {
      RealMatrix moved =
          MatrixUtils.createRealIdentityMatrix(3)
              .add(rates.scalarMultiply(time / steps))
              .power(steps);
      assertThat(chain.workingFromWorking(time))
          .as(roots)
          .isCloseTo(moved.getEntry(0, 0), within(1e-7));
      assertThat(chain.workingFromRepair(time))
          .as(roots)
          .isCloseTo(moved.getEntry(1, 0), within(1e-7));
    }
  }
}
