package org.fleetlife.kind.overhaulinterval;

import java.util.ArrayList;
import java.util.List;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.decision.FitBasis;
import org.fleetlife.kind.decision.InputChecks;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.kind.decision.Plans;
import org.fleetlife.kind.lifefit.FittedLife;
import org.fleetlife.kind.renewal.Law;
import org.fleetlife.kind.uncertainty.SolvedDraw;
import org.fleetlife.kind.uncertainty.Spread;
import org.fleetlife.kind.uncertainty.Uncertainty;
import org.fleetlife.kind.uncertainty.UncertaintyText;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.maintenance.ExcessCost;
import org.fleetlife.model.maintenance.Overhaul;
import org.fleetlife.model.maintenance.OverhaulPolicy;
import org.fleetlife.model.maintenance.Range;
import org.fleetlife.study.Plan;
import org.fleetlife.study.StudyContext;
import org.jspecify.annotations.Nullable;

/** A checked overhaul input, with the fit behind it, and its solution. */
record OverhaulStudy(
    OverhaulPolicy model,
    double extension,
    double tolerance,
    UsageUnit unit,
    @Nullable FittedLife fit,
    @Nullable Spread spread) {

  static OverhaulStudy of(OverhaulIntervalInput input, StudyContext context) {
    InputChecks checks = new InputChecks();
    Law typed = input.life();
    checks.that(
        typed == null || (input.shape() == null && input.scale() == null),
        "life",
        "Give either this life or a Weibull's shape and scale, not both.");
    LifeLaw life =
        typed == null
            ? new Weibull(
                checks.positive("shape", input.shape()), checks.positive("scale", input.scale()))
            : typed.lifeLaw(checks, "life");
    double renewalCost =
        checks.positive("overhaulCost", input.overhaulCost())
            + checks.orZero("inspectionCost", input.inspectionCost());
    double repairCost = checks.positive("repairCost", input.repairCost());
    double extension = checks.orZero("extension", input.extension());
    double tolerance = checks.tolerance(input.tolerance());
    checks.refuseIfAny();
    OverhaulPolicy model = OverhaulPolicy.of(life, renewalCost, repairCost);
    FittedLife fit = FitBasis.of(context);
    Spread spread =
        fit == null
            ? null
            : spread(model, fit.lawDraws(context.seed()), tolerance)
                .checked(FitBasis.doubts(fit, model.optimum(), context.usageUnit()));
    return new OverhaulStudy(model, extension, tolerance, context.usageUnit(), fit, spread);
  }

  static Spread spread(OverhaulPolicy model, List<? extends LifeLaw> draws, double tolerance) {
    List<SolvedDraw> solved = new ArrayList<>();
    for (LifeLaw draw : draws) {
      OverhaulPolicy drawn = OverhaulPolicy.of(draw, model.renewalCost(), model.repairCost());
      double best = drawn.optimum();
      solved.add(new SolvedDraw(drawn::costRate, best, drawn.costRate(best), drawn.worthwhile()));
    }
    return Spread.of(solved, model.optimum(), tolerance);
  }

  /** The data on which simulated bounds have held the truth less than 85% of the time. */
  static boolean boundsRunNarrow(long failures, long units) {
    return failures < 20 && units <= 5;
  }

  OverhaulIntervalResult result() {
    Uncertainty uncertainty = spread == null ? null : spread.uncertainty();
    if (!model.worthwhile()) {
      return new OverhaulIntervalResult(
          false, null, null, null, null, null, uncertainty, warnings());
    }
    double interval = model.optimum();
    return new OverhaulIntervalResult(
        true,
        interval,
        Math.max(0, interval - extension),
        model.costRate(interval),
        window().ends(),
        model.failuresBy(interval),
        model instanceof Overhaul weibull
            ? new ExcessCost(weibull.shape()).costRatioWindow(tolerance).ends()
            : null,
        uncertainty,
        warnings());
  }

  List<String> doubts() {
    return spread == null ? List.of() : spread.doubts();
  }

  @Nullable Plan plan() {
    return model.worthwhile()
        ? Plans.of(Plan.Work.OVERHAUL, model.optimum(), window()).inspected(extension)
        : null;
  }

  private Range window() {
    return model.window(tolerance);
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (extension > model.optimum()) {
      warnings.add(
          "The extension of %s is longer than the best interval, so inspect at once, and overhaul before the extension runs out."
              .formatted(Phrases.age(extension, unit)));
    }
    if (fit != null && spread != null) {
      warnings.addAll(
          UncertaintyText.warnings(spread.uncertainty(), "an overhaul", model.worthwhile()));
      warnings.addAll(FitBasis.beyondTheData(fit, model.optimum(), unit));
      if (boundsRunNarrow(fit.failures(), fit.units())) {
        warnings.add(
            "With so few failures on so few units the 90% bounds are too narrow: in simulation they"
                + " held the true optimum as little as 81% of the time.");
      }
      if (model.worthwhile() && !fit.minimalRepair()) {
        warnings.add(
            "No unit in the fit went on after a failure at the age that it had, as this model"
                + " assumes. If a failed part is replaced by a new one, use the maintenance"
                + " interval instead.");
      }
    }
    return warnings;
  }
}
