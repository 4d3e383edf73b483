package org.fleetlife.kind.maintenanceadvice;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.kind.uncertainty.UncertaintyText;
import org.fleetlife.model.advice.Advice;
import org.fleetlife.model.advice.Choice;
import org.fleetlife.model.advice.Limit;
import org.fleetlife.model.advice.Policy;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/** The advice in words: what to do, and what is done today. */
public final class AdviceSentence {
  /** With more plans than this, the table gives them. */
  private static final int MOST_SITES_NAMED = 3;

  /** No log is so whole, and no cost so exact, that more could be claimed. */
  private static final double SUREST = 0.95;

  /** With so many planned jobs on record, nobody would say that it runs to failure. */
  private static final int ROUTINE_JOBS = 3;

  private final AdviceCase facts;
  private final Advice advice;

  AdviceSentence(AdviceCase facts, Advice advice) {
    this.facts = facts;
    this.advice = advice;
  }

  String actions() {
    List<Choice.Change> changes = advice.choices().stream().map(Choice::change).toList();
    if (changes.stream().allMatch(change -> change == Choice.Change.NONE)) {
      return bySite();
    }
    return bySite()
        + " "
        + today()
        + (changes.contains(Choice.Change.LENGTHEN)
            ? " Parts that look worn should still be renewed."
            : "");
  }

  /** A chance of advice as a figure. */
  @API(status = INTERNAL)
  public static Cell chance(double share) {
    return share > SUREST
        ? new Cell("over " + Numbers.percent(SUREST), share, null, null)
        : UncertaintyText.cell(share);
  }

  /** An action of a result as a table's cell. */
  @API(status = INTERNAL)
  public static String brief(
      String action, @Nullable Double interval, long otherPlannedJobs, UsageUnit unit) {
    if (interval != null) {
      return brief(Policy.of(Policy.Action.withCode(action), interval), unit);
    }
    if (action.equals(MaintenanceAdviceResult.ON_CONDITION)) {
      return "Renew on condition";
    }
    return otherPlannedJobs >= ROUTINE_JOBS ? "No set renewal" : brief(Policy.RUN_TO_FAILURE, unit);
  }

  /** A policy as a table's cell. */
  public static String brief(Policy policy, UsageUnit unit) {
    return switch (policy.action()) {
      case RENEW_AT_AGE -> "Renew at " + Phrases.age(Numbers.rounded(policy.interval(), 3), unit);
      case OVERHAUL_EVERY ->
          "Overhaul every " + Phrases.age(Numbers.rounded(policy.interval(), 3), unit);
      case RUN_TO_FAILURE -> "Run to failure";
    };
  }

  String brief(Policy policy) {
    return brief(
        policy.action().code(),
        Numbers.finiteOrNull(policy.interval()),
        facts.otherPlannedJobs(),
        facts.unit());
  }

  private String bySite() {
    List<Choice> choices = advice.choices();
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
          .formatted(facts.name(soonest), action(soonest));
    }
    return choices.stream()
        .map(choice -> facts.name(choice) + ": " + action(choice))
        .collect(Collectors.joining(" "));
  }

  private String action(Choice choice) {
    Policy policy = choice.policy();
    if (!policy.planned()) {
      return hasOtherWork()
          ? "Change nothing: keep today's planned work, and repair failures as they come."
          : "Change nothing: run to failure, and repair as it comes.";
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
    return text.formatted(facts.interval(policy.interval()));
  }

  private String today() {
    Policy present = advice.present();
    List<Choice> choices = advice.choices();
    if (choices.stream()
        .anyMatch(
            choice ->
                choice.present().planned() != present.planned()
                    || Math.abs(choice.present().interval() / present.interval() - 1) > 0.2)) {
      return "Today's practice differs by site, as the table shows.";
    }
    return switch (present.action()) {
      case RENEW_AT_AGE ->
          "Today it is renewed at about %s.".formatted(facts.interval(present.interval()));
      case OVERHAUL_EVERY ->
          "Today it is overhauled about every %s.".formatted(facts.interval(present.interval()));
      case RUN_TO_FAILURE ->
          hasOtherWork()
              ? "Today it has planned work, but no set age of renewal."
              : "Today it runs to failure.";
    };
  }

  private boolean hasOtherWork() {
    return facts.otherPlannedJobs() >= ROUTINE_JOBS;
  }
}
