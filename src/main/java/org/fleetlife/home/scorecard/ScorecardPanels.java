package org.fleetlife.home.scorecard;

import static java.util.Objects.requireNonNull;

import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.TypePanel;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.home.due.job.Schedule;
import org.fleetlife.home.due.job.Schedules;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.report.Axis;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Point;
import org.fleetlife.report.Series;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.sql.Where;
import org.fleetlife.study.Study;
import org.fleetlife.study.StudyStatus;
import org.fleetlife.study.page.StudyBlocks;
import org.fleetlife.study.page.StudyPanel;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Viewer;

/** Scorecards on a study's page, on a type's page and on the manager's home page. */
@Singleton
public class ScorecardPanels implements StudyPanel, TypePanel {
  private static final List<String> HEADINGS =
      List.of("Plan", "Scorecard", "What the records show");

  private final Promises promises;
  private final Scorecards scorecards;
  private final Schedules schedules;
  private final Viewer viewer;

  ScorecardPanels(Promises promises, Scorecards scorecards, Schedules schedules, Viewer viewer) {
    this.promises = promises;
    this.viewer = viewer;
    this.schedules = schedules;
    this.scorecards = scorecards;
  }

  @Override
  public List<TemplateInstance> blocks(Study study) {
    if (study.status() != StudyStatus.APPROVED || !promises.isMadeBy(study)) {
      return List.of();
    }
    List<TemplateInstance> blocks = new ArrayList<>();
    for (Scorecards.Checked checked :
        scorecards.approved(new Where().and("s.id = ?", study.id()))) {
      blocks.add(
          Blocks.heading(
              "Scorecard: has it come true?",
              List.of(
                  Link.to(
                      "About the scorecard",
                      "/help/guide/manager.md#see-whether-a-plan-came-true"))));
      Scorecard card = checked.card();
      Tone tone = card == null ? Tone.INFO : requireNonNull(card.badge().tone());
      if (card != null && tone == Tone.GOOD && !reservations(checked, card).isEmpty()) {
        blocks.add(Blocks.notice(tone, card.summary()));
        blocks.add(Blocks.notice(Tone.CAUTION, reservations(checked, card)));
      } else {
        blocks.add(Blocks.notice(tone, words(checked)));
      }
      if (card != null && card.callsBack() && viewer.runsStudies()) {
        blocks.add(
            Blocks.button(
                "Ask again with every record up to today", study.path() + "/rerun?upToToday=true"));
      }
      if (card != null && card.usage() > 0) {
        blocks.add(Blocks.figures(figures(card, study.content().usageUnit())));
        blocks.add(StudyBlocks.pictures(List.of(Blocks.picture(chart(card)).render())));
      }
    }
    return blocks;
  }

  @Override
  public Optional<String> objection(Study study) {
    return callingBack(study).map(card -> "Its scorecard calls for another look at this plan.");
  }

  private Optional<Scorecard> callingBack(Study study) {
    return study.status() == StudyStatus.APPROVED
        ? scorecards.last(study.id()).filter(Scorecard::callsBack)
        : Optional.empty();
  }

  @Override
  public void warnOn(Page page, Study study) {
    callingBack(study)
        .ifPresent(
            card -> {
              Tone tone = requireNonNull(card.badge().tone());
              page.badge(card.badge().text(), tone)
                  .add(
                      Blocks.notice(
                          tone,
                          "The answer below is as it was saved. Its scorecard, further down, calls"
                              + " for another look at this plan."));
            });
  }

  @Override
  public int order() {
    return 1;
  }

  @Override
  public void addTo(Page page, EquipmentType type) {
    List<List<Cell>> rows =
        new ArrayList<>(table(plans(new Where().and("s.type_ids[1] = ?", type.id))).rows());
    for (Schedules.Approved each : schedules.approved()) {
      Schedule schedule = each.schedule();
      if (each.stands()
          && schedule != null
          && schedule.type().id() == type.id
          && each.plan().work().countsDays()) {
        rows.add(
            List.of(
                Cell.link(each.title(), Study.path(each.studyId())),
                Cell.text(""),
                Cell.text("This kind of plan has no scorecard.")));
      }
    }
    page.add(
            Blocks.heading(
                "Plans in force",
                List.of(
                    Link.to(
                        "Its due work", Params.NONE.with("type", type.name).appendedTo("/due")))))
        .add(Blocks.table(Table.of("", HEADINGS, rows), "No plan is in force for this type."));
  }

  /** The plans that no longer hold, or whose advice would now change. */
  public void addDoubtful(Page page) {
    List<Scorecards.Checked> all = plans(new Where());
    long waiting = all.stream().filter(each -> !each.current() && !each.recent()).count();
    Table table =
        table(all.stream().filter(each -> each.card() != null && each.card().callsBack()).toList());
    page.add(Blocks.heading("Plans to look at again", List.of()))
        .add(
            Blocks.table(
                waiting == 0
                    ? table
                    : table.withNote(
                        "Still being checked against the latest records: "
                            + Numbers.count(waiting, "plan")
                            + "."),
                all.isEmpty()
                    ? "No plan with a scorecard is in force."
                    : "No approved plan is known to have gone wrong."));
  }

  /** Those that have been withdrawn or ended are left out. */
  private List<Scorecards.Checked> plans(Where where) {
    return scorecards.approved(schedules.standing(where)).stream()
        .filter(each -> !each.current() || each.card() != null || !each.obstacle().isEmpty())
        .toList();
  }

  private static Table table(List<Scorecards.Checked> plans) {
    return Table.of(
        "",
        HEADINGS,
        plans.stream()
            .map(
                each ->
                    List.of(
                        Cell.link(each.title(), Study.path(each.studyId())),
                        each.card() == null ? Cell.text("") : each.card().badge(),
                        Cell.text(words(each))))
            .toList());
  }

  private static String words(Scorecards.Checked checked) {
    Scorecard card = checked.card();
    if (card == null) {
      return checked.obstacle().isEmpty()
          ? "The scorecard is being worked out. Look again in a minute."
          : "There is no scorecard. " + checked.obstacle();
    }
    return Phrases.sentences(card.summary(), reservations(checked, card));
  }

  private static String reservations(Scorecards.Checked checked, Scorecard card) {
    return Phrases.sentences(
        String.join(" ", card.warnings()),
        card.changedAdvice(),
        checked.current() ? "" : "The latest records are not yet counted.");
  }

  private static List<Figure> figures(Scorecard card, UsageUnit unit) {
    return List.of(
        Figure.of("Failures since", Cell.count(card.observedFailures()), "")
            .withNote("in " + Phrases.age(card.usage(), unit)),
        Figure.of("Failures expected", card.expectedFailures(), "")
            .within(card.band().get(0), card.band().get(1), "by chance, 99 times in 100"),
        Figure.of("Planned work in its window", Cell.percent(card.shareInWindow()), "")
            .withNote("of " + Numbers.count(card.plannedJobs(), "job")),
        Figure.of("Spent", card.spentCostRate(), "per " + unit.singular())
            .withNote(
                card.expectedCostRate() == null
                    ? ""
                    : Numbers.format(card.expectedCostRate()) + " expected under the plan"));
  }

  private static Chart chart(Scorecard card) {
    List<Scorecard.Stage> stages =
        Stream.concat(
                Stream.of(new Scorecard.Stage(card.dataEnd(), 0, 0, 0, 0)), card.stages().stream())
            .toList();
    return new Chart(
        "Failures since, against the prediction",
        "The prediction allows for the ages and the usage that the units really had. The plan holds"
            + " while the count ends inside the band.",
        Axis.of("Date", Axis.Scale.DATE),
        Axis.fromZero("Failures"),
        List.of(
            new Series(
                "Predicted band",
                Series.Style.BAND,
                0,
                stages.stream()
                    .map(
                        stage ->
                            new Point((double) stage.day().toEpochDay(), stage.low(), stage.high()))
                    .toList()),
            new Series("Expected", Series.Style.DASHED, 0, line(stages, Scorecard.Stage::expected)),
            new Series("Observed", Series.Style.LINE, 1, line(stages, Scorecard.Stage::observed))),
        List.of());
  }

  private static List<Point> line(
      List<Scorecard.Stage> stages, ToDoubleFunction<Scorecard.Stage> failures) {
    return stages.stream()
        .map(stage -> new Point((double) stage.day().toEpochDay(), failures.applyAsDouble(stage)))
        .toList();
  }
}
