package org.fleetlife.kind.overhaulinterval;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;
import org.fleetlife.kind.decision.FitBasis;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.kind.decision.Plans;
import org.fleetlife.kind.decision.Promise;
import org.fleetlife.kind.decision.ScoredKind;
import org.fleetlife.kind.lifefit.FittedLife;
import org.fleetlife.kind.renewal.Law;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.study.Example;
import org.fleetlife.study.KindInfo;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.Parent;
import org.fleetlife.study.Plan;
import org.fleetlife.study.StudyContext;
import org.fleetlife.study.StudyKind;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;

/** The overhaul interval of least cost for equipment that is only patched up in between. */
@Singleton
public final class OverhaulIntervalKind
    implements StudyKind<OverhaulIntervalInput, OverhaulIntervalResult>, ScoredKind {
  public static final String ID = "overhaul-interval";

  @Override
  public KindInfo info() {
    return new KindInfo(
        ID,
        "Overhaul interval",
        "When should we overhaul?",
        "For equipment that is repaired as it fails and made as new by an overhaul: the interval of"
            + " least cost, and the window around it.",
        KindInfo.Topic.MAINTENANCE,
        1,
        4,
        true);
  }

  @Override
  public Class<OverhaulIntervalInput> inputType() {
    return OverhaulIntervalInput.class;
  }

  @Override
  public List<FieldGroup> form(StudyContext context) {
    String unit = context.usageUnit().symbol();
    FittedLife fit = FitBasis.of(context);
    List<FieldGroup> groups =
        List.of(
            FieldGroup.of(
                "How it fails",
                Field.number("shape", "Weibull shape")
                    .hint("Above 1, failures come faster with age."),
                Field.number("scale", "Weibull scale")
                    .unit(unit)
                    .hint("The age by which a unit has had one failure, on average.")),
            FieldGroup.of(
                "Costs",
                Field.amount("overhaulCost", "Cost of an overhaul"),
                Field.amount("repairCost", "Cost of a failure")
                    .hint("The repair, and any loss from the stoppage."),
                Phrases.toleranceField()),
            FieldGroup.folded(
                "Inspection before the overhaul",
                Field.amount("inspectionCost", "Cost of the inspection").optional(),
                Field.amount("extension", "Extension")
                    .unit(unit)
                    .optional()
                    .hint(
                        "How long a unit runs on between its inspection and its overhaul, on"
                            + " average. Above 0, the inspection goes on the due list too.")));
    return fit == null || fit.law() instanceof Weibull ? groups : groups.subList(1, groups.size());
  }

  @Override
  public List<Example<OverhaulIntervalInput>> examples() {
    return List.of(paperExample(2), paperExample(3), paperExample(4));
  }

  /** The paper gives ratios only. These costs put the optimum at 1,000, so they can be read off. */
  private static Example<OverhaulIntervalInput> paperExample(int shape) {
    return new Example<>(
        "Lanetsky and Kobzev (2006), shape " + shape + ", with synthetic costs",
        new OverhaulIntervalInput(
            (double) shape, 1000.0, 1000.0 * (shape - 1), 1000.0, null, null, 0.05));
  }

  @Override
  public Set<String> parentKinds() {
    return FittedLife.KINDS;
  }

  @Override
  public Map<String, Object> inherit(Parent parent) {
    FittedLife fit = FittedLife.of(parent);
    return fit.law() instanceof Weibull weibull
        ? Map.of("shape", weibull.shape(), "scale", weibull.scale())
        : Map.of("life", Law.of(fit));
  }

  @Override
  public Outcome<OverhaulIntervalResult> run(OverhaulIntervalInput input, StudyContext context) {
    OverhaulStudy study = OverhaulStudy.of(input, context);
    OverhaulIntervalResult result = study.result();
    return Outcome.of(result, () -> new OverhaulReport(study, result).build())
        .deciding(
            "Overhaul interval (" + context.usageUnit().symbol() + ")",
            result.interval(),
            List.of("shape", "scale", "overhaulCost", "repairCost", "inspectionCost"))
        .planning(study.plan())
        .doubting(study.doubts());
  }

  @Override
  public Optional<Plan> rulesOut(JsonNode result) {
    return Plans.noneUnlessWorthwhile(Plan.Work.OVERHAUL, result);
  }

  @Override
  @API(status = INTERNAL)
  public Promise promise(Parent saved, JsonNode result) {
    OverhaulIntervalInput input = saved.input(OverhaulIntervalInput.class);
    Law life = input.life();
    return Promise.ofFitOr(
        saved,
        () ->
            life == null
                ? new Weibull(requireNonNull(input.shape()), requireNonNull(input.scale()))
                : life.scoredLife(),
        Promise.costAt(result, "/costRate"));
  }
}
