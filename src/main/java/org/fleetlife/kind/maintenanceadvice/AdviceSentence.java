package org.fleetlife.kind.maintenanceadvice;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.kind.uncertainty.UncertaintyText;
import org.fleetlife.model.advice.Advice;
import org.fleetlife.model.advice.Choice;
import org.fleetlife.model.advice.Limit;
import org.fleetlife.model.advice.Policy;
import org.fleetlife.report.Numbers;

/** The advice in words: what to do, what is done today, and what the change is worth. */
public final class AdviceSentence {
  /** With more plans than this, the table gives them. */
  private static final int MOST_SITES_NAMED = 3;

  private final AdviceStudy study;

  AdviceSentence(AdviceStudy study) {
    this.study = study;
  }

  String answer() {
    Advice advice = study.advice();
    boolean changes =
        advice.choices().stream().anyMatch(choice -> choice.change() != Choice.Change.NONE);
    return Stream.of(
            actions(),
            changes ? today() : "",
            changes ? worth() : "",
            "There is %s that this costs within %s of the best plan allowed."
                .formatted(
                    UncertaintyText.chance(advice.chanceWithinTolerance()),
                    Numbers.percent(study.terms().tolerance())))
        .filter(sentence -> !sentence.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /** A policy as a table's cell. */
  public static String brief(Policy policy, UsageUnit unit) {
    return switch (policy.action()) {
      case RENEW_AT_AGE -> "Renew at " + Phrases.age(AdviceStudy.rough(policy.interval(), 3), unit);
      case OVERHAUL_EVERY ->
          "Overhaul every " + Phrases.age(AdviceStudy.rough(policy.interval(), 3), unit);
      case RUN_TO_FAILURE -> "Run to failure";
    };
  }

  String brief(Policy policy) {
    return brief(policy, study.unit());
  }

  private String actions() {
    List<Choice> choices = study.advice().choices();
    if (choices.stream()
        .allMatch(
            choice ->
                choice.policy().equals(choices.get(0).policy())
                    && choice.change() == choices.get(0).change())) {
      return action(choices.get(0));
    }
    if (choices.size() > MOST_SITES_NAMED) {
      Choice soonest =
          choices.stream()
              .min(Comparator.comparingDouble(choice -> choice.policy().interval()))
              .orElseThrow();
      return "Give each site its own plan, as in the table below. %s has the shortest interval. %s"
          .formatted(study.name(soonest), action(soonest));
    }
    return choices.stream()
        .map(choice -> study.name(choice) + ": " + action(choice))
        .collect(Collectors.joining(" "));
  }

  private String action(Choice choice) {
    Policy policy = choice.policy();
    if (!policy.planned()) {
      return choice.change() == Choice.Change.NONE
          ? "Change nothing: run to failure, and repair as it comes."
          : "Stop the planned work, and run to failure.";
    }
    boolean byAge = policy.action() == Policy.Action.RENEW_AT_AGE;
    String text =
        switch (choice.change()) {
          case NONE ->
              byAge
                  ? "Change nothing: go on renewing at about %s of age."
                  : "Change nothing: go on overhauling about every %s.";
          case LENGTHEN ->
              choice.heldBy() == Limit.STEP
                  ? (byAge
                      ? "Lengthen by a step: renew at %s of age, then look again."
                      : "Lengthen by a step: overhaul every %s, then look again.")
                  : (byAge ? "Renew later, at %s of age." : "Overhaul less often, every %s.");
          case SHORTEN -> byAge ? "Renew sooner, at %s of age." : "Overhaul more often, every %s.";
          default -> byAge ? "Renew at %s of age, before it fails." : "Overhaul every %s.";
        };
    return text.formatted(study.age(AdviceStudy.rough(policy.interval(), 3)));
  }

  private String today() {
    Policy present = study.advice().present();
    List<Choice> choices = study.advice().choices();
    if (choices.stream()
        .anyMatch(
            choice ->
                choice.present().planned() != present.planned()
                    || Math.abs(choice.present().interval() / present.interval() - 1) > 0.2)) {
      return "Today's practice differs by site, as the table shows.";
    }
    return switch (present.action()) {
      case RENEW_AT_AGE ->
          "Today it is renewed at about %s."
              .formatted(study.age(AdviceStudy.rough(present.interval(), 3)));
      case OVERHAUL_EVERY ->
          "Today it is overhauled about every %s."
              .formatted(study.age(AdviceStudy.rough(present.interval(), 3)));
      case RUN_TO_FAILURE -> "Today it runs to failure.";
    };
  }

  private String worth() {
    Advice advice = study.advice();
    double saving = advice.saving();
    if (saving > 0) {
      String share = Numbers.percent(AdviceStudy.rough(saving / advice.presentCostRate(), 2));
      return study.usagePerYear() > 0
          ? "The change saves about %s a year, or %s of today's cost."
              .formatted(Numbers.format(AdviceStudy.rough(saving * study.usagePerYear(), 2)), share)
          : "The change saves about %s of today's cost.".formatted(share);
    }
    if (advice.present().planned()) {
      return "No saving can be shown for the change.";
    }
    long months = Math.round(12 * advice.yearsUntilDue());
    return "It saves nothing yet, as most of the fleet is still young. "
        + (months > 0
            ? "The work would begin about %s after the last record."
                .formatted(Numbers.count(months, "month"))
            : "The work would begin with the oldest units.");
  }
}
