package org.fleetlife.home.review;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.fleetlife.home.due.job.Schedules;
import org.fleetlife.kind.economiclife.EconomicLifeKind;
import org.fleetlife.model.Refusal;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Report;
import org.fleetlife.report.Tone;
import org.fleetlife.study.page.StudyBlocks;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;
import org.fleetlife.web.Viewer;
import org.jspecify.annotations.Nullable;

/** The page of one fleet review. */
@ApplicationScoped
class ReviewSheet {
  private static final int ROWS_PER_PAGE = 100;
  private static final int ROWS_UNFOLDED = 6;
  private static final int FINDINGS_DRAWN = 6;

  private final Schedules schedules;
  private final Outlooks outlooks;
  private final Viewer viewer;
  private final UnmeteredTypes unmetered;

  ReviewSheet(Schedules schedules, Outlooks outlooks, Viewer viewer, UnmeteredTypes unmetered) {
    this.outlooks = outlooks;
    this.unmetered = unmetered;
    this.schedules = schedules;
    this.viewer = viewer;
  }

  /** The templates of this page. */
  @CheckedTemplate(basePath = "home")
  static final class Templates {
    private Templates() {}

    static native TemplateInstance review(
        FleetReview review,
        List<ReviewRow> advised,
        List<ReviewRow> waiting,
        boolean maySave,
        String note);

    static native TemplateInstance findings(List<Trouble> drawn, List<Trouble> rest, String note);

    static native TemplateInstance withoutAdvice(
        FleetReview review, List<ReviewRow> first, List<ReviewRow> rest, String folded);

    static native TemplateInstance reviewProgress(int done, int total);
  }

  Page of(FleetReview review, @Nullable Refusal refusal) {
    Page page = top(review, refusal);
    unmetered.offerOn(page, review);
    return addRows(page, review);
  }

  private Page top(FleetReview review, @Nullable Refusal refusal) {
    boolean done = review.status() == FleetReview.Progress.DONE;
    Page page =
        Page.titled(review.title())
            .intro("Started by %s, %s".formatted(review.author(), Dates.format(review.startedAt())))
            .actionIf(done, Link.to("PDF", review.path() + "/export.pdf"))
            .actionIf(done, Link.to("xlsx", review.path() + "/export.xlsx"))
            .action(Link.to("All reviews", "/fleet-reviews/all"));
    if (refusal != null) {
      refusal.problems().forEach(problem -> page.add(Blocks.notice(Tone.BAD, problem.message())));
    }
    if (review.earlierMethod()) {
      page.add(Blocks.notice(Tone.CAUTION, FleetReview.RUN_AGAIN));
    }
    page.add(
        switch (review.status()) {
          case RUNNING -> Templates.reviewProgress(review.items().size(), review.subjects());
          case DONE ->
              StudyBlocks.outcome(
                  new Report(
                      review.items().isEmpty()
                          ? "There is nothing to review: no type has any events yet."
                          : review.summary(),
                      review.tone(),
                      List.of(),
                      List.of(),
                      List.of(),
                      List.of()),
                  List.of(),
                  List.of());
          case FAILED ->
              Blocks.notice(
                  Tone.BAD,
                  "This review was stopped before its end, so the list below is not whole.");
        });
    if (review.status() != FleetReview.Progress.RUNNING
        && (review.outdated() || review.earlierMethod() || !done)
        && viewer.runsStudies()) {
      page.add(
          Blocks.button(
              done && review.outdated()
                  ? "Records have changed: review the fleet again"
                  : "Review the fleet again",
              "/fleet-reviews"));
    }
    return page;
  }

  private Page addRows(Page page, FleetReview review) {
    boolean done = review.status() == FleetReview.Progress.DONE;
    int number = Paging.of(Params.query()).page();
    List<Schedules.Approved> plans = schedules.approved();
    List<ReviewRow> rows =
        review.items().stream()
            .skip((number - 1L) * ROWS_PER_PAGE)
            .limit(ROWS_PER_PAGE)
            .map(item -> ReviewRow.of(review, item, plans, viewer))
            .toList();
    Overview overview = outlooks.of(review.id(), review.items(), review.site());
    FleetReview.YearSpend spend = review.spend();
    if (spend != null && number == 1) {
      page.add(Blocks.heading("Where the money goes", List.of()))
          .add(Blocks.figures(spend.year().figures(spend.yearBefore())));
      String remarks = overview.remarks();
      if (!remarks.isEmpty()) {
        page.add(Blocks.text(remarks));
      }
      page.add(
          StudyBlocks.pictures(
              overview.paretos().stream().map(pareto -> pareto.block().render()).toList()));
    }
    page.add(
        Templates.review(
            review,
            rows.stream()
                .filter(row -> row.item().action() != null && !row.item().provisional())
                .toList(),
            rows.stream().filter(row -> row.item().provisional()).toList(),
            done && viewer.runsStudies(),
            ReviewTable.COLUMNS
                + (review.items().stream().anyMatch(ReviewTable::overlaps)
                    ? " " + ReviewTable.OVERLAP
                    : "")));
    if (spend != null && number == 1) {
      addFindings(page, overview);
    }
    List<ReviewRow> lacking =
        rows.stream().filter(row -> done && row.item().action() == null).toList();
    // One row is not worth folding.
    int shown = lacking.size() <= ROWS_UNFOLDED + 1 ? lacking.size() : ROWS_UNFOLDED;
    List<ReviewRow> rest = lacking.subList(shown, lacking.size());
    return page.add(
            Templates.withoutAdvice(
                review,
                lacking.subList(0, shown),
                rest,
                ReviewTable.folded(rest.stream().map(ReviewRow::item).toList())))
        .pager(number, review.items().size() > (long) number * ROWS_PER_PAGE);
  }

  private void addFindings(Page page, Overview overview) {
    List<Trouble> troubles = overview.troubles();
    int drawn = Math.min(FINDINGS_DRAWN, troubles.size());
    page.add(
        Templates.findings(
            troubles.subList(0, drawn),
            troubles.subList(drawn, troubles.size()),
            overview.searchNote()));
    overview
        .risingUpkeep()
        .forEach(
            (type, note) ->
                page.add(
                    Blocks.links(
                        type + ": " + note,
                        viewer.runsStudies()
                            ? List.of(
                                Link.to(
                                    "When should we replace these units?",
                                    Params.NONE
                                        .with("type", type)
                                        .appendedTo("/studies/new/" + EconomicLifeKind.ID)))
                            : List.of())));
  }
}
