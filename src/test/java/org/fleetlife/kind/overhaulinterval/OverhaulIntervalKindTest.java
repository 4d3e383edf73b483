package org.fleetlife.kind.overhaulinterval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fleetlife.kind.decision.Studies.ALONE;

import java.util.Map;
import java.util.Random;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.decision.Studies;
import org.fleetlife.kind.renewal.Law;
import org.fleetlife.kind.uncertainty.Uncertainty;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.Lognormal;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Report;
import org.fleetlife.report.Series;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.StudyContext;
import org.junit.jupiter.api.Test;

class OverhaulIntervalKindTest {
  private final OverhaulIntervalKind kind = new OverhaulIntervalKind();

  @Test
  void givesTheIntervalInWordsWithItsPlanAndHeadline() {
    Outcome<OverhaulIntervalResult> outcome =
        Studies.run(
            kind,
            "{'shape':2,'scale':1000,'overhaulCost':350,'inspectionCost':50,'repairCost':100,'extension':150,'tolerance':0.25}",
            StudyContext.standalone(UsageUnit.KM));
    assertThat(outcome.report().get().answer())
        .isEqualTo(
            "Overhaul at 2,000 km, after an inspection at 1,850 km. Any age from 1,000 to 4,000 km"
                + " costs within 25% of the best.");
    assertThat(outcome.result().costRate()).isCloseTo(0.4, within(1e-12));
    assertThat(outcome.result().uncertainty()).isNull();
    assertThat(outcome.plan().earliest()).isCloseTo(1000, within(1e-8));
    assertThat(outcome.plan().latest()).isCloseTo(4000, within(1e-8));
    assertThat(outcome.headline().value()).isEqualTo(outcome.plan().interval());
  }

  @Test
  void atEitherBoundOnTheCostRatioTheIntervalCostsJustTheTolerance() {
    assertThat(overhaul(2, 1).costRatioWindow().get(0)).isCloseTo(0.533, within(0.0005));
    assertThat(overhaul(2, 1).costRatioWindow().get(1)).isCloseTo(1.877, within(0.0005));
    OverhaulIntervalResult assumed = overhaul(3.5, 4);
    for (double factor : assumed.costRatioWindow()) {
      double paid = (4 * factor + Math.pow(assumed.interval() / 100, 3.5)) / assumed.interval();
      assertThat(paid / overhaul(3.5, 4 * factor).costRate()).isCloseTo(1.05, within(1e-8));
    }
  }

  private OverhaulIntervalResult overhaul(double shape, double costRatio) {
    return kind.run(
            new OverhaulIntervalInput(shape, 100.0, costRatio, 1.0, null, null, 0.05), ALONE)
        .result();
  }

  @Test
  void anExtensionLongerThanTheIntervalMeansInspectAtOnce() {
    OverhaulIntervalResult result =
        kind.run(new OverhaulIntervalInput(2.0, 100.0, 1.0, 1.0, null, 500.0, 0.05), ALONE)
            .result();
    assertThat(result.inspectAt()).isZero();
    assertThat(result.warnings()).singleElement().asString().contains("inspect at once");
  }

  @Test
  void noWearIsAPlainAnswerWithNoPlan() {
    Outcome<OverhaulIntervalResult> outcome =
        kind.run(new OverhaulIntervalInput(1.0, 100.0, 5.0, 1.0, null, null, 0.05), ALONE);
    assertThat(outcome.result().worthwhile()).isFalse();
    assertThat(outcome.result().interval()).isNull();
    assertThat(outcome.plan()).isNull();
    assertThat(outcome.report().get().answer()).contains("does not pay", "Repair it as it fails");
  }

  @Test
  void namesEveryFaultAtOnce() {
    assertThat(
            Studies.faultyFields(
                () ->
                    Studies.run(
                        kind, "{'shape':2,'overhaulCost':-5,'repairCost':0,'tolerance':5}", ALONE)))
        .containsExactly("scale", "overhaulCost", "repairCost", "tolerance");
  }

  @Test
  void aFitAddsBoundsABandAndAChanceThatTheSeedFixes() {
    StudyContext context = fit(2.5, 10, 1600);
    Outcome<OverhaulIntervalResult> outcome = from(context);
    Uncertainty uncertainty = outcome.result().uncertainty();
    assertThat(outcome.result().interval())
        .isStrictlyBetween(uncertainty.interval().get(0), uncertainty.interval().get(1));
    assertThat(uncertainty.draws()).isEqualTo(1000);
    Report report = outcome.report().get();
    assertThat(report.answer()).contains("chance that this costs within 5% of the best");
    assertThat(((Chart) report.pictures().get(0)).series().get(0).style())
        .isEqualTo(Series.Style.BAND);
    assertThat(from(context).result()).isEqualTo(outcome.result());
    assertThat(from(new StudyContext(UsageUnit.HOURS, context.parent(), 2)).result().uncertainty())
        .isNotEqualTo(uncertainty);
  }

  @Test
  void aLooseFitSaysThatTheDataDoNotSettleIt() {
    OverhaulIntervalResult result = from(fit(1.3, 6, 1400)).result();
    assertThat(result.uncertainty().interval().get(1)).isNull();
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("do not settle"));
  }

  @Test
  void warnsWhereTheFitIsOfRenewedPartsOrEndsBeforeTheInterval() {
    assertThat(
            from(Studies.afterFit("weibull", Studies.lives(new Random(1), 3, 40)))
                .result()
                .warnings())
        .anyMatch(warning -> warning.contains("use the maintenance interval"));
    assertThat(from(fit(2.5, 200, 800)).result().warnings())
        .anyMatch(warning -> warning.contains("greatest age in the data, 800 h"));
  }

  @Test
  void warnsThatTheBoundsRunNarrowOnlyForFewFailuresOnFewUnits() {
    assertThat(from(fit(2.5, 1, 2500)).result().warnings())
        .anyMatch(text -> text.contains("too narrow"));
    assertThat(from(fit(2.5, 1, 5000)).result().warnings())
        .noneMatch(text -> text.contains("too narrow"));
    assertThat(from(fit(2.5, 25, 700)).result().warnings())
        .noneMatch(text -> text.contains("too narrow"));
  }

  @Test
  void takesAFitOfAnotherFamily() {
    StudyContext context = Studies.afterFit("lognormal", Studies.lives(new Random(1), 6, 40));
    Law life = (Law) kind.inherit(context.parent()).get("life");
    LifeLaw law = new Lognormal(life.mu(), life.sigma());
    OverhaulIntervalResult result =
        kind.run(new OverhaulIntervalInput(null, null, 3.0, 1.0, null, null, 0.05, life), context)
            .result();
    // At the optimum, the cost rate equals the cost of failures at that age.
    assertThat(result.costRate()).isCloseTo(law.hazard(result.interval()), within(1e-9));
    assertThat(result.uncertainty().interval().get(0)).isLessThan(result.interval());
  }

  private static StudyContext fit(double shape, int units, double age) {
    return Studies.afterFit("weibull", Studies.repairedFleet(new Random(4), shape, units, age));
  }

  private Outcome<OverhaulIntervalResult> from(StudyContext context) {
    Map<String, Object> fitted = kind.inherit(context.parent());
    return kind.run(
        new OverhaulIntervalInput(
            (Double) fitted.get("shape"), (Double) fitted.get("scale"), 3.0, 1.0, null, null, 0.05),
        context);
  }
}
