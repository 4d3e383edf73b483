package org.fleetlife.kind.lifemodel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fleetlife.kind.decision.Studies;
import org.fleetlife.kind.fleetforecast.FleetForecastKind;
import org.fleetlife.kind.lifefit.FittedLife;
import org.fleetlife.kind.lifefit.LifeFitInput;
import org.fleetlife.kind.lifefit.LifeFitKind;
import org.fleetlife.kind.lifefit.LifeFitResult;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.kind.lifefit.models.LifeModel;
import org.fleetlife.kind.lifefit.models.ModeRows;
import org.fleetlife.kind.lifefit.models.ModelParameters;
import org.fleetlife.kind.lifefit.models.Offer;
import org.fleetlife.kind.maintenanceinterval.MaintenanceIntervalKind;
import org.fleetlife.kind.overhaulinterval.OverhaulIntervalKind;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Series;
import org.fleetlife.study.Example;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.StudyContext;
import org.fleetlife.study.StudyKind;
import org.fleetlife.study.table.StudyTable;
import org.fleetlife.web.Json;
import org.junit.jupiter.api.Test;

class LifeModelKindTest {
  private final LifeModelKind kind = new LifeModelKind();

  @Test
  void withNoModelNamedEachExampleGetsItsOwn() {
    for (Example<LifeModelInput> example : kind.examples()) {
      LifeModelInput input = example.input();
      Outcome<LifeModelResult> outcome =
          kind.run(new LifeModelInput(null, input.observations(), null, null), Studies.ALONE);
      assertThat(outcome.result().model()).isEqualTo(input.model());
      assertThat(outcome.result().fitCheck().reasons()).isEmpty();
      Chart plot = (Chart) outcome.report().get().pictures().get(0);
      assertThat(plot.series())
          .extracting(Series::name)
          .contains("90% bounds", input.model().label(), "Plain Weibull", "Failures");
    }
  }

  @Test
  void aModeRemovedLeavesTheLifeOfTheOther() {
    Outcome<LifeModelResult> outcome = kind.run(example(0), Studies.ALONE);
    ModelParameters.Part wear = outcome.result().parameters().modes().get("Bearing wear");
    assertThat(outcome.result().withoutEachMode().get(1).mode()).isEqualTo("Seal leak");
    assertThat(outcome.result().withoutEachMode().get(1).mean())
        .isCloseTo(new Weibull(wear.shape(), wear.scale()).mean(), withinPercentage(1e-6));
    assertThat(outcome.report().get().answer())
        .contains("“Bearing wear” comes with wear", "Without “Seal leak”");
  }

  @Test
  void aTableMayMarkItsSurvivorsAmongTheModes() {
    byte[] table =
        "kilocycles,mode\n10,Surge\n200,wear out\n300,Suspended\n250,Wearout\n300,\n"
            .getBytes(UTF_8);
    LifeModelInput input = StudyTable.read(kind, table, Map.of(), true).input();
    assertThat(input.observations())
        .extracting(row -> row.status().code())
        .containsExactly("failed", "failed", "suspended", "failed", "suspended");
    assertThat(ModeRows.of(input.observations()).names()).containsExactly("wear out", "Surge");
    assertThatThrownBy(
            () -> StudyTable.read(kind, "time,mode\n10,A\n20,S\n".getBytes(UTF_8), Map.of(), true))
        .hasMessageContaining("Line 3, mode");
  }

  @Test
  void refusesModesThatNobodyNamedOrThatHaveNoEstimate() {
    List<Observation> rows = new ArrayList<>(example(1).observations());
    assertThatThrownBy(
            () -> kind.run(new LifeModelInput(LifeModel.MODES, rows, null, null), Studies.ALONE))
        .hasMessageContaining("No failure names its mode");
    rows.add(Observation.failed(9000).byMode("Last"));
    assertThatThrownBy(
            () -> kind.run(new LifeModelInput(LifeModel.MODES, rows, null, null), Studies.ALONE))
        .hasMessageContaining("The mode “Last” has no estimate");
  }

  @Test
  void theWrongModelIsDoubtedAndAShareOfOneIsSaid() {
    Outcome<LifeModelResult> wrong =
        kind.run(
            new LifeModelInput(LifeModel.LIMITED, example(1).observations(), null, null),
            Studies.ALONE);
    assertThat(wrong.result().fitCheck().reasons()).anyMatch(reason -> reason.contains("Mixture"));
    assertThat(wrong.report().get().doubted()).isTrue();
    LifeModelResult whole =
        kind.run(
                new LifeModelInput(
                    LifeModel.LIMITED, Studies.lives(new Random(1), 3, 40), null, null),
                Studies.ALONE)
            .result();
    assertThat(whole.warnings()).anyMatch(warning -> warning.contains("lands on 1"));
  }

  @Test
  void aDoubtedLifeFitOffersTheModelThatSuits() {
    for (int i = 0; i < 3; i++) {
      LifeFitResult fit =
          new LifeFitKind()
              .run(new LifeFitInput(null, example(i).observations(), null, null), Studies.ALONE)
              .result();
      assertThat(fit.fitCheck().offers())
          .containsExactly(new Offer("life-model", example(i).model()));
    }
  }

  @Test
  void eachDecisionTakesEachModelWithItsUncertainty() {
    for (Example<LifeModelInput> example : kind.examples()) {
      StudyContext context = Studies.after(kind, example.input(), Studies.ALONE);
      LifeLaw law = FittedLife.of(context.parent()).law();
      boolean pays = example.input().model() != LifeModel.LIMITED;

      JsonNode overhaul =
          decide(
              new OverhaulIntervalKind(),
              "{'overhaulCost':2,'repairCost':1,'tolerance':0.05}",
              context);
      JsonNode renewal =
          decide(new MaintenanceIntervalKind(), "{'maintenanceCost':1,'repairCost':5}", context);
      JsonNode forecast =
          decide(
              new FleetForecastKind(),
              "{'units':[{'age':100,'usage':1500}],'serviceLevel':0.9}",
              context);

      assertThat(overhaul.get("worthwhile").asBoolean()).isEqualTo(pays);
      assertThat(renewal.at("/cost/worthwhile").asBoolean()).isEqualTo(pays);
      assertThat(forecast.get("expectedFailures").asDouble())
          .isCloseTo(
              law.cumulativeHazard(1600) - law.cumulativeHazard(100), withinPercentage(1e-6));
      assertThat(forecast.at("/expectedFailuresBounds/1").asDouble())
          .isGreaterThan(forecast.get("expectedFailures").asDouble());
      if (pays) {
        double[] best = byBruteForce(law);
        assertBest(overhaul.get("interval"), overhaul, best[0]);
        assertBest(renewal.at("/cost/interval"), renewal, best[1]);
      }
    }
  }

  @Test
  void aModelMayBeTypedAndItsFaultsAreNamed() {
    String costs = "'overhaulCost':2,'repairCost':1,'tolerance':0.05}";
    // With H = (t − 100)², T·h − H = 2 has its root at T² = 10,002.
    assertThat(
            Studies.run(
                    new OverhaulIntervalKind(),
                    "{'life':{'distribution':'delayed','delay':100,'shape':2,'scale':1}," + costs,
                    Studies.ALONE)
                .result()
                .interval())
        .isCloseTo(Math.sqrt(10_002), within(1e-7));
    assertThat(
            Studies.faultyFields(
                () ->
                    Studies.run(
                        new OverhaulIntervalKind(),
                        "{'life':{'distribution':'mixture','share':2,'first':{'shape':1,'scale':5}},"
                            + costs,
                        Studies.ALONE)))
        .containsExactly("life.share", "life.second.shape", "life.second.scale");
  }

  private static void assertBest(JsonNode interval, JsonNode result, double expected) {
    assertThat(interval.asDouble()).isCloseTo(expected, within(1.0));
    assertThat(result.at("/uncertainty/interval/0").asDouble()).isLessThan(expected);
    assertThat(result.at("/uncertainty/interval/1").asDouble(Double.POSITIVE_INFINITY))
        .isGreaterThan(expected);
  }

  /** The best overhaul interval and the best age of renewal, hour by hour. */
  private static double[] byBruteForce(LifeLaw law) {
    double[] best = new double[2];
    double[] least = {Double.MAX_VALUE, Double.MAX_VALUE};
    double lived = 0;
    for (int age = 1; age < 6000; age++) {
      lived += law.survival(age - 0.5);
      double[] costs = {(2 + law.cumulativeHazard(age)) / age, (1 + 4 * law.cdf(age)) / lived};
      for (int i = 0; i < 2; i++) {
        best[i] = costs[i] < least[i] ? age : best[i];
        least[i] = Math.min(least[i], costs[i]);
      }
    }
    return best;
  }

  private static <I> JsonNode decide(StudyKind<I, ?> decision, String json, StudyContext context) {
    ObjectNode input = (ObjectNode) Json.parse(json.replace('\'', '"'));
    decision
        .inherit(context.parent())
        .forEach((path, value) -> Json.put(input, path, Json.tree(value)));
    Outcome<?> outcome = decision.run(Json.bind(input, decision.inputType()), context);
    assertThat(outcome.report().get().pictures()).isNotEmpty();
    return Json.tree(outcome.result());
  }

  private LifeModelInput example(int index) {
    return kind.examples().get(index).input();
  }
}
