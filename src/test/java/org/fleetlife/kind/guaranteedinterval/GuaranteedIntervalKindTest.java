package org.fleetlife.kind.guaranteedinterval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fleetlife.kind.decision.Studies.ALONE;

import java.util.Map;
import java.util.Random;
import org.fleetlife.kind.decision.Studies;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.StudyContext;
import org.junit.jupiter.api.Test;

class GuaranteedIntervalKindTest {
  private final GuaranteedIntervalKind kind = new GuaranteedIntervalKind();

  @Test
  void thePapersExampleMeetsEveryConditionAndGivesACeiling() {
    Outcome<GuaranteedIntervalResult> outcome = kind.run(kind.examples().get(0).input(), ALONE);
    assertThat(outcome.result().conditions()).hasSize(5).allMatch(Condition::holds);
    assertThat(outcome.result().warnings()).isEmpty();
    assertThat(outcome.result().downtime().value()).isCloseTo(0.03369, within(5e-6));
    assertThat(outcome.report().get().answer())
        .startsWith("Maintain at 63.57 h. Cost is then at most 2.814 per hour");
    assertThat(outcome.plan().latest()).isLessThan(80);
  }

  @Test
  void aFailedConditionIsNamed() {
    GuaranteedIntervalResult result =
        run(
                "'mean':80,'standardDeviation':4,'repairTime':{'distribution':'fixed','value':2},'maintenanceTime':{'distribution':'fixed','value':3}",
                ALONE)
            .result();
    assertThat(result.cost().worthwhile()).isTrue();
    assertThat(result.downtime().worthwhile()).isFalse();
    assertThat(result.warnings())
        .satisfiesExactly(
            first -> assertThat(first).contains("takes longer", "formulas still apply"),
            second -> assertThat(second).contains("cannot lower the downtime"));
  }

  @Test
  void tooMuchScatterIsTheReasonGiven() {
    assertThat(run("'mean':100,'standardDeviation':45", ALONE).report().get().answer())
        .contains("does not pay", "45 h where a guarantee needs less than 40 h");
  }

  @Test
  void aCompleteSampleGivesTheMoments() {
    GuaranteedIntervalResult result = run("'lives':[76,84,80]", ALONE).result();
    assertThat(result.cost())
        .isEqualTo(run("'mean':80,'standardDeviation':4", ALONE).result().cost());
    assertThat(result.warnings()).singleElement().asString().contains("no unit was still working");
    assertThat(Studies.faultyFields(() -> run("'lives':[76]", ALONE))).containsExactly("lives");
    assertThat(Studies.faultyFields(() -> run("'lives':[76,null]", ALONE)))
        .containsExactly("lives[1]");
    assertThat(Studies.faultyFields(() -> run("'mean':80,'lives':[76,84]", ALONE)))
        .containsExactly("lives");
  }

  @Test
  void besideAFitItShowsThePriceOfTheGuarantee() {
    StudyContext fit = Studies.afterFit("weibull", Studies.lives(new Random(1), 5, 60));
    Map<String, Object> moments = kind.inherit(fit.parent());
    GuaranteedIntervalResult result =
        run(
                "'mean':%s,'standardDeviation':%s"
                    .formatted(moments.get("mean"), moments.get("standardDeviation")),
                fit)
            .result();
    GuaranteedIntervalResult.Price price = result.priceOfGuarantee();
    assertThat(price.value()).isStrictlyBetween(price.bestValue(), result.cost().value());
    assertThat(result.cost().interval())
        .isStrictlyBetween(
            result.uncertainty().interval().get(0), result.uncertainty().interval().get(1));
  }

  private Outcome<GuaranteedIntervalResult> run(String fields, StudyContext context) {
    return Studies.run(kind, "{'repairCost':500,'maintenanceCost':100," + fields + "}", context);
  }
}
