package org.fleetlife.kind.maintenanceadvice;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.kind.decision.Plans;
import org.fleetlife.model.advice.Advice;
import org.fleetlife.model.advice.Choice;
import org.fleetlife.model.advice.Policy;
import org.fleetlife.model.maintenance.Range;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Picture;
import org.fleetlife.report.Table;
import org.fleetlife.study.Plan;
import org.jspecify.annotations.Nullable;

/** Advice that rests on the weighed laws of life. */
record AdviceStudy(AdviceCase facts, Advice advice) implements Recommendation {
  @Override
  public List<MaintenanceAdviceResult.SitePlan> plans() {
    return advice.choices().stream()
        .flatMap(choice -> sites(choice).map(site -> plan(site, choice)))
        .toList();
  }

  @Override
  public MaintenanceAdviceResult.PresentPractice present() {
    Policy present = advice.present();
    return new MaintenanceAdviceResult.PresentPractice(
        present.action().code(),
        Numbers.finiteOrNull(present.interval()),
        advice.presentCostRate());
  }

  @Override
  public double costRate() {
    return advice.costRate();
  }

  @Override
  public Range savingBounds() {
    return advice.savingBounds();
  }

  @Override
  public double chanceWithinTolerance() {
    return advice.chanceWithinTolerance();
  }

  @Override
  public boolean chose() {
    return !facts.exam().frozen();
  }

  @Override
  public @Nullable Plan plan() {
    Policy any =
        advice.choices().stream()
            .map(Choice::policy)
            .filter(Policy::planned)
            .findFirst()
            .orElse(null);
    if (any == null) {
      return null;
    }
    boolean byAge = any.action() == Policy.Action.RENEW_AT_AGE;
    Plan.Work work = byAge ? Plan.Work.MAINTENANCE : Plan.Work.OVERHAUL;
    Plan.Restart restart =
        !byAge
            ? Plan.Restart.PLANNED_WORK
            : advice.belief().repairs().mixed()
                ? Plan.Restart.ANY_RENEWAL
                : Plan.Restart.EVERY_FAILURE;
    Map<String, Long> ids = facts.input().siteIds();
    Plan first = null;
    List<Plan.AtSite> bySite = new ArrayList<>();
    for (Choice choice : advice.choices()) {
      if (choice.policy().planned()) {
        Plan own = Plans.of(work, choice.policy().interval(), choice.window());
        first = requireNonNullElse(first, own);
        sites(choice)
            .flatMap(site -> Stream.ofNullable(ids.get(site)))
            .forEach(
                id ->
                    bySite.add(new Plan.AtSite(id, own.interval(), own.earliest(), own.latest())));
      }
    }
    return new Plan(
        work,
        requireNonNull(first).interval(),
        first.earliest(),
        first.latest(),
        restart,
        advice.apart() ? bySite : null);
  }

  @Override
  public String actions() {
    return new AdviceSentence(facts, advice).actions();
  }

  @Override
  public String noSaving() {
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

  @Override
  public List<String> reasons() {
    return new AdviceReasons(facts, advice).all();
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (advice.belief().repairsWeight() < 0.9) {
      warnings.add(
          "The records do not settle how much of the age a repair takes away: the view used here has %s of the weight. Mark on each failure whether the part was replaced."
              .formatted(Numbers.percent(Numbers.rounded(advice.belief().repairsWeight(), 2))));
    }
    advice.choices().stream()
        .filter(
            choice ->
                choice.policy().planned()
                    && !choice.present().planned()
                    && choice.policy().interval() > 1.01 * choice.prospects().greatest())
        .findFirst()
        .ifPresent(
            choice ->
                warnings.add(
                    "The interval of %s lies beyond the greatest age seen, %s, so it assumes that wear goes on as it has. Ask again as units near it."
                        .formatted(
                            facts.age(choice.policy().interval()),
                            facts.age(choice.prospects().greatest()))));
    return warnings;
  }

  @Override
  public List<Figure> figures() {
    Choice only = advice.choices().get(0);
    if (advice.apart() || !only.policy().planned()) {
      return List.of();
    }
    Figure interval =
        Figure.of(
            only.policy().action() == Policy.Action.RENEW_AT_AGE ? "Renew at" : "Overhaul every",
            Numbers.rounded(only.policy().interval(), 3),
            facts.unit().symbol());
    return facts.hasWindow(only) ? List.of(interval, window(only)) : List.of(interval);
  }

  @Override
  public List<Picture> charts() {
    return new AdviceCharts(facts, advice).all();
  }

  @Override
  public List<Table> tables() {
    AdviceSentence words = new AdviceSentence(facts, advice);
    String per = " per " + facts.unit().singular();
    Table table =
        Table.of(
            "The plan against today's practice",
            List.of(
                "Site",
                "Today",
                "Advised",
                "Window (" + facts.unit().symbol() + ")",
                "Today's cost" + per,
                "Advised cost" + per),
            advice.choices().stream()
                .map(
                    choice ->
                        List.of(
                            Cell.text(advice.apart() ? facts.name(choice) : "All sites"),
                            Cell.text(words.brief(choice.present())),
                            Cell.text(words.brief(choice.policy())),
                            facts.hasWindow(choice) ? window(choice).value() : Cell.text(""),
                            Cell.number(
                                Advice.median(choice.prospects().costsToday(choice.present()))),
                            Cell.number(Advice.median(choice.advisedCosts()))))
                .toList());
    return List.of(
        facts.usagePerYear() > 0
            ? table.withNote(
                "The saving is for a usage of "
                    + facts.age(facts.usagePerYear())
                    + " a year over the whole fleet.")
            : table);
  }

  private Figure window(Choice choice) {
    Range window = choice.window();
    return Phrases.window(
        new Range(
                Numbers.rounded(window.low(), 3),
                Double.isFinite(window.high()) ? Numbers.rounded(window.high(), 3) : window.high())
            .ends(),
        facts.tolerance(),
        facts.unit());
  }

  private Stream<String> sites(Choice choice) {
    return advice.apart()
        ? facts.exam().fleet().sites().get(choice.groups().get(0)).stream()
        : Stream.of("");
  }

  private static MaintenanceAdviceResult.SitePlan plan(String site, Choice choice) {
    Policy policy = choice.policy();
    return new MaintenanceAdviceResult.SitePlan(
        site.isEmpty() ? null : site,
        policy.action().code(),
        Numbers.finiteOrNull(policy.interval()),
        policy.planned() ? choice.window().ends() : null,
        choice.change().name().toLowerCase(Locale.ROOT));
  }
}
