package org.fleetlife.kind.economiclife;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.fleetlife.report.Numbers;

/** The answer of an economic-life study in words. */
record LifeSentence(LifeStudy study, EconomicLifeResult result) {
  /** An estimate of money, to the digits that mean something. */
  static String about(double amount) {
    return Numbers.format(Numbers.rounded(amount, 3));
  }

  static String years(long count) {
    return Numbers.count(count, "year");
  }

  String text() {
    return switch (result.verdict()) {
      case REPLACE -> replace() + " " + today();
      case KEEP -> keep();
      case AGES_UNKNOWN ->
          "The ages are unknown: %d of the %d units have no date in service, or were bought used. Give the units their dates in service, or bring a table of yearly costs."
              .formatted(result.unknownAges().size(), result.unknownAges().size() + fleet().size());
      case TOO_FEW_AGES ->
          "The records cannot tell yet. That takes costs in three different years of age, each"
              + " watched on at least three units. Until then, bring a table of yearly costs.";
      case YOUTH_UNSEEN ->
          "The records cannot tell. They cover only the years %d to %d of age, and so do not show what a newer unit would cost to keep. Import the earlier years, or bring a table of yearly costs."
              .formatted(fleet().history.firstAge(), fleet().history.lastAge());
      case START_UNKNOWN ->
          "The records cannot tell until it is known when the log starts: years that were never"
              + " logged would pass for years without cost. Give that date as “Records complete"
              + " from”.";
    };
  }

  private FleetYears fleet() {
    return requireNonNull(study.fleet);
  }

  private String replace() {
    List<Integer> window = requireNonNull(result.window());
    String life = years(requireNonNull(result.economicLife()));
    String tolerance = Numbers.percent(study.tolerance);
    return window.get(0).equals(window.get(1))
        ? "Replace these units at %s. No other age costs within %s of that."
            .formatted(life, tolerance)
        : "Replace these units at %s. Any age from %d to %d years costs within %s of the best."
            .formatted(life, window.get(0), window.get(1), tolerance);
  }

  private String today() {
    Double present = result.presentLife();
    if (present == null) {
      return study.fleet == null
          ? "Give the age at which they are retired today, to see the saving."
          : "Too few have been retired to show at what age they go today. Give that age, to see the"
              + " saving.";
    }
    int age = LifeStudy.wholeYears(present);
    if (age == requireNonNull(result.economicLife())) {
      return "Today they are retired at about %s, so there is nothing to change."
          .formatted(years(age));
    }
    String roughly = age > study.upkeep.length ? "at least" : "about";
    Double whole = result.savingPerYear();
    return whole == null
        ? "Today they are retired at about %s, so the change would save %s %s a year on each unit."
            .formatted(years(age), roughly, about(requireNonNull(result.savingPerUnit())))
        : "Today they are retired at about %s, so the change would save %s %s a year on the %s in service."
            .formatted(
                years(age), roughly, about(whole), Numbers.count(result.units().size(), "unit"));
  }

  private String keep() {
    String least = years(requireNonNull(result.keepAtLeast()));
    String answer =
        study.fleet == null
            ? "Keep them at least until %s: the table shows no turn before then.".formatted(least)
            : "Keep them at least until %s: the records show no turn before then.".formatted(least);
    Double present = result.presentLife();
    return present == null
        ? answer
        : answer
            + " Today they are retired at about %s."
                .formatted(years(LifeStudy.wholeYears(present)));
  }
}
