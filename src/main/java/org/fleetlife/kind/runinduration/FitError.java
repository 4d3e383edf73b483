package org.fleetlife.kind.runinduration;

import java.util.ArrayList;
import java.util.List;
import org.fleetlife.kind.runinfit.FittedRunIn;
import org.fleetlife.kind.uncertainty.SolvedDraw;
import org.fleetlife.kind.uncertainty.Spread;
import org.fleetlife.kind.uncertainty.UncertaintyText;
import org.fleetlife.model.runin.RunInDecision;
import org.fleetlife.model.runin.SettlingRate;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What the error of the fit behind a duration does to it.
 *
 * @param chanceLimitMet null where there is no limit
 */
record FitError(Spread spread, @Nullable Double chanceLimitMet, List<String> warnings) {
  private static final double SURE_ENOUGH_OF_LIMIT = 0.8;

  static FitError of(Question question, FittedRunIn fit, long seed) {
    RunInDecision decision = question.decision();
    List<SettlingRate> rates = fit.draws(seed);
    Spread spread =
        Spread.of(
            rates.stream()
                .map(rate -> solve(new RunInDecision(rate, decision.costs(), decision.limit())))
                .toList(),
            decision.bestPossible(),
            question.tolerance());
    double met =
        rates.stream().filter(rate -> rate.at(decision.duration()) <= decision.limit()).count()
            / (double) rates.size();

    List<String> warnings = new ArrayList<>(aboutFit(fit, decision));
    if (decision.feasible()) {
      warnings.addAll(
          UncertaintyText.warnings(spread.uncertainty(), "run-in", decision.duration() > 0));
      if (met < SURE_ENOUGH_OF_LIMIT) {
        warnings.add(
            "Given the fit's error, there is %s that the rate is within its limit when units leave. If the limit must hold, plan on the upper bound of the duration."
                .formatted(UncertaintyText.chance(met)));
      }
    }
    return new FitError(spread, Double.isFinite(decision.limit()) ? met : null, warnings);
  }

  private static SolvedDraw solve(RunInDecision draw) {
    double best = draw.bestPossible();
    return new SolvedDraw(draw::cost, draw.duration(), draw.cost(best), best > 0);
  }

  private static List<String> aboutFit(FittedRunIn fit, RunInDecision decision) {
    List<String> warnings = new ArrayList<>();
    if (!fit.result().rateFalls() && decision.rate().falls()) {
      warnings.add(
          "The fit found no fall beyond what chance explains. This answer and its chances take the"
              + " fitted fall as real; do not act on them before more runs confirm it.");
    }
    if (fit.hasFewFailures()) {
      warnings.add(
          "The fit rests on only %s. Decide again after more runs."
              .formatted(Numbers.count(fit.result().failures(), "failure")));
    }
    double longest = fit.longestRun();
    if (decision.feasible() && decision.duration() > longest) {
      warnings.add(
          "The duration is longer than any run in the fit (%s h), so it rests on the model alone."
              .formatted(Numbers.format(longest)));
    }
    return warnings;
  }
}
