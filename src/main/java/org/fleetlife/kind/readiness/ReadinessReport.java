package org.fleetlife.kind.readiness;

import java.util.List;
import java.util.stream.IntStream;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.model.readiness.ReadinessLimits;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Report;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.study.report.Listing;
import org.jspecify.annotations.Nullable;

/** The words, figures and tables of a readiness study. */
record ReadinessReport(ReadinessLimits limits, ReadinessResult result, UsageUnit unit) {
  Report build() {
    return new Report(
        verdict() + " " + repairAdvice() + periodAdvice() + mtbfAdvice(),
        result.meetsTarget() ? Tone.GOOD : Tone.CAUTION,
        figures(),
        new ReadinessCharts(limits, result).all(),
        List.of(states()),
        List.of(
            "The equipment stands by, is checked and used, and is repaired when a failure is found."
                + " The share of time in each of five states is its mean time per cycle over the"
                + " length of the cycle.",
            "Readiness is the chance that a call at a random moment finds the equipment able to"
                + " start, or repaired in time, still working after the wait, and lasting the"
                + " mission. A unit already in repair cannot be called. The customary figure counts"
                + " only running failures and repair time.",
            bestPeriodNote(),
            "Once it is approved, a study of a type's records puts a check of each unit on the due list every %s, the period that it assumes."
                .formatted(Phrases.hours(limits.checkPeriod())),
            "The model is that of Lanetsky, Burtsev and Ryabets (2001), with corrections given in"
                + " the manual."));
  }

  private String verdict() {
    return "Readiness is %s, which %s the target of %s."
        .formatted(
            Numbers.format(100 * result.readiness(), digits()) + "%",
            result.meetsTarget() ? "meets" : "misses",
            Numbers.format(100 * limits.target(), digits()) + "%");
  }

  /** Enough that a near miss never reads the same as the target. */
  private int digits() {
    double gap = Math.abs(result.readiness() - limits.target());
    return (int) Math.max(3, Math.min(10, Math.ceil(-Math.log10(gap)) + 1));
  }

  private String repairAdvice() {
    if (result.maxRepairTime() != null) {
      return (result.meetsTarget()
              ? "The mean repair time may rise to %s; it is now %s."
              : "To meet it, bring the mean repair time down to %s; it is now %s.")
          .formatted(Phrases.hours(result.maxRepairTime()), Phrases.hours(limits.repairTime()));
    }
    if (result.meetsTarget()) {
      return "It does so at any repair time.";
    }
    return "The target cannot be reached by faster repair: even instant repair gives %s, because %s."
        .formatted(Numbers.percent(result.readinessWithInstantRepair()), cap());
  }

  private String cap() {
    double mission = limits.standby().call().missionReliability();
    return mission <= limits.target()
        ? "the mission's own reliability of %s caps it. Raise that, or lower the target"
            .formatted(Numbers.percent(mission))
        : "a call allows no time to mend a failed start or a hidden failure. Allow time to get"
            + " ready, or make starting surer";
  }

  private String periodAdvice() {
    Double longest = result.longestCheckPeriod();
    if (longest == null) {
      return "";
    }
    if (result.meetsTarget()) {
      return " At the present repair time, checks may be up to %s apart."
          .formatted(Phrases.hours(longest));
    }
    return longest < limits.checkPeriod()
        ? " Checking every %s would also meet it.".formatted(Phrases.hours(longest))
        : " Checking less often, up to every %s, would also meet it."
            .formatted(Phrases.hours(longest));
  }

  private String mtbfAdvice() {
    return result.meetsTarget() || result.minMtbf() == null
        ? ""
        : " A mean time between failures of %s would meet it with no other change."
            .formatted(Phrases.age(result.minMtbf(), unit));
  }

  private List<Figure> figures() {
    return List.of(
        Figure.of("Readiness", Cell.percent(result.readiness()), "")
            .withNote("target " + Numbers.percent(limits.target())),
        Figure.of("Customary availability", Cell.percent(result.operationalAvailability()), "")
            .withNote("ignores standing by and starting"),
        time("Longest mean repair time", result.maxRepairTime(), repairLimitNote()),
        time(
            "The same by the customary figure",
            result.maxRepairTimeByAvailability(),
            result.maxRepairTimeByAvailability() == null ? "none meets the target" : ""),
        Figure.of("Least MTBF", result.minMtbf(), result.minMtbf() == null ? "" : unit.symbol())
            .withNote(result.minMtbf() == null ? "none meets the target" : "that meets the target"),
        time("Longest check period", result.longestCheckPeriod(), periodLimitNote()),
        time(
            "Best check period",
            result.bestCheckPeriod(),
            result.bestCheckPeriod() == null ? "none: " + trend() : "gives the most readiness"));
  }

  private static Figure time(String label, @Nullable Double hours, String note) {
    return Figure.of(label, hours, hours == null ? "" : "h").withNote(note);
  }

  private String repairLimitNote() {
    if (result.maxRepairTime() != null) {
      return "that meets the target";
    }
    return result.meetsTarget() ? "any meets the target" : "none meets the target";
  }

  private String periodLimitNote() {
    if (result.longestCheckPeriod() != null) {
      return "that meets the target";
    }
    return limits.atLongestPeriod() >= limits.target()
        ? "even the longest tried meets the target"
        : "none meets the target";
  }

  private String trend() {
    return limits.atShortestPeriod() > limits.atLongestPeriod()
        ? "the more checks, the better"
        : "more checks gain nothing";
  }

  private String bestPeriodNote() {
    String tried =
        "Check periods from %s to %s were tried."
            .formatted(
                Phrases.hours(limits.checkPeriod() / ReadinessLimits.PERIOD_REACH),
                Phrases.hours(limits.checkPeriod() * ReadinessLimits.PERIOD_REACH));
    return result.bestCheckPeriod() != null
        ? tried
        : tried
            + " Readiness is greatest at an end of that range (%s), so no period is best. Checks cost nothing in this model; the longest period that meets the target is the figure to use."
                .formatted(trend());
  }

  private Table states() {
    double[] success = limits.standby().successByState(limits.repairTime());
    List<Double> shares = result.stateProbabilities();
    return new Listing<>(
            "Where readiness is lost", IntStream.range(0, success.length).boxed().toList())
        .column("State", i -> Cell.text("E" + (i + 1) + " " + ReadinessCharts.STATES.get(i)))
        .column("Share of time", i -> Cell.percent(shares.get(i)))
        .column("A call succeeds", i -> Cell.percent(success[i]))
        .column("Readiness lost", i -> Cell.percent(shares.get(i) * (1 - success[i])))
        .withNote("The last column and the readiness add up to 100%.");
  }
}
