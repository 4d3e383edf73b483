package org.fleetlife.kind.guaranteedinterval;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;
import org.fleetlife.kind.decision.InputChecks;
import org.fleetlife.kind.decision.Plans;
import org.fleetlife.kind.decision.Promise;
import org.fleetlife.kind.decision.ScoredKind;
import org.fleetlife.kind.lifefit.FittedLife;
import org.fleetlife.kind.lifefit.LifeFitKind;
import org.fleetlife.kind.renewal.Law;
import org.fleetlife.kind.renewal.RenewalStudy;
import org.fleetlife.kind.renewal.Work;
import org.fleetlife.kind.renewal.WorkForm;
import org.fleetlife.model.Require;
import org.fleetlife.model.life.LifeDistribution;
import org.fleetlife.model.maintenance.LifeTime;
import org.fleetlife.model.maintenance.WorstLife;
import org.fleetlife.study.Example;
import org.fleetlife.study.KindInfo;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.Parent;
import org.fleetlife.study.Plan;
import org.fleetlife.study.StudyContent;
import org.fleetlife.study.StudyContext;
import org.fleetlife.study.StudyKind;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;

/** The maintenance interval that does best against the worst life with a given mean and spread. */
@Singleton
public final class GuaranteedIntervalKind
    implements StudyKind<GuaranteedIntervalInput, GuaranteedIntervalResult>, ScoredKind {
  static final String ID = "guaranteed-interval";

  @Override
  public KindInfo info() {
    return new KindInfo(
        ID,
        "Guaranteed interval",
        "Which interval is safe if we know only the mean life and its spread?",
        "The maintenance interval with the best worst case, and a ceiling on cost and downtime that"
            + " holds whatever the life's distribution.",
        KindInfo.Topic.MAINTENANCE,
        4,
        2,
        true);
  }

  @Override
  public Class<GuaranteedIntervalInput> inputType() {
    return GuaranteedIntervalInput.class;
  }

  @Override
  public List<FieldGroup> form(StudyContext context) {
    String unit = context.usageUnit().symbol();
    List<Field> life = new ArrayList<>();
    life.add(Field.number("mean", "Mean life").unit(unit).optional());
    life.add(Field.number("standardDeviation", "Standard deviation of life").unit(unit).optional());
    if (context.parent() == null) {
      life.add(
          Field.of(Field.Type.NUMBERS, "lives", "Or a sample of lives")
              .unit(unit)
              .optional()
              .hint("Only if every unit ran to failure. If any did not, start from a life fit."));
    }
    return WorkForm.after(new FieldGroup("How it fails", life, false), context.usageUnit());
  }

  @Override
  public List<Example<GuaranteedIntervalInput>> examples() {
    Law four = Law.exponential(4);
    return List.of(
        new Example<>(
            "Mogilevich, Kredentser and Vishnevsky, example 1",
            new GuaranteedIntervalInput(
                80.0,
                4.0,
                null,
                Law.exponential(10),
                four,
                null,
                60.0,
                four,
                four,
                null,
                40.0,
                null,
                null,
                0.05)));
  }

  @Override
  public Set<String> parentKinds() {
    return Set.of(LifeFitKind.ID);
  }

  @Override
  public Map<String, Object> inherit(Parent parent) {
    LifeDistribution fitted = FittedLife.of(parent).distribution();
    Require.that(
        fitted.mean() > 0 && Double.isFinite(fitted.standardDeviation()),
        "from",
        "That fit is too wide to give a usable mean life and standard deviation.");
    return Map.of("mean", fitted.mean(), "standardDeviation", fitted.standardDeviation());
  }

  @Override
  public Outcome<GuaranteedIntervalResult> run(
      GuaranteedIntervalInput input, StudyContext context) {
    InputChecks checks = new InputChecks();
    Moments moments = Moments.read(input, checks);
    Work work = Work.read(input, context.usageUnit(), checks);
    RenewalStudy study =
        RenewalStudy.solve(
            work,
            context,
            criterion -> new WorstLife(moments.mean(), moments.deviation(), criterion),
            (draw, criterion) -> new WorstLife(draw.mean(), draw.standardDeviation(), criterion));
    List<Condition> conditions = Condition.of(work);
    List<String> warnings = new ArrayList<>(moments.warnings());
    conditions.stream().flatMap(Condition::warning).forEach(warnings::add);
    FittedLife fit = study.fit();
    GuaranteedIntervalResult result =
        new GuaranteedIntervalResult(
            moments.mean(),
            moments.deviation(),
            work.repair().coveredHours(),
            work.maintenance().coveredHours(),
            work.goal(),
            study.cost().choice(),
            study.downtimeChoice(),
            conditions,
            fit == null
                ? null
                : GuaranteedIntervalResult.Price.of(
                    new LifeTime(fit.distribution()), study.chosen()),
            study.uncertainty(),
            study.warnings(warnings));
    return study.outcome(
        result, () -> new GuaranteeReport(study, result).build(), "mean", "standardDeviation");
  }

  @Override
  public Optional<Plan> rulesOut(JsonNode result) {
    return Plans.noneUnlessWorthwhile(
        Plan.Work.MAINTENANCE, result.path(result.path("criterion").asText()));
  }

  @Override
  @API(status = INTERNAL)
  public Promise promise(Parent saved, JsonNode result) {
    return Promise.ofFit(saved, Promise.costAt(result, "/cost/value"));
  }

  /** A mean and a spread alone predict no count of failures, so it takes a fit. */
  @Override
  @API(status = INTERNAL)
  public boolean makesPromise(StudyContent content) {
    return content.parentId() != null;
  }
}
