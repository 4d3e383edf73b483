package org.fleetlife.model.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;

class LinearFitTest {
  private static final double[] X = {1, 1, 2, 2, 3, 3};
  private static final double[] Y = {1, 3, 5, 7, 3, 5};

  @Test
  void matchesALineWorkedOutExactly() {
    // Sxx = 4, Sxy = 4 and Syy = 22, which leaves 18: 6 of pure error and 12 of lack of fit.
    LinearFit fit = LinearFit.of(Y, List.of("x"), List.of(X));

    assertThat(fit.intercept()).isCloseTo(2, within(1e-12));
    assertThat(fit.coefficient(0)).isCloseTo(1, within(1e-12));
    assertThat(fit.rSquared()).isCloseTo(4.0 / 22, within(1e-12));
    assertThat(fit.overallTest().f()).isCloseTo(4 / 4.5, within(1e-12));
    assertThat(fit.pValue(0)).isCloseTo(fit.overallTest().pValue(), within(1e-12));
    assertThat(fit.leverage(new double[] {4})).isCloseTo(1.0 / 6 + 1, within(1e-12));
    assertThat(LackOfFit.test(fit, Y, List.of(X)).f()).isCloseTo(6, within(1e-12));
  }

  @Test
  void onThreeSettingsTheCurvatureIsAllOfTheLackOfFit() {
    LinearFit fit = LinearFit.of(Y, List.of("x"), List.of(X));
    double[] twoSettings = {1, 1, 1, 2, 2, 2};

    assertThat(Curvature.test(fit, Y, List.of("x"), List.of(X)).f()).isCloseTo(6, within(1e-10));
    assertThat(
            Curvature.test(
                LinearFit.of(Y, List.of("x"), List.of(twoSettings)),
                Y,
                List.of("x"),
                List.of(twoSettings)))
        .isNull();
  }

  @Test
  void errorsAndCorrelationsAgreeWithAGeneralSolver() {
    Random random = new Random(2);
    double[] a = random.doubles(20).toArray();
    double[] b = Arrays.stream(a).map(x -> 100 + 5 * x + random.nextGaussian()).toArray();
    double[] y =
        IntStream.range(0, 20).mapToDouble(i -> a[i] - b[i] + random.nextGaussian()).toArray();
    OLSMultipleLinearRegression peer = new OLSMultipleLinearRegression();
    peer.newSampleData(
        y,
        IntStream.range(0, 20).mapToObj(i -> new double[] {a[i], b[i]}).toArray(double[][]::new));

    LinearFit fit = LinearFit.of(y, List.of("a", "b"), List.of(a, b));

    assertThat(
            new double[] {fit.interceptError(), fit.coefficientError(0), fit.coefficientError(1)})
        .containsExactly(peer.estimateRegressionParametersStandardErrors(), within(1e-8));
    assertThat(fit.correlation(1, 2))
        .isCloseTo(new PearsonsCorrelation().correlation(b, y), within(1e-12));
  }

  @Test
  void keepsItsDigitsWhenFactorsAreNearlyCollinear() {
    double[] x = IntStream.rangeClosed(1950, 1970).asDoubleStream().toArray();
    double[] square = Arrays.stream(x).map(v -> v * v).toArray();
    double[] y = Arrays.stream(x).map(v -> 3 - 7 * v + 2 * v * v).toArray();

    LinearFit fit = LinearFit.of(y, List.of("x", "square"), List.of(x, square));

    assertThat(fit.coefficient(0)).isCloseTo(-7, within(1e-7));
    assertThat(fit.coefficient(1)).isCloseTo(2, within(1e-10));
    assertThat(fit.overallTest()).isNull();
  }

  @Test
  void predictionIntervalsHoldTheirStatedShareOfNewRows() {
    Random random = new Random(3);
    double[] far = {5};
    int held = 0;
    for (int trial = 0; trial < 2000; trial++) {
      double[] y = Arrays.stream(X).map(x -> 2 * x + random.nextGaussian()).toArray();
      LinearFit fit = LinearFit.of(y, List.of("x"), List.of(X));
      double miss = Math.abs(10 + random.nextGaussian() - fit.predict(far));
      held += miss <= fit.predictionMargin(0.9).applyAsDouble(far) ? 1 : 0;
    }
    assertThat(held / 2000.0).isBetween(0.88, 0.92);
  }

  @Test
  void namesOnlyTheFactorsThatMakeAnotherCollinear() {
    double[] other = {3, 1, 4, 1, 5, 9};
    double[] twin = Arrays.stream(X).map(x -> 0.1 * x + 70).toArray();

    assertThatThrownBy(
            () -> LinearFit.of(Y, List.of("x", "other", "twin"), List.of(X, other, twin)))
        .hasMessageContaining("“twin” is collinear with “x”:");
  }

  @Test
  void theLongestTermIsWhereTheForecastAndItsLowerEdgeReachTheLevel() {
    double[] shares = {0.96, 0.94, 0.91, 0.89, 0.86, 0.84};
    LinearFit fit = LinearFit.of(shares, List.of("years"), List.of(X));

    LongestTerm term = LongestTerm.of(fit, new double[1], 0, 0.8, 0.9);

    double[] cautious = {term.cautious()};
    assertThat(term.expected()).isCloseTo(4, within(1e-12));
    assertThat(fit.predict(cautious) - fit.predictionMargin(0.9).applyAsDouble(cautious))
        .isCloseTo(0.8, within(1e-12));
    assertThat(LongestTerm.of(fit, new double[1], 0, 0.99, 0.9).cautious()).isZero();
    assertThat(
            LongestTerm.of(LinearFit.of(Y, List.of("x"), List.of(X)), new double[1], 0, 0.5, 0.9))
        .isNull();
  }
}
