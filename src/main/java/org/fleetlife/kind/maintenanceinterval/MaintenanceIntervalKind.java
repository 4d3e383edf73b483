package org.fleetlife.kind.maintenanceinterval;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;
import org.fleetlife.kind.decision.FitBasis;
import org.fleetlife.kind.decision.InputChecks;
import org.fleetlife.kind.decision.Plans;
import org.fleetlife.kind.decision.Promise;
import org.fleetlife.kind.decision.ScoredKind;
import org.fleetlife.kind.lifefit.FittedLife;
import org.fleetlife.kind.renewal.Law;
import org.fleetlife.kind.renewal.LawFields;
import org.fleetlife.kind.renewal.RenewalStudy;
import org.fleetlife.kind.renewal.Work;
import org.fleetlife.kind.renewal.WorkForm;
import org.fleetlife.model.Require;
import org.fleetlife.model.maintenance.FixedTime;
import org.fleetlife.model.maintenance.TimeLaw;
import org.fleetlife.study.Example;
import org.fleetlife.study.KindInfo;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.Parent;
import org.fleetlife.study.Plan;
import org.fleetlife.study.StudyContext;
import org.fleetlife.study.StudyKind;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/** The best age at which to renew a part whose life distribution is known. */
@Singleton
public final class MaintenanceIntervalKind
    implements StudyKind<MaintenanceIntervalInput, MaintenanceIntervalResult>, ScoredKind {
  static final String ID = "maintenance-interval";

  @Override
  public KindInfo info() {
    return new KindInfo(
        ID,
        "Maintenance interval",
        "When should we renew a part before it fails?",
        "For a part that repair and maintenance both make as new: the interval of least cost or"
            + " least downtime, and the saving against running to failure.",
        KindInfo.Topic.MAINTENANCE,
        3,
        2,
        true);
  }

  @Override
  public Class<MaintenanceIntervalInput> inputType() {
    return MaintenanceIntervalInput.class;
  }

  @Override
  public List<FieldGroup> form(StudyContext context) {
    List<Field> life =
        LawFields.withParameters(
            LawFields.choice("life", "Life").initial("weibull"), context.usageUnit().symbol());
    List<FieldGroup> groups =
        new ArrayList<>(
            WorkForm.after(new FieldGroup("How it fails", life, false), context.usageUnit()));
    FittedLife fit = FitBasis.of(context);
    if (fit != null && fit.model().isPresent()) {
      groups.remove(0);
    }
    groups.add(Discount.fields(context.usageUnit()));
    return groups;
  }

  @Override
  public List<Example<MaintenanceIntervalInput>> examples() {
    Law four = Law.exponential(4);
    Law normal = new Law("normal", null, null, null, null, 80.0, 4.0, null, null);
    return List.of(
        new Example<>(
            "Mogilevich, Kredentser and Vishnevsky, example 1, with a normal life",
            new MaintenanceIntervalInput(
                normal,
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
                0.05,
                null,
                null,
                null)),
        new Example<>(
            "Synthetic age replacement, by costs alone",
            byCosts(Law.weibull(2.5, 1000), 500, 100, null, null)),
        new Example<>(
            "Synthetic gearbox that lasts for years, discounted at 8% a year",
            byCosts(Law.weibull(3, 40_000), 30_000, 9000, 0.08, 3000.0)));
  }

  private static MaintenanceIntervalInput byCosts(
      Law life,
      double repair,
      double maintenance,
      @Nullable Double discount,
      @Nullable Double usage) {
    return new MaintenanceIntervalInput(
        life,
        null,
        null,
        repair,
        null,
        null,
        null,
        maintenance,
        null,
        null,
        null,
        0.05,
        null,
        discount,
        usage);
  }

  @Override
  public Set<String> parentKinds() {
    return FittedLife.KINDS;
  }

  @Override
  public Map<String, Object> inherit(Parent parent) {
    Map<String, Object> values = new LinkedHashMap<>();
    Json.tree(Law.of(FittedLife.of(parent)))
        .forEachEntry(
            (name, value) ->
                values.put(
                    "life." + name,
                    value.isTextual()
                        ? value.asText()
                        : value.isNumber() ? value.numberValue() : value));
    return values;
  }

  @Override
  public Outcome<MaintenanceIntervalResult> run(
      MaintenanceIntervalInput input, StudyContext context) {
    InputChecks checks = new InputChecks();
    Law law = Require.given("life", input.life());
    TimeLaw life = law.readLife(checks, "life");
    checks.that(life.mean() > 0, "life.value", "Must be greater than 0.");
    Discount discount = Discount.read(input, context.usageUnit(), checks);
    Work work = Work.read(input, context.usageUnit(), checks);
    discount.requireSuits(work, input);
    RenewalStudy study =
        RenewalStudy.solve(work, context, life, (any, goal) -> discount.policy(any, work, goal));
    List<String> warnings = new ArrayList<>(law.warnings("life"));
    warnings.addAll(discount.warnings(work));
    if (life instanceof FixedTime) {
      warnings.add(
          "A fixed life puts maintenance at the last moment before failure. Real lives scatter, so"
              + " give their spread.");
    }
    MaintenanceIntervalResult result =
        new MaintenanceIntervalResult(
            work.repair().coveredHours(),
            work.maintenance().coveredHours(),
            work.goal(),
            study.cost().choice(),
            study.downtimeChoice(),
            study.uncertainty(),
            discount.applies() ? discount.rate() : null,
            study.warnings(warnings));
    return study.outcome(
        result,
        () -> MaintenanceReport.of(study, life, discount),
        "yearlyDiscount",
        "life.shape",
        "life.scale",
        "life.mean",
        "life.standardDeviation",
        "life.sigma",
        "life.value");
  }

  @Override
  public Optional<Plan> rulesOut(JsonNode result) {
    return Plans.noneUnlessWorthwhile(
        Plan.Work.MAINTENANCE, result.path(result.path("criterion").asText()));
  }

  /** A discounted cost cannot be set against what was spent. */
  @Override
  @API(status = INTERNAL)
  public Promise promise(Parent saved, JsonNode result) {
    return Promise.ofFitOr(
        saved,
        () -> requireNonNull(saved.input(MaintenanceIntervalInput.class).life()).scoredLife(),
        result.has("discountRate") ? null : Promise.costAt(result, "/cost/value"));
  }
}
