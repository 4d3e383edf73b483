package org.fleetlife.kind.renewal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.decision.FitBasis;
import org.fleetlife.kind.decision.Plans;
import org.fleetlife.kind.lifefit.FittedLife;
import org.fleetlife.kind.uncertainty.SolvedDraw;
import org.fleetlife.kind.uncertainty.Spread;
import org.fleetlife.kind.uncertainty.Uncertainty;
import org.fleetlife.kind.uncertainty.UncertaintyText;
import org.fleetlife.model.life.LifeDistribution;
import org.fleetlife.model.maintenance.Criterion;
import org.fleetlife.model.maintenance.LawTime;
import org.fleetlife.model.maintenance.RenewalPolicy;
import org.fleetlife.model.maintenance.TimeLaw;
import org.fleetlife.model.maintenance.WorstLife;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Report;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.Plan;
import org.fleetlife.study.StudyContext;
import org.fleetlife.study.StudyResult;
import org.jspecify.annotations.Nullable;

/**
 * What the two maintenance studies share: a policy solved by each criterion and, for the deciding
 * one, for each draw of the fit behind it.
 */
public record RenewalStudy(
    Work work,
    UsageUnit unit,
    Solution cost,
    @Nullable Solution downtime,
    @Nullable FittedLife fit,
    @Nullable Spread spread) {

  /**
   * Solves a study that draws on a plain life fit, or on none.
   *
   * @param policy for the life in the input
   * @param policyForDraw for a life drawn from the fit
   */
  public static RenewalStudy solve(
      Work work,
      StudyContext context,
      Function<Criterion, RenewalPolicy> policy,
      BiFunction<LifeDistribution, Criterion, RenewalPolicy> policyForDraw) {
    return solveFor(
        work,
        context,
        goal -> policy.apply(work.criterion(goal)),
        fit ->
            fit.draws(context.seed()).stream()
                .map(draw -> policyForDraw.apply(draw, work.criterion(work.goal()))));
  }

  /** Solves a study for the life in the input, and for any law that the fit behind it allows. */
  public static RenewalStudy solve(
      Work work,
      StudyContext context,
      TimeLaw life,
      BiFunction<TimeLaw, Goal, RenewalPolicy> policy) {
    return solveFor(
        work,
        context,
        goal -> policy.apply(life, goal),
        fit ->
            fit.lawDraws(context.seed()).stream()
                .map(draw -> policy.apply(LawTime.of(draw), work.goal())));
  }

  private static RenewalStudy solveFor(
      Work work,
      StudyContext context,
      Function<Goal, RenewalPolicy> policy,
      Function<FittedLife, Stream<RenewalPolicy>> drawnPolicies) {
    Function<Goal, Solution> solver =
        goal -> Solution.of(goal, policy.apply(goal), work.tolerance());
    Solution cost = solver.apply(Goal.COST);
    Solution downtime = work.timed() ? solver.apply(Goal.DOWNTIME) : null;
    Solution chosen = work.goal() == Goal.COST ? cost : requireNonNull(downtime);
    FittedLife fit = FitBasis.of(context);
    Spread spread = null;
    if (fit != null) {
      List<SolvedDraw> draws = drawnPolicies.apply(fit).map(RenewalStudy::solved).toList();
      spread =
          Spread.of(draws, chosen.interval(), work.tolerance())
              .checked(FitBasis.doubts(fit, chosen.interval(), context.usageUnit()));
    }
    return new RenewalStudy(work, context.usageUnit(), cost, downtime, fit, spread);
  }

  private static SolvedDraw solved(RenewalPolicy policy) {
    double best = policy.optimum();
    return new SolvedDraw(policy::value, best, policy.value(best), Double.isFinite(best));
  }

  /** The solutions worth showing, the deciding one first. */
  public List<Solution> solutions() {
    return work.goals().stream()
        .map(goal -> goal == Goal.COST ? cost : requireNonNull(downtime))
        .toList();
  }

  public Solution chosen() {
    return solutions().get(0);
  }

  /** What pays or does not. Maintenance may well pay where it cannot be guaranteed to. */
  String subject() {
    return cost.policy() instanceof WorstLife ? "a guaranteed interval" : "maintenance";
  }

  public @Nullable Choice downtimeChoice() {
    return downtime == null ? null : downtime.choice();
  }

  public @Nullable Uncertainty uncertainty() {
    return spread == null ? null : spread.uncertainty();
  }

  /** The outcome, with the recommended interval as its headline and its plan. */
  public <R extends StudyResult> Outcome<R> outcome(
      R result, Supplier<Report> report, String... lifeInputs) {
    Solution chosen = chosen();
    return Outcome.of(result, report)
        .deciding(
            "Maintenance interval (" + unit.symbol() + ")",
            Numbers.finiteOrNull(chosen.interval()),
            Stream.concat(Stream.of(lifeInputs), WorkForm.VARIED.stream()).toList())
        .planning(
            chosen.schedulable()
                ? Plans.of(Plan.Work.MAINTENANCE, chosen.interval(), chosen.window())
                : null)
        .doubting(spread == null ? List.of() : spread.doubts());
  }

  /** The shared warnings, then the kind's own. */
  public List<String> warnings(List<String> own) {
    List<String> warnings = new ArrayList<>();
    if (fit != null && spread != null) {
      if (fit.minimalRepair()) {
        warnings.add(
            "The fit rests on minimal repairs: units went on after a failure at the age that they"
                + " had. This model assumes that every repair makes the unit as new. Fit a"
                + " component that is replaced when it fails, or use the overhaul interval"
                + " instead.");
      }
      warnings.addAll(
          UncertaintyText.warnings(spread.uncertainty(), subject(), chosen().worthwhile()));
      warnings.addAll(FitBasis.beyondTheData(fit, chosen().interval(), unit));
    }
    warnings.addAll(work.warnings());
    for (Solution solution : solutions()) {
      if (solution.interval() == 0) {
        warnings.add(
            "By %s the best interval is 0, which no one can follow: as entered, time in maintenance loses less than time at work. Check the cost, duration and reserve of maintenance."
                .formatted(solution.goal().code()));
      }
    }
    warnings.addAll(own);
    return warnings;
  }
}
