package org.fleetlife.kind.maintenanceadvice;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fleetlife.kind.examination.Fleet;
import org.fleetlife.kind.uncertainty.UncertaintyText;
import org.fleetlife.model.advice.Advice;
import org.fleetlife.model.advice.Belief;
import org.fleetlife.model.advice.Choice;
import org.fleetlife.model.advice.Costs;
import org.fleetlife.model.advice.Limit;
import org.fleetlife.model.advice.RatePattern;
import org.fleetlife.model.advice.Repairs;
import org.fleetlife.report.Numbers;

/** Why the advice is what it is, in a depot's words. */
final class AdviceReasons {
  private static final List<String> FRACTIONS =
      List.of("half", "a third", "a quarter", "a fifth", "a sixth");
  private static final List<String> MULTIPLES =
      List.of("twice", "three times", "four times", "five times", "six times");

  private final AdviceCase facts;
  private final Advice advice;
  private final RatePattern pattern;

  AdviceReasons(AdviceCase facts, Advice advice) {
    this.facts = facts;
    this.advice = advice;
    pattern = advice.pattern();
  }

  List<String> all() {
    List<String> reasons = new ArrayList<>();
    double burst = advice.belief().burst();
    if (burst > 0) {
      reasons.add(
          "Failures come in bursts. Those within %s of another are taken as part of it, and add to its cost."
              .formatted(facts.about(burst)));
    }
    repairs().ifPresent(reasons::add);
    sites().ifPresent(reasons::add);
    WeakBatch.inWords(facts.exam(), advice).ifPresent(reasons::add);
    reasons.addAll(ageing());
    reasons.add(costs());
    MaintenanceAdviceInput.Scheduled scheduled = facts.input().scheduled();
    if (scheduled != null && facts.input().presentInterval() == null) {
      reasons.add(
          "Today's practice is the fixed schedule “%s”, which renews it every %s."
              .formatted(scheduled.name(), facts.age(scheduled.interval())));
    }
    advice.choices().stream()
        .flatMap(choice -> prudence(choice).stream())
        .distinct()
        .limit(3)
        .forEach(reasons::add);
    if (facts.input().concernsSafety()
        && advice.choices().stream().noneMatch(choice -> choice.heldBy() == Limit.FIXED)) {
      reasons.add(
          "It is marked safety-critical. This advice weighs money alone, so keep any work that"
              + " safety calls for.");
    }
    return reasons;
  }

  private Optional<String> repairs() {
    Belief belief = advice.belief();
    Repairs repairs = belief.repairs();
    if (repairs.mixed()) {
      return Optional.of(
          "The log marks about %s of the repairs as renewals. Those start the age again, and the others do not."
              .formatted(fraction(repairs.renewingShare())));
    }
    if (repairs.equals(belief.logged()) || facts.exam().renewsSets()) {
      return Optional.empty();
    }
    if (bursts()) {
      return Optional.of(
          "Failures come in bursts: one is often soon followed by another. The time since the last"
              + " failure says more than the age does. That can hide the slow wear of one part, so"
              + " ask about each component too.");
    }
    if (repairs.ageKept() == 0) {
      return Optional.of(
          "Repairs act as renewals, though the log does not mark them. So count the age from the"
              + " last failure.");
    }
    return Optional.of(
        repairs.ageKept() == 1
            ? "Repairs leave the age as it was, though the log marks them as renewals. So only"
                + " planned work starts the count again."
            : "A repair takes away about %s of the age, so only planned work makes it as new."
                .formatted(Numbers.percent(1 - repairs.ageKept())));
  }

  /** A risk that falls after every failure and never rises is clustering, not renewal. */
  private boolean bursts() {
    Belief belief = advice.belief();
    return belief.repairs().ageKept() < belief.logged().ageKept()
        && pattern.early() != null
        && (pattern.wear() == null || !pattern.wear().proven());
  }

  private Optional<String> sites() {

    if (!advice.livesDiffer()) {
      return Optional.empty();
    }
    Fleet fleet = facts.exam().fleet();
    List<Integer> ranked =
        IntStream.range(0, fleet.sites().size())
            .boxed()
            .sorted(Comparator.comparingDouble(group -> timesAsLong(group, 0)))
            .toList();
    int worst = ranked.get(0);
    int best = ranked.get(ranked.size() - 1);
    RatePattern.Wear wear = pattern.wear();
    return Optional.of(
        (wear != null && wear.proven()
                ? "%s wears %s as fast as %s."
                : "%s fails %s as soon as %s.")
            .formatted(fleet.name(worst), multiple(timesAsLong(best, worst)), fleet.name(best)));
  }

  /** The lives of one group against those of another, by the middle draw. */
  private double timesAsLong(int group, int other) {
    return Advice.median(
        advice.draws().stream()
            .mapToDouble(
                draw -> draw.factor().applyAsDouble(group) / draw.factor().applyAsDouble(other))
            .toArray());
  }

  private List<String> ageing() {
    String where =
        advice.livesDiffer()
            ? " These ages are for " + facts.exam().fleet().name(advice.mostFailing()) + "."
            : "";
    List<String> reasons = new ArrayList<>();
    RatePattern.Early early = pattern.early();
    if (early != null && !bursts()) {
      reasons.add(
          (advice.belief().repairs().ageKept() == 0
              ? "About %s fail early, within some %s. Renewing brings that risk back."
                  .formatted(fraction(-Math.expm1(-early.excess())), facts.about(early.by()))
              : "New or overhauled, it has about %s extra failures in its first %s. Each overhaul brings those back."
                  .formatted(Numbers.format(early.excess(), 2), facts.about(early.by()))));
    }
    if (pattern.quietUntil() > 0) {
      reasons.add("Hardly any fail before " + facts.about(pattern.quietUntil()) + ".");
    }
    RatePattern.Wear wear = pattern.wear();
    if (wear == null && early == null && pattern.levelsOff() > 0) {
      reasons.add(
          "Failures come faster up to about %s, and then no faster."
                  .formatted(facts.about(pattern.levelsOff()))
              + where);
    } else if (wear == null && renewsSooner()) {
      reasons.add("The risk rises toward the advised age, though not at the greatest ages seen.");
    } else if (wear == null) {
      reasons.add(
          bursts() && advice.choices().stream().noneMatch(choice -> choice.policy().planned())
              ? "The risk does not rise again after a burst, so there is no age at which to act."
              : "It shows no wear at the ages seen: failures come no faster as it ages.");
    } else if (wear.proven()) {
      reasons.add(
          "It wears: failures come %s as often at %s as at %s."
                  .formatted(
                      multiple(wear.ratio()), facts.about(wear.to()), facts.about(wear.from()))
              + where);
    } else {
      reasons.add("It may wear, but the records do not prove that.");
    }
    return reasons;
  }

  private boolean renewsSooner() {
    return advice.choices().stream()
        .map(Choice::change)
        .anyMatch(change -> change == Choice.Change.START || change == Choice.Change.SHORTEN);
  }

  private String costs() {
    Costs costs = requireNonNull(facts.exam().prices()).costs();
    return "A failure costs %s, and planned work %s."
            .formatted(Numbers.format(costs.failure()), Numbers.format(costs.planned()))
        + (costs.failure() <= costs.planned()
                && advice.belief().repairs().ageKept() == 0
                && !bursts()
                && !advice.present().planned()
            ? " As a repair renews it for no more, planned work can save nothing."
            : "");
  }

  private Optional<String> prudence(Choice choice) {
    if (facts.exam().frozen()) {
      return Optional.empty();
    }
    if (choice.lacksEvidence() && choice.present().planned() && choice.chanceBeatsToday() < 0.9) {
      return Optional.of(
          "About %s might be cheaper, but with %s that is too unsure to change today's interval."
              .formatted(
                  facts.about(choice.bestInterval()),
                  UncertaintyText.chance(choice.chanceBeatsToday())));
    }
    if (choice.heldBy() == Limit.STEP) {
      return Optional.of(
          "With work planned today, the log shows little of life without it. A longer interval may"
              + " be better still, but only a step at a time can show that safely.");
    }
    MaintenanceAdviceInput.Scheduled mandatory = facts.input().mandatory();
    if (choice.heldBy() == Limit.FIXED && mandatory != null) {
      return Optional.of(
          "The fixed schedule “%s” is mandatory, so the work is neither lengthened nor stopped, though money alone might favour that."
              .formatted(mandatory.name()));
    }
    if (choice.heldBy() == Limit.FIXED) {
      return Optional.of(
          facts.input().concernsSafety()
              ? "It is marked safety-critical, so its planned work is neither lengthened nor"
                  + " stopped, though money alone might favour that."
              : "It is mostly renewed with the whole unit, so only the advice for the whole unit"
                  + " can lengthen that interval.");
    }
    return !choice.policy().planned()
            && !choice.present().planned()
            && choice.chancePays() > 0.5
            && choice.chancePays() < 0.9
        ? Optional.of(
            "Planned work at about %s might pay, but with %s that is too unsure to start it."
                .formatted(
                    facts.about(choice.bestInterval()),
                    UncertaintyText.chance(choice.chancePays())))
        : Optional.empty();
  }

  private static String fraction(double share) {
    int parts = (int) Math.round(1 / share);
    return parts >= 2 && parts - 2 < FRACTIONS.size() && Math.abs(parts * share - 1) < 0.12
        ? FRACTIONS.get(parts - 2)
        : Numbers.percent(Numbers.rounded(share, share < 0.1 ? 1 : 2));
  }

  private static String multiple(double ratio) {
    if (!(ratio < 100)) {
      return "over 100 times";
    }
    int whole = (int) Math.round(ratio);
    return whole >= 2 && whole - 2 < MULTIPLES.size() && Math.abs(ratio / whole - 1) < 0.1
        ? MULTIPLES.get(whole - 2)
        : Numbers.format(ratio, 2) + " times";
  }
}
