package org.fleetlife.kind.lifefit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Point;
import org.fleetlife.study.Dataset;
import org.fleetlife.study.Example;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.StudyContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LifeFitKindTest {
  private static final StudyContext HOURS = StudyContext.standalone(UsageUnit.HOURS);
  private static final LifeFitInput EMPTY = new LifeFitInput(null, null, null, null);

  private final LifeFitKind kind = new LifeFitKind();
  private final Dataset<LifeFitInput> dataset = kind.dataset().orElseThrow();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,status,count\n10,failed,1\n25,failed,2\n40,suspended,3",
        "Qty\tState\tHours\n1\tF\t10\n2\tF\t25\n3\tS\t40",
        "Напрацювання;Стан;Кількість\n10;відмова;1\n25;відмова;2\n40;справний;3",
        "Наработка;Отказ;Количество\n10;1;1\n25;1;2\n40;0;3"
      })
  void readsTablesAsPeopleWriteThem(String table) {
    assertThat(Tables.pasted(dataset, EMPTY, table).observations())
        .containsExactly(
            Observation.failed(10).times(1),
            Observation.failed(25).times(2),
            Observation.suspended(40).times(3));
  }

  @Test
  void frozenRowsGiveTheSameResult() {
    for (Example<LifeFitInput> example : kind.examples()) {
      String table = Tables.written(dataset, example.input());
      assertThat(table).contains("serial,entry,time,status,");
      assertThat(kind.run(Tables.pasted(dataset, example.input(), table), HOURS).result())
          .isEqualTo(kind.run(example.input(), HOURS).result());
    }
  }

  @Test
  void everyFaultyRowIsNamed() {
    Refusal refusal =
        catchThrowableOfType(
            Refusal.class,
            () ->
                run(
                    null,
                    Observation.failed(-1),
                    Observation.failed(5).enteredAt(6),
                    Observation.failed(5).times(0),
                    Observation.foundFailed(5, 5),
                    Observation.foundFailed(1, 5).enteredAt(2),
                    new Observation(null, null, 5.0, null, null, null)));
    assertThat(refusal.problems())
        .extracting(Problem::field)
        .containsExactly(
            "observations[0].time",
            "observations[1].entry",
            "observations[2].count",
            "observations[3].lastGood",
            "observations[4].lastGood",
            "observations[5].status");
  }

  @Test
  void dataWithNoFailuresLeadToTheWeibayesBound() {
    Observation survivors = Observation.suspended(100).times(9);
    assertThatThrownBy(() -> run(null, survivors))
        .hasMessageContainingAll("no failures", "fixedShape");
    Outcome<LifeFitResult> outcome = run(2.0, survivors);
    assertThat(outcome.result().parameters()).containsOnlyKeys("shape");
    assertThat(outcome.result().weibayes().scale()).isCloseTo(197.7, within(0.01));
    assertThat(outcome.report().get().answer()).contains("at least 64.17 h");
  }

  @Test
  void aKnownShapeFitsFailuresAtOneAge() {
    Outcome<LifeFitResult> outcome = run(3.0, Observation.failed(50).times(4));
    assertThat(outcome.result().parameters().get("scale")).isCloseTo(50, within(1e-8));
    assertThat(outcome.report().get().answer()).contains("assumed");
  }

  @Test
  void aFallingHazardGetsAnExplanationAndANextStep() {
    Outcome<LifeFitResult> outcome =
        run(
            null,
            Observation.failed(0),
            Observation.failed(1),
            Observation.failed(8),
            Observation.failed(90),
            Observation.suspended(900).times(9));
    assertThat(outcome.report().get().answer()).contains("less often as it ages");
    assertThat(String.join(" ", outcome.result().warnings()))
        .contains("cannot pay", "fleet forecast", "1 failure at age 0", "bias reduced");
  }

  @Test
  void repairedUnitsAreShownByTheirCumulativeFailures() {
    Outcome<LifeFitResult> outcome = kind.run(kind.examples().get(1).input(), HOURS);
    assertThat(outcome.result().minimalRepair()).isTrue();
    assertThat(outcome.result().units()).isEqualTo(4);
    assertThat(outcome.result().comparison()).extracting(LifeFitResult.Candidate::aicc).isSorted();
    Chart chart = (Chart) outcome.report().get().pictures().get(0);
    assertThat(chart.series().get(2).points().get(1)).isEqualTo(new Point(960, 0.25));
  }

  @Test
  void inspectionsArePlottedAtTheShareFoundFailed() {
    Chart plot =
        (Chart) kind.run(kind.examples().get(2).input(), HOURS).report().get().pictures().get(0);
    Point second = plot.series().get(2).points().get(1);
    assertThat(second.x()).isEqualTo(1000);
    assertThat(second.y()).isCloseTo(11.0 / 120, within(1e-9));
  }

  private Outcome<LifeFitResult> run(Double fixedShape, Observation... rows) {
    return kind.run(new LifeFitInput("weibull", List.of(rows), null, fixedShape), HOURS);
  }
}
