package org.fleetlife.kind.maintenanceadvice;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.decision.InputChecks;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.kind.decision.Plans;
import org.fleetlife.model.advice.Advice;
import org.fleetlife.model.advice.Choice;
import org.fleetlife.model.advice.Costs;
import org.fleetlife.model.advice.History;
import org.fleetlife.model.advice.Limit;
import org.fleetlife.model.advice.Policy;
import org.fleetlife.model.advice.Repairs;
import org.fleetlife.model.life.weigh.LawForm;
import org.fleetlife.report.Numbers;
import org.fleetlife.study.Plan;
import org.fleetlife.study.StudyContext;
import org.jspecify.annotations.Nullable;

/**
 * A checked input with its advice.
 *
 * @param usagePerYear 0 where it is not known
 */
record AdviceStudy(
    MaintenanceAdviceInput input,
    Fleet fleet,
    Advice.Terms terms,
    Advice advice,
    double usagePerYear,
    UsageUnit unit) {
  private static final double TOLERANCE = 0.05;
  private static final int FEW_FAILURES = 20;

  static AdviceStudy of(MaintenanceAdviceInput input, Fleet fleet, StudyContext context) {
    Advice.Terms terms = terms(input, true);
    double recorded =
        fleet.history().working().stream().mapToDouble(History.Working::usagePerYear).sum();
    return new AdviceStudy(
        input,
        fleet,
        terms,
        new Advice(fleet.history(), terms, context.seed()),
        requireNonNullElse(input.usagePerYear(), recorded),
        context.usageUnit());
  }

  /**
   * Refuses every faulty value at once. With too few failures no cost would help, so none is
   * needed.
   */
  static Advice.Terms terms(MaintenanceAdviceInput input, boolean costsNeeded) {
    InputChecks checks = new InputChecks();
    double perHour = checks.orZero("downtimeCostPerHour", input.downtimeCostPerHour());
    double failure =
        cost(checks, "failureCost", input.failureCost(), costsNeeded)
            + perHour * checks.orZero("failureDowntime", input.failureDowntime());
    double planned =
        cost(checks, "plannedCost", input.plannedCost(), costsNeeded)
            + perHour * checks.orZero("plannedDowntime", input.plannedDowntime());
    Double present = presentInterval(input, checks);
    checks.orZero("usagePerYear", input.usagePerYear());
    double tolerance = checks.tolerance(requireNonNullElse(input.tolerance(), TOLERANCE));
    checks.refuseIfAny();
    return new Advice.Terms(
        new Costs(failure, planned),
        tolerance,
        present,
        input.concernsSafety() || input.withWholeUnit() || input.mandatory() != null);
  }

  /**
   * As stated, or else by a fixed schedule; never beyond a mandatory one. Null leaves it to the
   * rows.
   */
  private static @Nullable Double presentInterval(
      MaintenanceAdviceInput input, InputChecks checks) {
    double stated = checks.orZero("presentInterval", input.presentInterval());
    double present = stated == 0 ? Double.POSITIVE_INFINITY : stated;
    MaintenanceAdviceInput.Scheduled scheduled = input.scheduled();
    MaintenanceAdviceInput.Scheduled mandatory = input.mandatory();
    if (input.presentInterval() == null && scheduled != null) {
      present = checks.positive("recorded.scheduled.interval", scheduled.interval());
    }
    if (mandatory != null) {
      return Math.min(
          present, checks.positive("recorded.mandatory.interval", mandatory.interval()));
    }
    return input.presentInterval() == null && scheduled == null ? null : present;
  }

  private static double cost(
      InputChecks checks, String field, @Nullable Double value, boolean needed) {
    checks.that(
        value != null || !needed,
        field,
        "The records do not give this cost. Give it here; a fair estimate will do.");
    return value == null ? 1 : checks.positive(field, value);
  }

  MaintenanceAdviceResult result() {
    Policy present = advice.present();
    boolean yearly = usagePerYear > 0;
    return new MaintenanceAdviceResult(
        advice.choices().stream()
            .flatMap(choice -> sites(choice).map(site -> plan(site, choice)))
            .toList(),
        advice.costRate(),
        advice.chanceWithinTolerance(),
        advice.belief().repairs().ageKept(),
        Arrays.stream(LawForm.values())
            .map(
                form ->
                    new MaintenanceAdviceResult.WeighedLaw(
                        form.label(), advice.belief().laws().weight(form)))
            .sorted(Comparator.comparingDouble(law -> -law.weight()))
            .toList(),
        new MaintenanceAdviceResult.PresentPractice(
            present.action().code(),
            Numbers.finiteOrNull(present.interval()),
            advice.presentCostRate()),
        yearly ? advice.saving() * usagePerYear : null,
        yearly ? advice.savingBounds().times(usagePerYear).ends() : null,
        yearly ? usagePerYear : null,
        fleet.history().log().failures(),
        null,
        new AdviceReasons(this).all(),
        warnings());
  }

  /** The schedule that approval puts in force; null where every site runs to failure. */
  @Nullable Plan plan() {
    Repairs repairs = advice.belief().repairs();
    Plan.Work work =
        repairs.action() == Policy.Action.RENEW_AT_AGE ? Plan.Work.MAINTENANCE : Plan.Work.OVERHAUL;
    Plan.Restart restart =
        repairs.mixed()
            ? Plan.Restart.ANY_RENEWAL
            : work == Plan.Work.MAINTENANCE
                ? Plan.Restart.EVERY_FAILURE
                : Plan.Restart.PLANNED_WORK;
    Map<String, Long> ids = input.siteIds();
    Plan first = null;
    List<Plan.AtSite> bySite = new ArrayList<>();
    for (Choice choice : advice.choices()) {
      if (choice.policy().planned()) {
        Plan own = Plans.of(work, choice.policy().interval(), choice.window());
        first = requireNonNullElse(first, own);
        sites(choice)
            .flatMap(site -> Stream.ofNullable(ids.get(site)))
            .forEach(
                id ->
                    bySite.add(new Plan.AtSite(id, own.interval(), own.earliest(), own.latest())));
      }
    }
    return first == null
        ? null
        : new Plan(
            work,
            first.interval(),
            first.earliest(),
            first.latest(),
            restart,
            advice.apart() ? bySite : null);
  }

  /** A choice's units in words, where sites have plans of their own. */
  String name(Choice choice) {
    return fleet.name(choice.groups().get(0));
  }

  String age(double value) {
    return Phrases.age(value, unit);
  }

  /** An age that is an estimate, in the digits that it deserves. */
  String about(double value) {
    return age(rough(value, 2));
  }

  static double rough(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
  }

  private Stream<String> sites(Choice choice) {
    return advice.apart() ? fleet.sites().get(choice.groups().get(0)).stream() : Stream.of("");
  }

  private static MaintenanceAdviceResult.SitePlan plan(String site, Choice choice) {
    Policy policy = choice.policy();
    return new MaintenanceAdviceResult.SitePlan(
        site.isEmpty() ? null : site,
        policy.action().code(),
        Numbers.finiteOrNull(policy.interval()),
        policy.planned() ? choice.window().ends() : null,
        choice.change().name().toLowerCase(Locale.ROOT));
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    int failures = fleet.history().log().failures();
    if (failures < FEW_FAILURES) {
      warnings.add(
          "The advice rests on only %s. Ask again as more come on record."
              .formatted(Numbers.count(failures, "failure")));
    }
    if (advice.belief().repairsWeight() < 0.9) {
      warnings.add(
          "The records do not settle how much of the age a repair takes away: the view used here has %s of the weight. Mark on each failure whether the part was replaced."
              .formatted(Numbers.percent(rough(advice.belief().repairsWeight(), 2))));
    }
    advice.choices().stream()
        .filter(
            choice ->
                choice.policy().planned()
                    && choice.heldBy() == Limit.NONE
                    && choice.policy().interval() > 1.01 * choice.prospects().greatest())
        .findFirst()
        .ifPresent(
            choice ->
                warnings.add(
                    "The interval of %s lies beyond the greatest age seen, %s, so it assumes that wear goes on as it has. Ask again as units near it."
                        .formatted(
                            age(choice.policy().interval()), age(choice.prospects().greatest()))));
    if (requireNonNullElse(input.downtimeCostPerHour(), 0.0) > 0) {
      if (input.failureDowntime() == null) {
        warnings.add(
            "No downtime is known for a failure, so the cost per hour adds nothing to it.");
      }
      if (input.plannedDowntime() == null) {
        warnings.add(
            "No downtime is known for planned work, so the cost per hour adds nothing to it.");
      }
    }
    if (usagePerYear == 0) {
      warnings.add(
          "The fleet's usage in a year is not known, so there is no saving a year. Give that usage"
              + " to get one.");
    }
    return warnings;
  }
}
