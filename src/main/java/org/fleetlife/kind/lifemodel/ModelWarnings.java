package org.fleetlife.kind.lifemodel;

import java.util.ArrayList;
import java.util.List;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.kind.lifefit.LifeFitWarnings;
import org.fleetlife.kind.lifefit.check.SelfCheck;
import org.fleetlife.kind.lifefit.models.ModeRows;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Texts;

/** What a reader should know before trusting a life model. */
record ModelWarnings(ModelAnalysis analysis) {
  private static final int FEW_OF_A_MODE = 5;
  private static final int FAILURES_PER_PARAMETER = 7;

  List<String> all() {
    LifeData data = analysis.data;
    List<String> warnings = new ArrayList<>(analysis.doubts.reasons());
    if (analysis.doubts.check() == null) {
      warnings.add(
          "With fewer than %d failures, the fit cannot be checked against its data."
              .formatted(SelfCheck.FEWEST_FAILURES));
    }
    warnings.addAll(LifeFitWarnings.deadOnArrival(data));
    if (!analysis.isProven() && !analysis.everyUnitCanFail()) {
      warnings.add(
          "A plain Weibull suits these data about as well with fewer parameters, so they do not"
              + " prove this model. Unless you know the cause from elsewhere, decide on the life"
              + " fit or, if that is in doubt too, on maintenance advice.");
    }
    warnings.addAll(
        switch (analysis.model()) {
          case MODES -> ofModes();
          case LIMITED -> ofLimited();
          case MIXTURE -> List.of();
          case DELAYED -> ofDelayed();
        });
    int parameters = analysis.fit.parameters().size();
    if (data.failures() < (long) FAILURES_PER_PARAMETER * parameters) {
      warnings.add(
          "The model has %d parameters and rests on only %s, so read the bounds before the estimates. Shapes tend to come out too high."
              .formatted(parameters, Numbers.count(data.failures(), "failure")));
    }
    double median = analysis.fit.law().quantile(0.5);
    if (Double.isFinite(median) && median > 1.5 * data.oldest()) {
      warnings.add(
          "No unit has been watched beyond %s. Most lives end far past that, where they rest on the shape of the curve alone."
              .formatted(Phrases.age(data.oldest(), analysis.unit)));
    }
    return warnings;
  }

  private List<String> ofModes() {
    ModeRows modes = analysis.modes;
    List<String> warnings = new ArrayList<>();
    if (modes.names().size() == 1) {
      warnings.add("Every failure has the same mode, so this is the plain Weibull.");
    }
    long unnamed = modes.failures(ModeRows.UNNAMED);
    if (unnamed > 0) {
      warnings.add(
          "Fitted as a mode of their own, “%s”, since they name none: %s. If they belong to the other modes, those fail more often than is shown."
              .formatted(ModeRows.UNNAMED, Numbers.count(unnamed, "failure")));
    }
    List<String> rare =
        modes.names().stream()
            .filter(name -> modes.failures(name) < FEW_OF_A_MODE)
            .map(Texts::quoted)
            .toList();
    if (!rare.isEmpty()) {
      warnings.add(
          "A mode with fewer than %d failures has a shape that is little more than a guess: %s."
              .formatted(FEW_OF_A_MODE, String.join(", ", rare)));
    }
    if (analysis.data.hasIntervals() && modes.names().size() > 1) {
      warnings.add(
          "A unit that was found failed at an inspection counts as safe from the other modes up to"
              + " that inspection. Where many fail between two inspections, lives come out too"
              + " long.");
    }
    return warnings;
  }

  private List<String> ofLimited() {
    if (analysis.everyUnitCanFail()) {
      return List.of(
          "The share that can fail lands on 1 (100%), so the data show no units that are safe, and"
              + " this is the plain Weibull.");
    }
    return List.of(
        "A limited population has no mean life. The other units were watched only up to %s, and may yet fail in another way."
            .formatted(Phrases.age(analysis.data.oldest(), analysis.unit)));
  }

  private List<String> ofDelayed() {
    return analysis.fit.parts().get(0).shape() < 2
        ? List.of(
            "With a shape below 2, the end of the failure-free period rests on the first few"
                + " failures, and its bounds are only approximate. Do not take it as a guarantee.")
        : List.of();
  }
}
