package org.fleetlife.kind.maintenanceadvice;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.decision.InputChecks;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.kind.examination.Examination;
import org.fleetlife.kind.examination.Prices;
import org.fleetlife.kind.examination.Stretch;
import org.fleetlife.model.advice.Belief;
import org.fleetlife.model.advice.Choice;
import org.fleetlife.model.advice.Costs;
import org.fleetlife.report.Numbers;
import org.fleetlife.study.StudyContext;
import org.fleetlife.web.Checks;
import org.jspecify.annotations.Nullable;

/** A checked input, with its log examined. */
record AdviceCase(MaintenanceAdviceInput input, Examination exam) {
  private static final double TOLERANCE = 0.05;
  private static final int FEWEST_DAYS_FOR_A_YEAR = 28;

  /**
   * Refuses every faulty value at once. A missing cost is refused later, if it would have helped.
   */
  static AdviceCase of(MaintenanceAdviceInput input, StudyContext context, boolean weighs) {
    Checks faults = new Checks();
    Optional<List<Stretch>> rows = faults.found(() -> StretchRows.stretches(input.rows()));
    InputChecks checks = new InputChecks();
    double perHour = checks.orZero("downtimeCostPerHour", input.downtimeCostPerHour());
    MaintenanceAdviceInput.Recorded recorded = input.recorded();
    Prices.Price failure =
        price(
            checks,
            "failureCost",
            input.failureCost(),
            perHour * checks.orZero("failureDowntime", input.failureDowntime()),
            recorded == null ? null : recorded.meanFailureCost());
    Prices.Price planned =
        price(
            checks,
            "plannedCost",
            input.plannedCost(),
            perHour * checks.orZero("plannedDowntime", input.plannedDowntime()),
            recorded == null ? null : recorded.meanPlannedCost());
    Double present = presentInterval(input, checks);
    checks.orZero("usagePerYear", input.usagePerYear());
    double tolerance = checks.tolerance(requireNonNullElse(input.tolerance(), TOLERANCE));
    input.answers().checkIn(faults.also(checks::refuseIfAny)).done();
    Examination.Brief brief =
        new Examination.Brief(
            input.answers(),
            input.log().silences().stream().filter(Objects::nonNull).toList(),
            input.log().component(),
            present,
            input.concernsSafety() || input.withWholeUnit() || input.mandatory() != null,
            context.usageUnit(),
            context.seed(),
            weighs);
    return new AdviceCase(
        input,
        new Examination(
            rows.orElseThrow(),
            brief,
            failure == null || planned == null ? null : new Prices(failure, planned, tolerance)));
  }

  /** What keeps the records from giving advice, whatever the costs; null if nothing does. */
  MaintenanceAdviceResult.@Nullable Missing missing() {
    if (exam.failures() < Belief.FEWEST_FAILURES) {
      return exam.unknownAges().undatedFailures() > 0
              && failuresOnRecord() >= Belief.FEWEST_FAILURES
          ? MaintenanceAdviceResult.Missing.DATES_IN_SERVICE
          : MaintenanceAdviceResult.Missing.FAILURES;
    }
    return lacksStart(input) ? MaintenanceAdviceResult.Missing.START_OF_LOG : null;
  }

  static boolean lacksStart(MaintenanceAdviceInput input) {
    return input.startUnknown() || loggedUnevenly(input);
  }

  /** Whether the depot says that the first years are incomplete, and has not said which. */
  static boolean loggedUnevenly(MaintenanceAdviceInput input) {
    return Boolean.FALSE.equals(input.evenLogging()) && !input.log().laterStart();
  }

  /** Refuses where a cost is missing. */
  Recommendation recommendation() {
    String missing = "The records do not give this cost. Give it here; a fair estimate will do.";
    new Checks()
        .that(input.failureCost() != null, "failureCost", missing)
        .that(input.plannedCost() != null, "plannedCost", missing)
        .done();
    return exam.onCondition()
        ? new ConditionStudy(this, exam.ageLimit().orElse(null))
        : new AdviceStudy(this, exam.advice().orElseThrow());
  }

  long failuresOnRecord() {
    return exam.watched().stream().filter(Stretch::failed).count();
  }

  /**
   * Those on record that do not renew, and any renewals that are too occasional to be a routine.
   */
  long otherPlannedJobs() {
    return input.log().routineJobs() + (exam.routines().fleet().planned() ? 0 : exam.plannedJobs());
  }

  /** 0 where it is not known. */
  double usagePerYear() {
    return requireNonNullElse(input.usagePerYear(), exam.fleet().usagePerYear());
  }

  /**
   * What the log says that the usage of a year costs. Without a cost of planned work, it has none.
   */
  @Nullable Double spendPerYear() {
    if (isTooShortForAYear()) {
      return null;
    }
    Double failure = input.failureCost();
    double rate =
        exam.prices() != null
            ? exam.recordedRate()
            : failure == null
                ? Double.NaN
                : exam.recordedRate(
                    new Costs(failure, requireNonNullElse(input.plannedCost(), 0.0)));
    return usagePerYear() > 0 ? Numbers.finiteOrNull(rate * usagePerYear()) : null;
  }

  private boolean isTooShortForAYear() {
    List<Stretch> rows = exam.watched();
    int first = rows.stream().mapToInt(Stretch::from).min().orElse(Stretch.NO_DAY);
    return first != Stretch.NO_DAY
        && rows.stream().allMatch(row -> row.to() < first + FEWEST_DAYS_FOR_A_YEAR);
  }

  double tolerance() {
    return requireNonNullElse(input.tolerance(), TOLERANCE);
  }

  /** A choice's units in words, where sites have plans of their own. */
  String name(Choice choice) {
    return exam.fleet().name(choice.groups().get(0));
  }

  /** An interval that stays for want of evidence is not claimed to be near the best. */
  boolean hasWindow(Choice choice) {
    return choice.policy().planned() && !choice.lacksEvidence() && !exam.frozen();
  }

  UsageUnit unit() {
    return exam.brief().unit();
  }

  String age(double value) {
    return Phrases.age(value, unit());
  }

  /** An age that is an estimate, in the digits that it deserves. */
  String about(double value) {
    return age(Numbers.rounded(value, 2));
  }

  /** An interval of planned work, which keeps a digit more. */
  String interval(double value) {
    return age(Numbers.rounded(value, 3));
  }

  private static Prices.@Nullable Price price(
      InputChecks checks,
      String field,
      @Nullable Double amount,
      double downtime,
      @Nullable Double mean) {
    return amount == null
        ? null
        : new Prices.Price(checks.positive(field, amount), downtime, amount.equals(mean));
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
}
