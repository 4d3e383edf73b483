package org.fleetlife.kind.maintenanceadvice;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fleetlife.kind.examination.Examination;
import org.fleetlife.kind.examination.Prices;
import org.fleetlife.model.advice.Advice;
import org.fleetlife.model.advice.Choice;
import org.fleetlife.model.advice.Policy;
import org.fleetlife.model.advice.RatePattern;
import org.jspecify.annotations.Nullable;

/**
 * What a log says of planned renewal whatever it costs.
 *
 * @param wears null where renewal on condition hides it
 * @param ratio the least cost of a failure, in renewals, at which planned work would start; null if
 *     there is none, or work is planned already
 * @param needsCosts whether costs could change the answer
 */
record BreakEven(
    @Nullable Boolean wears, @Nullable Double ratio, boolean needsCosts, String sentence) {
  private static final List<Double> RATIOS = List.of(1.5, 2.0, 3.0, 5.0, 10.0, 20.0);
  private static final List<String> IN_WORDS =
      List.of(
          "one and a half times",
          "twice",
          "three times",
          "five times",
          "ten times",
          "twenty times");

  /** The examination must have weighed the laws. */
  static BreakEven of(AdviceCase facts) {
    Examination exam = facts.exam();
    if (exam.oneAtATime()) {
      return new BreakEven(
          null,
          null,
          true,
          "They seem to be renewed one at a time. The costs would tell whether each job is for the"
              + " whole set.");
    }
    if (exam.onCondition()) {
      return exam.brief().answers().several()
          ? new BreakEven(
              null,
              null,
              false,
              "They are renewed on condition, and a unit has several, so no cost would change"
                  + " that.")
          : new BreakEven(
              null,
              null,
              true,
              "It is renewed on condition. An age limit on top of that may pay, depending on the"
                  + " costs.");
    }
    int high = RATIOS.size() - 1;
    Advice dearest =
        exam.advice().filter(BreakEven::isPlanned).orElseGet(() -> at(facts, RATIOS.size() - 1));
    RatePattern.Wear wear = dearest.pattern().wear();
    boolean wears = wear != null && wear.proven();
    if (isPlanned(dearest)) {
      return new BreakEven(
          wears,
          null,
          true,
          wears
              ? "It wears, and is renewed by plan today. The costs would tell whether the interval"
                  + " is right."
              : "It is renewed by plan today, and shows no wear up to that age. The costs would"
                  + " tell whether a longer interval pays.");
    }
    if (start(dearest).isEmpty()) {
      return new BreakEven(
          wears,
          null,
          false,
          wears
              ? "It wears, but too little for planned renewal to pay, even if a failure costs"
                  + " twenty times a renewal."
              : "It shows no wear, so no cost would make planned renewal pay.");
    }
    // Dearer failures only ever favour planned work, so the least ratio is found by halving.
    Advice least = dearest;
    for (int low = 0; low < high; ) {
      int middle = (low + high) / 2;
      Advice tried = at(facts, middle);
      if (start(tried).isPresent()) {
        high = middle;
        least = tried;
      } else {
        low = middle + 1;
      }
    }
    Policy policy = start(least).orElseThrow();
    String text =
        policy.action() == Policy.Action.RENEW_AT_AGE
            ? "It wears. Renewing at about %s pays if a failure costs over %s a renewal."
            : "It wears. Overhauling about every %s pays if a failure costs over %s an overhaul,"
                + " and a longer interval may pay at less.";
    return new BreakEven(
        true,
        RATIOS.get(high),
        true,
        text.formatted(facts.about(policy.interval()), IN_WORDS.get(high)));
  }

  private static Advice at(AdviceCase facts, int ratio) {
    return facts
        .exam()
        .adviceAt(
            new Prices(
                new Prices.Price(RATIOS.get(ratio), 0, false),
                new Prices.Price(1, 0, false),
                facts.tolerance()))
        .orElseThrow();
  }

  private static boolean isPlanned(Advice advice) {
    return advice.choices().stream().anyMatch(choice -> choice.present().planned());
  }

  /** The shortest of the intervals that would start. */
  private static Optional<Policy> start(Advice advice) {
    return advice.choices().stream()
        .map(Choice::policy)
        .filter(Policy::planned)
        .min(Comparator.comparingDouble(Policy::interval));
  }
}
