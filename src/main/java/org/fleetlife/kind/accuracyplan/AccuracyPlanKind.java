package org.fleetlife.kind.accuracyplan;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.fleetlife.kind.decision.FitBasis;
import org.fleetlife.kind.decision.InputChecks;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.kind.lifefit.FittedLife;
import org.fleetlife.kind.overhaulinterval.OverhaulIntervalInput;
import org.fleetlife.kind.overhaulinterval.OverhaulIntervalKind;
import org.fleetlife.kind.overhaulinterval.OverhaulIntervalResult;
import org.fleetlife.kind.uncertainty.Uncertainty;
import org.fleetlife.model.Require;
import org.fleetlife.model.maintenance.Accuracy;
import org.fleetlife.model.maintenance.ExcessCost;
import org.fleetlife.report.Numbers;
import org.fleetlife.study.Example;
import org.fleetlife.study.KindInfo;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.Parent;
import org.fleetlife.study.StudyContext;
import org.fleetlife.study.StudyKind;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.jspecify.annotations.Nullable;

/** How well the mean life must be known to plan an overhaul, and whether the data do that. */
@Singleton
public final class AccuracyPlanKind implements StudyKind<AccuracyPlanInput, AccuracyPlanResult> {
  @Override
  public KindInfo info() {
    return new KindInfo(
        "accuracy-plan",
        "Accuracy plan",
        "Do we have enough data to plan an overhaul?",
        "How exactly the mean life must be known, at least how many failures that takes, and, from"
            + " an overhaul study, whether its data are enough.",
        KindInfo.Topic.MAINTENANCE,
        2,
        1,
        false);
  }

  @Override
  public Class<AccuracyPlanInput> inputType() {
    return AccuracyPlanInput.class;
  }

  @Override
  public List<FieldGroup> form(StudyContext context) {
    return List.of(
        FieldGroup.of(
            "",
            Field.number("shape", "Weibull shape").hint("Above 1, or no overhaul pays."),
            Phrases.toleranceField(),
            Field.percent("confidence", "Confidence")
                .initial("90")
                .hint("How sure you want to be of staying within the tolerance.")));
  }

  @Override
  public List<Example<AccuracyPlanInput>> examples() {
    return IntStream.of(2, 3, 4)
        .mapToObj(
            shape ->
                new Example<>(
                    "Lanetsky and Kobzev (2006), shape " + shape,
                    new AccuracyPlanInput((double) shape, 0.05, 0.9)))
        .toList();
  }

  @Override
  public Set<String> parentKinds() {
    return Set.of(OverhaulIntervalKind.ID);
  }

  @Override
  public Map<String, Object> inherit(Parent parent) {
    Require.that(
        parent.result(OverhaulIntervalResult.class).worthwhile(),
        "from",
        "No overhaul pays in that study, so there is no interval to be accurate about.");
    OverhaulIntervalInput overhaul = parent.input(OverhaulIntervalInput.class);
    Require.that(
        overhaul.shape() != null,
        "from",
        "The failures needed follow from a Weibull's shape, and that study rests on another life."
            + " Its own chance of being within the tolerance says whether its data are enough.");
    return Map.of(
        "shape", requireNonNull(overhaul.shape()),
        "tolerance", requireNonNull(overhaul.tolerance()));
  }

  @Override
  public Outcome<AccuracyPlanResult> run(AccuracyPlanInput input, StudyContext context) {
    InputChecks checks = new InputChecks();
    double shape = checks.positive("shape", input.shape());
    double tolerance = checks.tolerance(input.tolerance());
    double confidence = checks.level("confidence", input.confidence());
    checks.refuseIfAny();
    Require.that(
        shape > 1,
        "shape",
        "Must be greater than 1. At 1 or less no overhaul pays, however well the mean life is"
            + " known.");
    Accuracy accuracy = new Accuracy(shape, tolerance);
    OptionalInt needed = accuracy.failuresNeeded(confidence);
    Require.that(
        needed.isPresent(),
        "tolerance",
        "This would take more than %s failures. Widen the tolerance, or lower the confidence."
            .formatted(Numbers.count(Accuracy.MOST_FAILURES)));
    AccuracyPlanResult result =
        new AccuracyPlanResult(
            new ExcessCost(shape).window(tolerance).ends(),
            accuracy.meanError().ends(),
            needed.getAsInt(),
            new AccuracyPlanResult.Published(accuracy.publishedMeanError().ends()),
            dataAtHand(context.parent(), confidence),
            List.of(
                "The number of failures assumes that the shape is known. Where the shape is fitted"
                    + " from the same failures, more are needed: reaching this number does not make"
                    + " the data enough."));
    return Outcome.of(
            result, () -> new AccuracyReport(shape, tolerance, confidence, result).build())
        .deciding(
            "Failures needed, at least",
            (double) result.failuresNeeded(),
            List.of("shape", "tolerance", "confidence"));
  }

  private static AccuracyPlanResult.@Nullable Data dataAtHand(
      @Nullable Parent overhaul, double confidence) {
    if (overhaul == null) {
      return null;
    }
    Uncertainty uncertainty = overhaul.result(OverhaulIntervalResult.class).uncertainty();
    FittedLife fit = FitBasis.of(overhaul.context());
    // A chance from a doubted model must not call the data enough.
    if (uncertainty == null || fit == null || uncertainty.doubted()) {
      return null;
    }
    double chance = uncertainty.chanceWithinTolerance();
    return new AccuracyPlanResult.Data(fit.failures(), chance, chance >= confidence);
  }
}
