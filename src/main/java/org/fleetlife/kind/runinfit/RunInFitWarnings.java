package org.fleetlife.kind.runinfit;

import java.util.ArrayList;
import java.util.List;
import org.fleetlife.model.runin.Refits;
import org.fleetlife.model.runin.RunInData;
import org.fleetlife.model.runin.RunInFit;
import org.fleetlife.model.runin.SettlingRate;
import org.fleetlife.report.Numbers;

/** What a reader should know before trusting a run-in fit. */
final class RunInFitWarnings {
  static final int FEW_FAILURES = 30;
  private static final double FEW_EXCESS_FAILURES = 3;
  private static final double FEW_STEADY_FAILURES = 10;
  private static final double SETTLED = 0.05;

  private RunInFitWarnings() {}

  static List<String> of(RunInFitInput input, RunInData data, RunInFit fit, double confidence) {
    List<String> warnings = new ArrayList<>();
    SettlingRate rate = fit.rate();
    if (input.deadOnArrival() > 0) {
      warnings.add(
          "%s at hour 0 counted as dead on arrival, and left out of the fit."
              .formatted(
                  Numbers.count(input.deadOnArrival(), "failure")
                      + (input.deadOnArrival() == 1 ? " is" : " are")));
    }
    if (!fit.significant()) {
      warnings.add(
          rate.falls()
              ? "Run-in shows no benefit: the fitted fall is within what chance explains, so do not"
                  + " plan on its three parameters."
              : "Run-in shows no benefit: a constant rate explains these runs, so the decay has no"
                  + " estimate.");
    }
    if (data.failures() < FEW_FAILURES) {
      warnings.add(
          "With only %s, %s. Fit again after more runs."
              .formatted(
                  Numbers.count(data.failures(), "failure"),
                  fit.significant() ? "the estimates are rough" : "a real fall can go unseen"));
    }
    if (rate.falls()) {
      warnings.addAll(ofFall(data, rate));
      if ((1 - confidence) * Refits.COUNT < 9.5) {
        warnings.add(
            "Bounds at over 99% confidence rest on the few most extreme refits, and may be too"
                + " narrow.");
      }
    }
    return warnings;
  }

  private static List<String> ofFall(RunInData data, SettlingRate rate) {
    List<String> warnings = new ArrayList<>();
    if (rate.steady() == 0) {
      warnings.add(
          "The runs were too short to show the steady rate: its estimate of 0 does not mean that"
              + " failures stop. Run some units for longer.");
    } else if (Math.exp(-rate.decay() * data.end()) > SETTLED) {
      warnings.add(
          "The rate was still falling when the longest run ended at %s h, so the steady rate is extrapolated."
              .formatted(Numbers.format(data.end())));
    } else if (rate.steady() * data.exposure() < FEW_STEADY_FAILURES) {
      warnings.add(
          "Fewer than ten failures go to show the steady rate, so it is only loosely known. Run"
              + " some units for longer.");
    }
    if (data.failures() - rate.steady() * data.exposure() < FEW_EXCESS_FAILURES) {
      warnings.add(
          "The fitted fall rests on only the first two or three failures, or fewer. Check their"
              + " hours.");
    }
    double start = data.steps(rate).get(0).from();
    if (start > 0) {
      warnings.add(
          "The counts begin at %s h, so the initial rate is extrapolated."
              .formatted(Numbers.format(start)));
    }
    return warnings;
  }
}
