package org.fleetlife.home.review;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.fleetlife.home.due.job.Schedules;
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

  private final Schedules schedules;
  private final Viewer viewer;

  ReviewSheet(Schedules schedules, Viewer viewer) {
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
        List<ReviewRow> lacking,
        boolean maySave,
        String note);

    static native TemplateInstance reviewProgress(int done, int total);
  }

  Page of(FleetReview review, @Nullable Refusal refusal) {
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
                      Tone.GOOD,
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
    int number = Paging.of(Params.query()).page();
    List<Schedules.Approved> plans = schedules.approved();
    List<ReviewRow> rows =
        review.items().stream()
            .skip((number - 1L) * ROWS_PER_PAGE)
            .limit(ROWS_PER_PAGE)
            .map(item -> ReviewRow.of(review, item, plans, viewer))
            .toList();
    return page.add(
            Templates.review(
                review,
                rows.stream()
                    .filter(row -> row.item().action() != null && !row.item().provisional())
                    .toList(),
                rows.stream().filter(row -> row.item().provisional()).toList(),
                done
                    ? rows.stream().filter(row -> row.item().action() == null).toList()
                    : List.of(),
                done && viewer.runsStudies(),
                ReviewTable.COLUMNS
                    + (review.items().stream().anyMatch(ReviewTable::overlaps)
                        ? " " + ReviewTable.OVERLAP
                        : "")))
        .pager(number, review.items().size() > (long) number * ROWS_PER_PAGE);
  }
}
