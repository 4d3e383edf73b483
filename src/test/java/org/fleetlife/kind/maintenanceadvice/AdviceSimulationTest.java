package org.fleetlife.kind.maintenanceadvice;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fleetlife.testing.SimulatedFleet.NONE;
import static org.fleetlife.testing.SimulatedFleet.weibull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.fleet.history.Timeline;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.Plan;
import org.fleetlife.study.StudyContext;
import org.fleetlife.testing.SimulatedFleet;
import org.fleetlife.web.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Advice on seeded fleets, judged by following it in a simulation of the truth. */
class AdviceSimulationTest {
  private static final DoubleUnaryOperator WEAK_QUARTER =
      age -> -Math.log(0.25 * Math.exp(-age / 40) + 0.75 * Math.exp(-Math.pow(age / 900, 4)));

  static Stream<Arguments> worlds() {
    return Stream.of(
        Arguments.of(
            "fail early", SimulatedFleet.of(WEAK_QUARTER, 0, true, NONE), 7, "renew-at-age"),
        Arguments.of(
            "Repairs act as renewals",
            SimulatedFleet.of(weibull(2.6, 800), 0, false, NONE),
            6,
            "renew-at-age"),
        Arguments.of(
            "Repairs leave the age as it was",
            SimulatedFleet.of(weibull(3, 1100), 1, true, NONE),
            1,
            "overhaul-every"),
        Arguments.of(
            "A repair takes away about",
            SimulatedFleet.of(weibull(3.5, 600), 0.4, false, 2500),
            0.6,
            "overhaul-every"),
        Arguments.of(
            "Coast wears",
            new SimulatedFleet(
                Map.of("Coast", weibull(3, 400), "Inland", weibull(3, 1200)), 0, true, NONE),
            4,
            "renew-at-age"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("worlds")
  void theAdviceCostsLittleMoreThanTheBestAndSaysWhy(
      String reason, SimulatedFleet world, double failureCost, String action) {
    MaintenanceAdviceResult result =
        advise(rows(world, 150, 3500, 1), failureCost, null, false).result();
    assertThat(result.reasons()).anyMatch(each -> each.contains(reason));
    assertThat(result.plans())
        .hasSize(world.sites().size())
        .allMatch(plan -> plan.action().equals(action));
    for (MaintenanceAdviceResult.SitePlan plan : result.plans()) {
      DoubleUnaryOperator truth =
          interval ->
              world.cost(
                  requireNonNullElse(plan.site(), "Depot"),
                  interval,
                  world.kept() == 0,
                  failureCost);
      double paid = truth.applyAsDouble(plan.interval());
      assertThat(paid)
          .isLessThan(
              1.05
                  * DoubleStream.of(0.6, 0.8, 1.25, 1.6)
                      .map(factor -> truth.applyAsDouble(factor * plan.interval()))
                      .min()
                      .orElseThrow());
      assertThat(plan.interval()).isBetween(plan.window().get(0), plan.window().get(1));
      if (plan.site() == null) {
        assertThat(result.costRate()).isCloseTo(paid, withinPercentage(15));
      }
    }
  }

  @Test
  void anIntervalGrowsOnlyByAStepAndNotAtAllWhereSafetyIsAtStake() {
    List<AdviceRow> rows = rows(SimulatedFleet.of(weibull(1, 2500), 0, true, 400), 40, 3000, 2);
    Outcome<MaintenanceAdviceResult> step = advise(rows, 4, null, false);
    assertThat(step.result().present().interval()).isEqualTo(400);
    assertThat(step.result().plans().get(0).interval()).isEqualTo(500);
    assertThat(step.report().get().answer())
        .startsWith(
            "Lengthen by a step: renew at 500 h of age, then look again. Today it is renewed at"
                + " about 400 h.");
    Outcome<MaintenanceAdviceResult> safe = advise(rows, 4, null, true);
    assertThat(safe.result().plans().get(0).interval()).isEqualTo(400);
    assertThat(safe.result().savingPerYear()).isZero();
    assertThat(safe.report().get().answer()).startsWith("Change nothing");
  }

  @Test
  void aStatedPracticeIsLengthenedKeptOrShortenedButNeverStopped() {
    List<AdviceRow> random = rows(SimulatedFleet.of(weibull(1, 600), 0, true, NONE), 40, 3000, 3);
    // A step goes to 1.25 times the top, which for a stated interval is 1.1 times that.
    assertThat(advise(random, 4, 300.0, false).result().plans().get(0).interval())
        .isBetween(400.0, 412.5);
    assertThat(advise(random, 4, 300.0, true).result().plans().get(0).interval()).isEqualTo(300);
    List<AdviceRow> wearing = rows(SimulatedFleet.of(weibull(3, 1000), 0, true, NONE), 40, 3000, 3);
    assertThat(advise(wearing, 5, 520.0, false).result().plans().get(0).change()).isEqualTo("none");
    MaintenanceAdviceResult shorter = advise(wearing, 5, 1000.0, true).result();
    assertThat(shorter.plans().get(0).change()).isEqualTo("shorten");
    assertThat(shorter.savingPerYear())
        .isCloseTo(
            10_000 * (shorter.present().costRate() - shorter.costRate()), withinPercentage(1e-6))
        .isBetween(shorter.savingBounds().get(0), shorter.savingBounds().get(1));
  }

  @Test
  void followUpOrdersDoNotHideWear() {
    SimulatedFleet world = SimulatedFleet.of(weibull(2.5, 1000), 1, false, NONE);
    Random random = new Random(8);
    List<AdviceRow> rows = new ArrayList<>();
    for (AdviceRow row : rows(world, 60, 2500, 5)) {
      double split = row.time() - 1 - 3 * random.nextDouble();
      boolean twice = row.failed() && split > row.entry() && random.nextBoolean();
      if (twice) {
        rows.add(
            new AdviceRow(row.serial(), row.entry(), split, row.status(), null, false, null, null));
      }
      rows.add(
          new AdviceRow(
              row.serial(),
              twice ? split : row.entry(),
              row.time(),
              row.status(),
              null,
              false,
              null,
              null));
    }
    // A stop costs 1.5 failures, so the best interval is 1,000·(1 / (1.5·1.5))^0.4 = 723.
    MaintenanceAdviceResult result = advise(rows, 1, null, false).result();
    assertThat(result.plans().get(0).action()).isEqualTo("overhaul-every");
    assertThat(result.plans().get(0).interval()).isBetween(580.0, 900.0);
    assertThat(result.reasons().get(0)).startsWith("Failures come in bursts");
  }

  @Test
  void aYoungFleetSavesNothingYet() {
    List<AdviceRow> rows =
        rows(SimulatedFleet.of(weibull(3, 500), 1, false, NONE), 150, 700, 4).stream()
            .map(row -> row.failed() ? row : inUse(row, 100))
            .toList();
    Outcome<MaintenanceAdviceResult> outcome = advise(rows, 0.12, null, false);
    assertThat(outcome.result().savingPerYear()).isZero();
    assertThat(outcome.report().get().answer())
        .startsWith("Overhaul every")
        .contains("The work would begin about");
  }

  @Test
  void randomFailuresSeldomStartPlannedWork() {
    long started =
        IntStream.range(0, 60)
            .filter(
                seed ->
                    advise(
                            rows(
                                SimulatedFleet.of(weibull(1, 1100), 0, seed % 2 == 0, NONE),
                                10,
                                3000,
                                100 + seed),
                            5,
                            null,
                            false)
                        .result()
                        .plans()
                        .stream()
                        .anyMatch(plan -> plan.interval() != null))
            .count();
    assertThat(started).isLessThanOrEqualTo(1);
  }

  @Test
  void aLogThatMarksSomeFailuresAsRenewingIsBelieved() {
    Random random = new Random(6);
    List<AdviceRow> rows = new ArrayList<>();
    double age = 0;
    for (int i = 0; i < 400; i++) {
      double next = 1000 * Math.cbrt(Math.pow(age / 1000, 3) + random.nextExponential());
      boolean renews = random.nextBoolean();
      rows.add(new AdviceRow("A", age, next, Observation.Status.FAILED, null, renews, null, null));
      age = renews ? 0 : next;
    }
    Outcome<MaintenanceAdviceResult> outcome = advise(rows, 5, null, false);
    assertThat(outcome.plan().restart()).isEqualTo(Plan.Restart.ANY_RENEWAL);
    // At 500 h, H = 1/8 and Sᵖ = 0.939: (0.939 + 5·0.121) / 492.
    assertThat(outcome.result().costRate()).isCloseTo(0.00314, withinPercentage(12));
    assertThat(outcome.result().plans().get(0).interval()).isBetween(400.0, 560.0);
  }

  @Test
  void oddRowsStillGiveAnAnswer() {
    for (double scale : new double[] {1e-6, 1, 1e9}) {
      for (IntToDoubleFunction life :
          List.<IntToDoubleFunction>of(
              i -> 5, i -> 5 + i % 2, i -> Math.pow(4, i), i -> 100 + i * 1e-3)) {
        List<AdviceRow> rows =
            IntStream.range(0, 7)
                .mapToObj(
                    i ->
                        new AdviceRow(
                            null,
                            null,
                            scale * life.applyAsDouble(i),
                            Observation.Status.FAILED,
                            "S" + i % 2,
                            null,
                            null,
                            null))
                .toList();
        Outcome<MaintenanceAdviceResult> outcome = advise(rows, 5, null, false);
        assertThat(outcome.result().costRate()).isFinite().isPositive();
        assertThat(Json.write(outcome.report().get())).doesNotContain("NaN", "Infinity");
      }
    }
  }

  private static Outcome<MaintenanceAdviceResult> advise(
      List<AdviceRow> rows, double failureCost, Double present, boolean safety) {
    return new MaintenanceAdviceKind()
        .run(
            new MaintenanceAdviceInput(
                rows, failureCost, 1.0, present, null, null, null, 10_000.0, null, safety, null),
            StudyContext.standalone(UsageUnit.HOURS));
  }

  private static List<AdviceRow> rows(SimulatedFleet world, int units, double span, long seed) {
    List<AdviceRow> rows = new ArrayList<>();
    double renewal = 0;
    double entry = 0;
    for (SimulatedFleet.Entry event : world.log(units, span, seed)) {
      boolean fails = event.kind().equals("failure");
      boolean renews = fails ? world.marked() : event.kind().equals("overhaul");
      double age = Timeline.difference(event.meter(), renewal);
      rows.add(
          new AdviceRow(
              "U" + event.unit(),
              entry,
              age,
              fails ? Observation.Status.FAILED : Observation.Status.SUSPENDED,
              event.site(),
              renews,
              null,
              null));
      renewal = event.kind().equals("reading") ? 0 : renews ? event.meter() : renewal;
      entry = fails && !renews ? age : 0;
    }
    return rows;
  }

  private static AdviceRow inUse(AdviceRow row, double usagePerYear) {
    ObjectNode json = (ObjectNode) Json.tree(row);
    return Json.bind(json.put("usagePerYear", usagePerYear), AdviceRow.class);
  }
}
