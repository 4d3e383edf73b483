package org.fleetlife.kind.runinduration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.runinduration.RunInDurationResult.Decider;
import org.fleetlife.kind.runinfit.RunInFitInput;
import org.fleetlife.kind.runinfit.RunInFitKind;
import org.fleetlife.kind.runinfit.RunInFitResult;
import org.fleetlife.kind.uncertainty.Uncertainty;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.runin.RunInCosts;
import org.fleetlife.model.runin.RunInDecision;
import org.fleetlife.model.runin.SettlingRate;
import org.fleetlife.model.runin.Workshop;
import org.fleetlife.report.Tone;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.Parent;
import org.fleetlife.study.StudyContext;
import org.junit.jupiter.api.Test;

class RunInDurationKindTest {
  private static final StudyContext HOURS = StudyContext.standalone(UsageUnit.HOURS);
  private static final ObjectMapper JSON = new ObjectMapper();
  private final RunInDurationKind kind = new RunInDurationKind();

  @Test
  void simulatedUnitsCostAndFailAsPredicted() {
    RunInDurationResult result = run(Map.of()).result();
    double duration = result.duration();
    Random random = new Random(1);
    int batches = 3000;
    double[] trials = {duration, 0, 0.7 * duration, 1.4 * duration};
    double[] costs = new double[trials.length];
    int[] used = new int[batches];
    for (int unit = 0; unit < 10 * batches; unit++) {
      List<Double> failures = Workshop.USUAL.failures(600, random);
      for (int i = 0; i < trials.length; i++) {
        costs[i] += 30 * trials[i];
        for (double time : failures) {
          costs[i] += time <= trials[i] ? 200 : time <= trials[i] + 500 ? 1500 : 0;
        }
      }
      used[unit / 10] += (int) failures.stream().filter(time -> time <= duration).count();
    }

    assertThat(costs[0] / (10 * batches)).isCloseTo(result.totalCost(), withinPercentage(0.5));
    assertThat(costs[1] / (10 * batches))
        .isCloseTo(result.costWithoutRunIn(), withinPercentage(0.5));
    assertThat(costs[0]).isLessThan(costs[2]).isLessThan(costs[3]);
    assertThat(Arrays.stream(used).average().orElseThrow())
        .isCloseTo(10 * result.runInFailures(), withinPercentage(1));
    assertThat(
            Arrays.stream(used).filter(count -> count <= result.spares()).count()
                / (double) batches)
        .isBetween(0.94, 0.975);
  }

  @Test
  void theDurationIsNoWorseThanAnyOtherThatMeetsTheLimit() {
    Random random = new Random(2);
    for (int trial = 0; trial < 300; trial++) {
      SettlingRate rate =
          new SettlingRate(
              random.nextDouble(0.05), random.nextDouble(), Math.exp(random.nextDouble(-6, 1)));
      RunInCosts costs =
          new RunInCosts(
              random.nextDouble(50),
              random.nextDouble(500),
              random.nextDouble(2000),
              random.nextDouble(1, 900));
      RunInDecision decision =
          new RunInDecision(rate, costs, rate.steady() + random.nextDouble(0.001, 1));
      double best = decision.cost(decision.duration());

      assertThat(rate.at(decision.duration())).isLessThanOrEqualTo(decision.limit() * (1 + 1e-12));
      for (double other :
          new double[] {0, 0.99 * decision.duration(), 1.01 * decision.duration(), 1, 30, 1000}) {
        if (rate.at(other) <= decision.limit()) {
          assertThat(decision.cost(other)).isGreaterThanOrEqualTo(best);
        }
      }
      assertThat(decision.cost(decision.window(0.05).high()))
          .isCloseTo(1.05 * best, withinPercentage(1e-6));
    }
  }

  @Test
  void anAvailabilitySetsTheLimitAndThePlan() {
    Outcome<RunInDurationResult> outcome =
        run(
            Map.of(
                "requiredAvailability",
                0.87,
                "missionTime",
                4,
                "meanRepairTime",
                2,
                "maxRate",
                0.1));
    double limit = outcome.result().maxRate();

    assertThat(Math.exp(-4 * limit) / (1 + 2 * limit)).isCloseTo(0.87, within(1e-12));
    assertThat(outcome.result().decidedBy()).isEqualTo(Decider.RATE_LIMIT);
    assertThat(outcome.plan().interval())
        .isEqualTo(outcome.plan().earliest())
        .isEqualTo(outcome.headline().value());
    assertThat(outcome.report().get().answer())
        .contains("The rate limit of 0.0234 per hour decides");
    assertThat(RunInDecision.limitFor(0.8, 0, 5)).isCloseTo(0.05, within(1e-12));
  }

  @Test
  void eachNoHasItsReason() {
    Map<Map<String, Object>, String> answers =
        Map.of(
            Map.of("maxRate", 0.02), "cannot be reached: the rate never falls below 0.02",
            Map.of("fieldRepairCost", 150), "does not pay: a failure costs no more in the field",
            Map.of("runInCostPerHour", 1000),
                "does not pay: even its first hour costs 1,004 and saves only 299",
            Map.of("serviceTime", 1), "does not pay: the service time is so short",
            Map.of("initialRate", 0.02, "maxRate", 0.02), "does not pay: the rate does not fall");
    answers.forEach(
        (change, answer) -> {
          Outcome<RunInDurationResult> outcome = run(change);
          assertThat(outcome.report().get().answer()).contains(answer);
          assertThat(outcome.report().get().tone()).isEqualTo(Tone.CAUTION);
          assertThat(outcome.plan()).isNull();
        });
  }

  @Test
  void badInputIsRefusedByField() {
    Map<Map<String, Object>, String> refusals =
        Map.of(
            Map.of("initialRate", 0.01), "initialRate: Must be at least the steady rate",
            Map.of("decay", 0), "decay: Must be greater than 0",
            Map.of("runInCostPerHour", 0, "runInRepairCost", 0),
                "runInCostPerHour: Must be greater than 0 here",
            Map.of("units", 2.5), "units: Must be a whole number",
            Map.of("serviceLevel", 1), "serviceLevel:",
            Map.of("requiredAvailability", 0.9), "missionTime: A value is required",
            Map.of("fieldRepairCost", 1e300), "fieldRepairCost: Must lie between");
    refusals.forEach(
        (change, message) ->
            assertThatThrownBy(() -> run(change))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message));
  }

  @Test
  void anyNumbersGiveAnAnswerOrARefusal() {
    Random random = new Random(3);
    double[] values = {0, 1e-30, 1e-9, 1e-3, 0.5, 1, 40, 1e9, 1e30};
    int answered = 0;
    for (int trial = 0; trial < 3000; trial++) {
      Map<String, Object> change = new HashMap<>();
      for (String field :
          "initialRate steadyRate decay serviceTime runInCostPerHour runInRepairCost fieldRepairCost maxRate requiredAvailability missionTime meanRepairTime tolerance"
              .split(" ")) {
        if (random.nextInt(3) == 0 || field.endsWith("nTime") || field.endsWith("rTime")) {
          change.put(field, values[random.nextInt(values.length)]);
        }
      }
      try {
        Outcome<RunInDurationResult> outcome = run(change);
        assertThat(outcome.result() + outcome.report().get().answer() + outcome.plan())
            .as("%s", change)
            .doesNotContain("NaN", "Infinity");
        answered++;
      } catch (Refusal refusal) {
        assertThat(refusal.problems().get(0).field()).isNotEmpty();
      }
    }
    assertThat(answered).isGreaterThan(500);
  }

  @Test
  void aDurationFromAFitSaysHowSureItIs() {
    Parent fit = fit(new RunInFitKind().examples().get(0).input());
    Outcome<RunInDurationResult> outcome = from(fit, Map.of(), 7);
    Uncertainty uncertainty = outcome.result().uncertainty();

    assertThat(outcome.result().duration())
        .isStrictlyBetween(uncertainty.interval().get(0), uncertainty.interval().get(1));
    assertThat(20 * Math.log(0.23 * 1300 / 34))
        .isBetween(uncertainty.interval().get(0), uncertainty.interval().get(1));
    assertThat(uncertainty.chanceWorthwhile()).isEqualTo(1);
    assertThat(outcome.report().get().answer())
        .contains("chance that this duration costs within 5% of the best");
    assertThat(from(fit, Map.of(), 7).result()).isEqualTo(outcome.result());

    RunInDurationResult tight =
        from(fit, Map.of("maxRate", 1.1 * fit.result(RunInFitResult.class).steadyRate()), 7)
            .result();
    assertThat(tight.uncertainty().interval().get(1)).isNull();
    assertThat(tight.chanceLimitMet()).isBetween(0.35, 0.65);
    assertThat(tight.warnings()).anyMatch(warning -> warning.contains("within its limit"));
  }

  @Test
  void aFitWithAConstantRateLeadsToNoRunIn() {
    Parent fit =
        fit(
            new RunInFitInput(
                List.of(new RunInFitInput.Run(null, 100.0, List.of(60.0, 80.0, 95.0))),
                null,
                null));

    assertThat(from(fit, Map.of(), 1).report().get().answer()).contains("the rate does not fall");
  }

  private Outcome<RunInDurationResult> from(Parent fit, Map<String, Object> change, long seed) {
    Map<String, Object> all = new HashMap<>(change);
    all.put("decay", null);
    all.putAll(kind.inherit(fit));
    return kind.run(input(all), new StudyContext(UsageUnit.HOURS, fit, seed));
  }

  private Outcome<RunInDurationResult> run(Map<String, Object> change) {
    return kind.run(input(change), HOURS);
  }

  private RunInDurationInput input(Map<String, Object> change) {
    ObjectNode input = JSON.valueToTree(kind.examples().get(0).input());
    input.setAll(JSON.<ObjectNode>valueToTree(change));
    return JSON.convertValue(input, RunInDurationInput.class);
  }

  private static Parent fit(RunInFitInput input) {
    RunInFitResult result = new RunInFitKind().run(input, HOURS).result();
    return new Parent() {
      @Override
      public String kind() {
        return RunInFitKind.ID;
      }

      @Override
      public <I> I input(Class<I> type) {
        return type.cast(input);
      }

      @Override
      public <R> R result(Class<R> type) {
        return type.cast(result);
      }

      @Override
      public StudyContext context() {
        return HOURS;
      }
    };
  }
}
