package org.fleetlife.kind.maintenanceadvice;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.model.advice.Advice;
import org.fleetlife.model.advice.AgeLimit;
import org.fleetlife.model.advice.Costs;
import org.fleetlife.model.advice.Policy;
import org.fleetlife.model.maintenance.Range;
import org.fleetlife.report.Axis;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Marker;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Picture;
import org.fleetlife.report.Table;
import org.fleetlife.study.Plan;
import org.jspecify.annotations.Nullable;

/**
 * Advice for what is renewed because it looks worn. That work is never lengthened or stopped.
 *
 * @param limits null unless it is a single part that its repairs renew
 */
record ConditionStudy(AdviceCase facts, @Nullable AgeLimit limits) implements Recommendation {
  @Override
  public List<MaintenanceAdviceResult.SitePlan> plans() {
    AgeLimit advised = advised();
    return List.of(
        advised == null
            ? new MaintenanceAdviceResult.SitePlan(
                null, MaintenanceAdviceResult.ON_CONDITION, null, null, "none")
            : new MaintenanceAdviceResult.SitePlan(
                null,
                Policy.Action.RENEW_AT_AGE.code(),
                advised.limit(),
                advised.window().ends(),
                "start"));
  }

  @Override
  public MaintenanceAdviceResult.PresentPractice present() {
    return new MaintenanceAdviceResult.PresentPractice(
        MaintenanceAdviceResult.ON_CONDITION,
        null,
        limits == null ? facts.exam().recordedRate() : Advice.median(limits.today()));
  }

  @Override
  public double costRate() {
    return limits == null ? present().costRate() : Advice.median(limits.advised());
  }

  @Override
  public Range savingBounds() {
    return limits == null ? new Range(0, 0) : Advice.savingBounds(limits.today(), limits.advised());
  }

  @Override
  public double chanceWithinTolerance() {
    // With no limit to offer, today's habit is the only plan allowed.
    return limits == null ? 1 : limits.chanceWithin(facts.tolerance());
  }

  @Override
  public boolean chose() {
    return limits != null;
  }

  @Override
  public @Nullable Plan plan() {
    AgeLimit advised = advised();
    return advised == null
        ? null
        : new Plan(
            Plan.Work.MAINTENANCE,
            advised.limit(),
            advised.window().low(),
            advised.window().high(),
            Plan.Restart.EVERY_FAILURE,
            null);
  }

  @Override
  public String actions() {
    AgeLimit advised = advised();
    if (advised == null) {
      return facts.exam().oneAtATime()
          ? "Change nothing: go on renewing them one at a time."
          : "Change nothing: go on renewing what looks worn.";
    }
    Double today = facts.exam().brief().presentInterval();
    return "Go on renewing what looks worn, and also renew any that reaches %s of age. %s"
        .formatted(
            facts.age(advised.limit()),
            today == null || today.isInfinite()
                ? "Today there is no such limit."
                : "Today's limit is " + facts.age(today) + ".");
  }

  @Override
  public String noSaving() {
    return "No saving can be shown for the change.";
  }

  @Override
  public List<String> reasons() {
    String how =
        limits == null
            ? "The log does not follow one part from new to its end, so it cannot show whether an"
                + " age limit would pay."
            : advised() == null
                ? "No age limit on top of today's habit is shown to cost less."
                : "Enough of them still fail for an age limit to pay on top of today's habit.";
    Costs costs = requireNonNull(facts.exam().prices()).costs();
    return List.of(
        facts.exam().oneAtATime()
            ? "The jobs on record seem to be for single parts. If each renewed the whole set, give"
                + " the cost of that."
            : "Renewing on condition removes the parts that were about to fail, so the log cannot"
                + " show what would happen without it.",
        how,
        limits == null
            ? "A failure costs %s.".formatted(Numbers.format(costs.failure()))
            : "A failure costs %s, and a stop made for this part alone %s."
                .formatted(Numbers.format(costs.failure()), Numbers.format(costs.planned())));
  }

  @Override
  public List<String> warnings() {
    return advised() != null && requireNonNull(facts.exam().prices()).planned().recorded()
        ? List.of(
            "A stop made for this part alone is priced like the renewals on record. If it costs"
                + " more, give that as the cost of a planned renewal: the limit may then be later,"
                + " or not pay.")
        : List.of();
  }

  @Override
  public List<Figure> figures() {
    AgeLimit advised = advised();
    return advised == null
        ? List.of()
        : List.of(
            Figure.of("Renew at the latest at", advised.limit(), facts.unit().symbol()),
            Phrases.window(advised.window().ends(), facts.tolerance(), facts.unit()));
  }

  @Override
  public List<Picture> charts() {
    if (limits == null) {
      return List.of();
    }
    double today = present().costRate();
    double oldest = facts.exam().history().log().asLogged().greatest();
    List<Marker> markers = new ArrayList<>(List.of(Marker.atY("Today: no limit", today)));
    if (advised() != null) {
      markers.add(Marker.atX("Advised: " + facts.age(limits.limit()), limits.limit()));
    }
    return List.of(
        new Chart(
            "Cost against an age limit",
            "What failures, renewals on condition and the limit together would cost. The band holds"
                + " 90% of what the records leave plausible.",
            Axis.linear("Age limit (" + facts.unit().symbol() + ")").between(0.0, oldest),
            Axis.linear("Cost per " + facts.unit().singular()).between(0.0, 2 * today),
            AdviceCharts.banded(
                "Cost",
                Arrays.stream(limits.ages()).filter(age -> age <= oldest).toArray(),
                limits::costs),
            markers));
  }

  @Override
  public List<Table> tables() {
    return List.of();
  }

  /** Null where no limit is advised. */
  private @Nullable AgeLimit advised() {
    return limits != null && Double.isFinite(limits.limit()) ? limits : null;
  }
}
