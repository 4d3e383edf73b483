package org.fleetlife.kind.accuracyplan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fleetlife.kind.decision.Studies.ALONE;

import java.util.Map;
import java.util.Random;
import org.fleetlife.kind.decision.Studies;
import org.fleetlife.kind.overhaulinterval.OverhaulIntervalInput;
import org.fleetlife.kind.overhaulinterval.OverhaulIntervalKind;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.Parent;
import org.fleetlife.study.StudyContext;
import org.junit.jupiter.api.Test;

class AccuracyPlanKindTest {
  private final AccuracyPlanKind kind = new AccuracyPlanKind();
  private final OverhaulIntervalKind overhaul = new OverhaulIntervalKind();

  @Test
  void aloneItSaysAtLeastAndGivesNoVerdict() {
    Outcome<AccuracyPlanResult> outcome = kind.run(new AccuracyPlanInput(2.0, 0.05, 0.9), ALONE);
    assertThat(outcome.result().data()).isNull();
    assertThat(outcome.report().get().answer())
        .contains("by −27% to +37%", "at least 8 failures")
        .doesNotContain("enough");
  }

  @Test
  void moreFailuresThanTheLowerBoundNeedNotBeEnough() {
    Outcome<AccuracyPlanResult> outcome = fromFleet(25, 800);
    assertThat(outcome.result().data().failures()).isGreaterThan(outcome.result().failuresNeeded());
    assertThat(outcome.result().data().enough()).isFalse();
    assertThat(outcome.report().get().answer()).startsWith("The data are not yet enough");
  }

  @Test
  void aLongRecordIsEnough() {
    Outcome<AccuracyPlanResult> outcome = fromFleet(25, 2000);
    assertThat(outcome.result().data().chanceWithinTolerance()).isGreaterThan(0.9);
    assertThat(outcome.report().get().answer()).startsWith("The data are enough");
  }

  @Test
  void withoutWearThereIsNothingToPlan() {
    assertThat(Studies.faultyFields(() -> kind.run(new AccuracyPlanInput(1.0, 0.05, 0.9), ALONE)))
        .containsExactly("shape");
    Parent parent = Studies.after(overhaul, overhaulInput(0.8, 100.0), ALONE).parent();
    assertThatThrownBy(() -> kind.inherit(parent)).hasMessageContaining("No overhaul pays");
  }

  private Outcome<AccuracyPlanResult> fromFleet(int units, double age) {
    StudyContext fit =
        Studies.afterFit("weibull", Studies.repairedFleet(new Random(4), 2.5, units, age));
    Map<String, Object> fitted = overhaul.inherit(fit.parent());
    StudyContext context =
        Studies.after(overhaul, overhaulInput(fitted.get("shape"), fitted.get("scale")), fit);
    Map<String, Object> values = kind.inherit(context.parent());
    return kind.run(
        new AccuracyPlanInput((Double) values.get("shape"), (Double) values.get("tolerance"), 0.9),
        context);
  }

  private static OverhaulIntervalInput overhaulInput(Object shape, Object scale) {
    return new OverhaulIntervalInput((Double) shape, (Double) scale, 3.0, 1.0, null, null, 0.05);
  }
}
