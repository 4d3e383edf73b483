package org.fleetlife.kind.runinfit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.runinfit.RunInFitInput.Count;
import org.fleetlife.kind.runinfit.RunInFitInput.Run;
import org.fleetlife.model.Refusal;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.StudyContext;
import org.junit.jupiter.api.Test;

class RunInFitKindTest {
  private static final StudyContext HOURS = StudyContext.standalone(UsageUnit.HOURS);
  private final RunInFitKind kind = new RunInFitKind();

  @Test
  void theExampleGivesBoundsThatHoldItsParameters() throws Exception {
    Outcome<RunInFitResult> outcome = kind.run(kind.examples().get(0).input(), HOURS);
    RunInFitResult result = outcome.result();

    assertThat(0.25)
        .isBetween(result.bounds().initialRate().get(0), result.bounds().initialRate().get(1));
    assertThat(0.02)
        .isBetween(result.bounds().steadyRate().get(0), result.bounds().steadyRate().get(1));
    assertThat(0.05).isBetween(result.bounds().decay().get(0), result.bounds().decay().get(1));
    assertThat(result.warnings()).isEmpty();
    assertThat(outcome.report().get().answer()).contains("settles to");
    ObjectMapper json = new ObjectMapper();
    assertThat(json.readValue(json.writeValueAsString(result), RunInFitResult.class))
        .isEqualTo(result);
  }

  @Test
  void aRisingRateIsAPlainAnswer() {
    Outcome<RunInFitResult> outcome = run(100, 60.0, 70.0, 85.0, 90.0, 99.0);

    assertThat(outcome.result().decay()).isNull();
    assertThat(outcome.result().initialRate())
        .isEqualTo(0.05)
        .isEqualTo(outcome.result().steadyRate());
    assertThat(outcome.result().logLikelihood()).isCloseTo(5 * Math.log(0.05) - 5, within(1e-12));
    // χ² tables: 3.940 at 5% with 10 degrees of freedom, and 21.026 at 95% with 12.
    assertThat(outcome.result().bounds().steadyRate().get(0)).isCloseTo(3.940 / 200, within(1e-5));
    assertThat(outcome.result().bounds().steadyRate().get(1)).isCloseTo(21.026 / 200, within(1e-5));
    assertThat(outcome.report().get().answer())
        .startsWith("The rate does not fall, so run-in shows no benefit");
  }

  @Test
  void aFallWithinChanceKeepsItsEstimateButShowsNoBenefit() {
    Outcome<RunInFitResult> outcome = run(100, 8.0, 21.0, 35.0, 52.0, 80.0);

    assertThat(outcome.result().decay()).isPositive();
    assertThat(outcome.result().rateFalls()).isFalse();
    assertThat(outcome.report().get().answer())
        .startsWith("The rate does not fall by more than chance explains");
  }

  @Test
  void aSteadyRateOfZeroMeansThatTheRunsWereTooShort() {
    RunInFitResult result = run(100, 3.0, 5.0, 8.0, 11.0, 15.0, 20.0, 26.0, 33.0).result();

    assertThat(result.steadyRate()).isZero();
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("too short"));
  }

  @Test
  void aSteadyRateFromFewFailuresIsFlagged() {
    assertThat(run(200, 0.5, 2.0, 4.0, 9.0, 120.0).result().warnings())
        .anyMatch(warning -> warning.contains("only loosely known"));
  }

  @Test
  void failuresAtHourZeroAreCountedAndLeftOut() {
    RunInFitResult with = run(100, 0.0, 0.0, 2.0, 3.0, 7.0, 60.0).result();

    assertThat(with.deadOnArrival()).isEqualTo(2);
    assertThat(with.warnings().get(0)).startsWith("2 failures are");
    assertThat(with)
        .usingRecursiveComparison()
        .ignoringFields("deadOnArrival", "warnings")
        .isEqualTo(run(100, 2.0, 3.0, 7.0, 60.0).result());
  }

  @Test
  void extremeDataStillGiveAReport() {
    List<RunInFitInput> inputs =
        List.of(
            timed(1e15, 1e-12, 1e15),
            timed(1e-12, 1e-12),
            timed(50, 5.0, 5.0, 5.0),
            binned(
                new Count(1e3, 1010.0, 1.0, 500.0),
                new Count(1010.0, 1020.0, 1.0, 300.0),
                new Count(1015.0, 1090.0, 2.0, 3e3)),
            binned(
                new Count(0.0, 1.0, 1e8, 5e7),
                new Count(1.0, 2.0, 1e8, 2e7),
                new Count(2.0, 3.0, 1e8, 1e7)));
    for (RunInFitInput input : inputs) {
      Outcome<RunInFitResult> outcome = kind.run(input, HOURS);

      assertThat(outcome.result().toString() + outcome.report().get())
          .doesNotContain("NaN", "Infinity");
    }
  }

  @Test
  void badInputIsRefusedByField() {
    Count sound = new Count(0.0, 10.0, 2.0, 3.0);
    Map<RunInFitInput, String> refusals =
        Map.of(
            timed(50, 2.0, 70.0),
            "runs[0].failures[1]: The failure at 70 h lies after the run's end at 50 h",
            timed(50, -1.0),
            "runs[0].failures[0]: Must be 0 or more",
            timed(50, 1.0, null),
            "runs[0].failures[1]: A value is required",
            timed(0),
            "runs[0].duration: Must be greater than 0",
            timed(50, 0.0),
            "no failure after hour 0",
            new RunInFitInput(null, null, null),
            "runs: Give runs",
            new RunInFitInput(timed(5, 1.0).runs(), List.of(sound), null),
            "not both",
            binned(sound, sound, sound),
            "at least three different stretches",
            binned(sound, new Count(10.0, 10.0, 2.0, 1.0)),
            "bins[1].to: A bin must end after",
            binned(new Count(0.0, 10.0, 2.0, 1.5)),
            "bins[0].failures: Must be a whole number");
    refusals.forEach(
        (input, message) ->
            assertThatThrownBy(() -> kind.run(input, HOURS))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message));
  }

  private Outcome<RunInFitResult> run(double duration, Double... failures) {
    return kind.run(timed(duration, failures), HOURS);
  }

  private static RunInFitInput timed(double duration, Double... failures) {
    return new RunInFitInput(List.of(new Run(null, duration, Arrays.asList(failures))), null, null);
  }

  private static RunInFitInput binned(Count... counts) {
    return new RunInFitInput(null, List.of(counts), null);
  }
}
