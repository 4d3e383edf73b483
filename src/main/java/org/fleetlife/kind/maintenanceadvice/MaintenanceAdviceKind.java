package org.fleetlife.kind.maintenanceadvice;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.kind.decision.Promise;
import org.fleetlife.kind.decision.ScoredKind;
import org.fleetlife.kind.examination.Question;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.model.advice.Policy;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.study.Dataset;
import org.fleetlife.study.Example;
import org.fleetlife.study.KindInfo;
import org.fleetlife.study.Kinds;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.Parent;
import org.fleetlife.study.Plan;
import org.fleetlife.study.StudyContent;
import org.fleetlife.study.StudyContext;
import org.fleetlife.study.StudyKind;
import org.fleetlife.study.StudyResult;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.fleetlife.web.Json;

/** What to do with some equipment, with no model to choose. */
@Singleton
public final class MaintenanceAdviceKind
    implements StudyKind<MaintenanceAdviceInput, MaintenanceAdviceResult>, ScoredKind {
  public static final String ID = Kinds.ADVICE;

  /** Version 1 took every log as the truth. */
  @API(status = INTERNAL)
  public static final int METHOD_VERSION = 2;

  @Override
  public KindInfo info() {
    return new KindInfo(
        ID,
        "Maintenance advice",
        "What should we do with this equipment?",
        "Straight from the records: what to change, what that saves a year, and why. There is no"
            + " model to choose.",
        KindInfo.Topic.ADVICE,
        1,
        METHOD_VERSION,
        true);
  }

  @Override
  public Class<MaintenanceAdviceInput> inputType() {
    return MaintenanceAdviceInput.class;
  }

  @Override
  public List<FieldGroup> form(StudyContext context) {
    String unit = context.usageUnit().symbol();
    return List.of(
        FieldGroup.of(
            "Costs",
            Field.amount("failureCost", "Cost of a failure")
                .hint("The repair, and any loss from the stoppage."),
            Field.amount("plannedCost", "Cost of a planned renewal")
                .hint("An overhaul, or replacing the part before it fails.")),
        FieldGroup.folded(
            "What only the depot knows",
            Arrays.stream(Question.values()).map(Question::asked).toArray(Field[]::new)),
        FieldGroup.folded(
            "Downtime",
            Field.amount("downtimeCostPerHour", "Cost of an hour of downtime")
                .optional()
                .hint("Only if the costs above leave it out."),
            Field.number("failureDowntime", "Downtime of a failure").unit("h").optional(),
            Field.number("plannedDowntime", "Downtime of a planned renewal").unit("h").optional()),
        FieldGroup.folded(
            "Today's practice, and more",
            Field.amount("presentInterval", "Today's interval")
                .unit(unit)
                .optional()
                .hint(
                    "Empty takes it from a fixed schedule that renews, or else from the records. 0"
                        + " means that nothing is planned."),
            Field.amount("usagePerYear", "The fleet's usage in a year")
                .unit(unit)
                .optional()
                .hint("Empty takes it from the last year of the records."),
            Field.of(Field.Type.CHECKBOX, "safetyCritical", "Treat it as safety-critical")
                .optional()
                .hint("A type or component that is so marked always is."),
            Phrases.toleranceField().optional()));
  }

  /** Lives at even quantiles: a weak fifth that fails early, and the rest wearing out. */
  @Override
  public List<Example<MaintenanceAdviceInput>> examples() {
    List<AdviceRow> rows =
        IntStream.range(0, 80)
            .mapToObj(
                i -> {
                  double life =
                      Math.rint(
                          i < 16
                              ? new Weibull(1.5, 60).quantile((i + 0.5) / 16)
                              : new Weibull(5, 1200).quantile((i - 15.5) / 64));
                  return new AdviceRow(
                      null, null, life, Observation.Status.FAILED, null, null, null, null);
                })
            .toList();
    return List.of(
        new Example<>(
            "Synthetic: 80 seals, some weak from the start",
            new MaintenanceAdviceInput(
                rows, 4000.0, 500.0, null, null, null, null, 60_000.0, 0.05, false, null)));
  }

  @Override
  public Optional<Dataset<MaintenanceAdviceInput>> dataset() {
    return Optional.of(new AdviceDataset());
  }

  @Override
  public Outcome<MaintenanceAdviceResult> run(MaintenanceAdviceInput input, StudyContext context) {
    boolean blocked =
        AdviceCase.lacksStart(input) || input.failureCost() == null || input.plannedCost() == null;
    AdviceCase facts = AdviceCase.of(input, context, !blocked);
    MaintenanceAdviceResult.Missing missing = facts.missing();
    if (missing != null) {
      MaintenanceAdviceResult none = AdviceResults.none(facts, missing);
      return Outcome.of(none, () -> new AdviceReport(facts, none).none());
    }
    Recommendation advised = facts.recommendation();
    MaintenanceAdviceResult result = AdviceResults.of(facts, advised);
    return Outcome.of(result, () -> new AdviceReport(facts, result).of(advised))
        .planning(advised.plan());
  }

  /**
   * Advice to run to failure everywhere ends both kinds of renewal. No advice at all ends nothing,
   * and nor does advice to go on renewing on condition.
   */
  @Override
  public Optional<Plan> rulesOut(JsonNode result) {
    JsonNode plans = result.path("plans");
    return plans.isEmpty()
            || plans
                .valueStream()
                .anyMatch(
                    plan ->
                        !plan.path("action").asText().equals(Policy.Action.RUN_TO_FAILURE.code()))
        ? Optional.empty()
        : Optional.of(Plan.none(Plan.Work.MAINTENANCE, Plan.Restart.ANY_RENEWAL));
  }

  @Override
  @API(status = INTERNAL)
  public Promise promise(Parent saved, JsonNode result) {
    return AdvisedLives.of(saved.input(MaintenanceAdviceInput.class), saved.context().seed())
        .promise(Promise.costAt(result, "/costRate"));
  }

  @Override
  @API(status = INTERNAL)
  public boolean makesPromise(StudyContent content) {
    return !Json.parse(content.result()).path("plans").isEmpty();
  }

  @Override
  @API(status = INTERNAL)
  public boolean answers(StudyResult result) {
    return result instanceof MaintenanceAdviceResult advice && !advice.plans().isEmpty();
  }
}
