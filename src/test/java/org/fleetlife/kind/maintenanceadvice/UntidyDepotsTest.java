package org.fleetlife.kind.maintenanceadvice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import org.fleetlife.report.Picture;
import org.fleetlife.study.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Advice on logs with ordinary faults, judged by what following it would truly cost. */
class UntidyDepotsTest {
  private final UntidyDepot depot = new UntidyDepot();

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void renewalsThatWereNotWrittenDownDoNotLengthenASoundInterval(long seed) {
    depot.interval = 1800;
    depot.lost = 0.1;
    MaintenanceAdviceResult result = depot.advise(seed, null);

    assertThat(cautions(result)).containsExactly("lost-renewals");
    assertThat(result.present().interval()).isCloseTo(1800, withinPercentage(2));
    assertThat(depot.cost(result.plans().get(0).interval())).isLessThan(1.05 * depot.cost(1800));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void renewalOnConditionIsAskedAboutAndGetsALimitOnTop(long seed) {
    depot.caught = 0.5;
    Outcome<MaintenanceAdviceResult> asked = depot.outcome(seed, null);
    assertThat(asked.result().questions())
        .extracting(MaintenanceAdviceResult.Remark::name)
        .containsExactly("onCondition");
    assertThat(asked.report().get().answer())
        .startsWith("Are these renewed because they look worn")
        .doesNotContain("chance");

    Outcome<MaintenanceAdviceResult> answered = depot.outcome(seed, true);
    MaintenanceAdviceResult result = answered.result();
    double limit = result.plans().get(0).interval();
    double today = depot.cost(Double.POSITIVE_INFINITY);
    assertThat(result.questions()).isEmpty();
    assertThat(answered.report().get().answer())
        .startsWith("Go on renewing what looks worn")
        .contains("Today there is no such limit.")
        .doesNotContain("runs to failure");
    assertThat(depot.cost(limit))
        .isLessThan(
            1.07 * DoubleStream.of(1600, 1900, 2200, 2500).map(depot::cost).min().orElseThrow());
    assertThat(result.present().costRate()).isCloseTo(today, withinPercentage(12));
    assertThat(result.savingPerYear())
        .isCloseTo(result.usagePerYear() * (today - depot.cost(limit)), withinPercentage(40));
  }

  @Test
  void aHabitThatCatchesNearlyEverythingIsLeftAlone() {
    depot.caught = 0.95;
    MaintenanceAdviceResult result = depot.advise(1, true);

    assertThat(result.plans())
        .singleElement()
        .satisfies(
            plan ->
                assertThat(List.of(plan.action(), plan.change()))
                    .containsExactly("on-condition", "none"));
    assertThat(result.savingPerYear()).isZero();
  }

  @Test
  void adviceOfTheEarlierMethodIsHeldToItsRowsAsTheyWere() {
    depot.interval = 1800;
    depot.lost = 0.1;
    List<AdviceRow> rows = depot.rows(1);
    MaintenanceAdviceInput saved =
        new MaintenanceAdviceInput(
            rows,
            5.0,
            1.0,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            new MaintenanceAdviceInput.Recorded(null, false, false, false));

    assertThat(AdvisedLives.of(saved, 1).belief().ages().greatest())
        .isEqualTo(rows.stream().mapToDouble(AdviceRow::time).max().orElseThrow());
  }

  @Test
  void aGapIsNotWatched() {
    depot.interval = 1800;
    depot.gapFrom = 4000;
    depot.gapTo = 5200;
    MaintenanceAdviceResult result = depot.advise(1, null);

    assertThat(cautions(result)).containsExactly("gap");
    assertThat(result.present().costRate()).isCloseTo(depot.cost(1800), withinPercentage(10));
  }

  @Test
  void newerPartsGetAdviceOfTheirOwn() {
    depot.interval = 3000;
    depot.scale = 5500;
    depot.newParts = 0.4;
    MaintenanceAdviceResult result = depot.advise(1, null);

    // The newer parts were fitted from day 1,125 on, which is 2018-01-30.
    assertThat(result.cautions())
        .singleElement()
        .satisfies(
            caution ->
                assertThat(caution.text())
                    .containsPattern("newer parts are worse: those fitted since 2018-0[123]"));
    assertThat(depot.cost(result.plans().get(0).interval())).isLessThan(1.05 * depot.cost(1100));
  }

  @Test
  void plannedJobsBookedAsFailuresPromiseNoSaving() {
    depot.interval = 1800;
    depot.misbooked = 0.3;
    MaintenanceAdviceResult result = depot.advise(1, null);

    assertThat(cautions(result)).contains("booked-as-failure");
    assertThat(result.savingPerYear()).isZero();
  }

  @Test
  void aTidyLogGetsNoCautionAndItsSavingIsBelowItsSpend() {
    Outcome<MaintenanceAdviceResult> outcome = depot.outcome(1, null);

    assertThat(outcome.result().cautions()).isEmpty();
    assertThat(outcome.result().spendPerYear())
        .isCloseTo(
            outcome.result().usagePerYear() * depot.cost(Double.POSITIVE_INFINITY),
            withinPercentage(25))
        .isGreaterThan(outcome.result().savingPerYear());
    assertThat(outcome.report().get().answer())
        .endsWith(
            "If the log is complete and the costs are right, the chance that this costs within 5%"
                + " of the best plan allowed is over 95%.");
    assertThat(outcome.report().get().pictures())
        .extracting(Picture::title)
        .startsWith("Failures by year", "Spend by year");
  }

  private static List<String> cautions(MaintenanceAdviceResult result) {
    return result.cautions().stream().map(MaintenanceAdviceResult.Remark::name).toList();
  }
}
