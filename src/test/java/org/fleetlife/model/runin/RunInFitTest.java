package org.fleetlife.model.runin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.maintenance.Range;
import org.junit.jupiter.api.Test;

class RunInFitTest {
  @Test
  void recoversKnownParameters() {
    RunInFit fit = RunInFit.of(Workshop.USUAL.runs(4000, new Random(1)), 1);

    assertThat(fit.rate().initial()).isCloseTo(0.25, withinPercentage(3));
    assertThat(fit.rate().steady()).isCloseTo(0.02, withinPercentage(4));
    assertThat(fit.rate().decay()).isCloseTo(0.05, withinPercentage(4));
    assertThat(fit.pValue()).isEqualTo(0.001);
  }

  @Test
  void noPointOfAGridBeatsTheFit() {
    Random random = new Random(2);
    for (int trial = 0; trial < 25; trial++) {
      // Few failures and a weak fall give several peaks.
      double[] times =
          new Workshop(trial % 5, 10, 15)
              .failures(100, random).stream().mapToDouble(t -> t).toArray();
      Likelihood likelihood =
          TimedRuns.of(DoubleStream.of(100, 40), Arrays.stream(times)).likelihood();
      Estimate best = likelihood.maximise();
      double peak =
          logLikelihood(times, best.rate().steady(), best.rate().excess(), best.rate().decay());

      assertThat(likelihood.ofConstantRate() + best.gain()).isCloseTo(peak, within(1e-7));
      double rival = Double.NEGATIVE_INFINITY;
      for (double decay = 1e-3; decay < 100; decay *= 1.4) {
        for (double excess = 1e-3; excess < 100; excess *= 1.4) {
          for (double steady = 0; steady < 0.12; steady += 0.006) {
            rival = Math.max(rival, logLikelihood(times, steady, excess, decay));
          }
        }
      }
      assertThat(peak).isGreaterThanOrEqualTo(rival - 1e-9);
    }
  }

  @Test
  void aConstantRateIsSeldomCalledFalling() {
    Random random = new Random(3);
    Workshop flawless = new Workshop(0, 1, 50);

    double[] pValues =
        IntStream.range(0, 30)
            .mapToDouble(seed -> RunInFit.of(flawless.runs(4, random), seed).pValue())
            .toArray();

    assertThat(Arrays.stream(pValues).filter(p -> p <= 0.05).count()).isLessThanOrEqualTo(4);
    assertThat(Arrays.stream(pValues).filter(p -> p <= 0.5).count()).isBetween(9L, 21L);
  }

  @Test
  void theUnitOfTimeDoesNotMatter() {
    double[] times = {1, 2, 4, 5, 9, 13, 22, 48, 90};
    SettlingRate plain = fit(times, 1);
    for (double scale : new double[] {1e-9, 1e12}) {
      assertThat(fit(times, scale).decay() * scale)
          .isCloseTo(plain.decay(), withinPercentage(1e-3));
      assertThat(fit(times, scale).steady() * scale)
          .isCloseTo(plain.steady(), withinPercentage(1e-3));
    }
  }

  @Test
  void refitsSpreadAsFitsOfFreshRunsDo() {
    Random random = new Random(4);
    double[] fresh =
        IntStream.range(0, 400)
            .mapToDouble(
                i -> Workshop.USUAL.runs(30, random).likelihood().maximise().rate().decay())
            .toArray();

    Range refitted =
        new Refits(Workshop.USUAL.runs(30, random), new SettlingRate(0.02, 0.23, 0.05), 1)
            .decayBounds(0.9);

    assertThat(refitted.low()).isCloseTo(Range.middle(fresh, 0.9).low(), withinPercentage(6));
    assertThat(refitted.high()).isCloseTo(Range.middle(fresh, 0.9).high(), withinPercentage(6));
  }

  @Test
  void aFallWithinTheFirstBinHasNoEstimate() {
    assertThatThrownBy(() -> RunInFit.of(bins(60, 5, 5, 5), 1))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("Split the first bin");
    assertThat(RunInFit.of(bins(6, 5, 5, 5), 1).rate()).isEqualTo(SettlingRate.constant(21.0 / 40));
  }

  @Test
  void threeBinsAreFittedExactly() {
    // The excess halves from bin to bin: 40, 20 and 10 over a steady 10.
    SettlingRate rate = RunInFit.of(bins(50, 30, 20), 1).rate();

    assertThat(rate.decay()).isCloseTo(Math.log(2) / 10, within(1e-7));
    assertThat(rate.steady()).isCloseTo(1, within(1e-5));
    assertThat(rate.hiddenDefects()).isCloseTo(80, within(1e-3));
  }

  @Test
  void totalsCountOnlyTheRunsStillGoing() {
    assertThat(TimedRuns.of(DoubleStream.of(10, 4), DoubleStream.of(7, 4, 1)).totals())
        .extracting(RunInData.Total::failures)
        .containsExactly(0.0, 0.5, 1.0, 2.0, 2.0);
  }

  private static BinnedRuns bins(int... counts) {
    return new BinnedRuns(
        IntStream.range(0, counts.length)
            .mapToObj(i -> new Bin(10 * i, 10 * i + 10, 1, counts[i]))
            .toList());
  }

  private static SettlingRate fit(double[] times, double scale) {
    return TimedRuns.of(DoubleStream.of(100 * scale), Arrays.stream(times).map(t -> t * scale))
        .likelihood()
        .maximise()
        .rate();
  }

  private static double logLikelihood(double[] times, double steady, double excess, double decay) {
    double sum =
        -140 * steady - excess * (2 - Math.exp(-100 * decay) - Math.exp(-40 * decay)) / decay;
    for (double time : times) {
      sum += Math.log(steady + excess * Math.exp(-decay * time));
    }
    return sum;
  }
}
