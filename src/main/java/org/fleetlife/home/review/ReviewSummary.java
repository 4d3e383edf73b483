package org.fleetlife.home.review;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.TypePanel;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Tone;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Viewer;

/** The latest review in brief, for the home page and for a type's page. */
@Singleton
public class ReviewSummary implements TypePanel {
  private static final int ROWS = 5;

  private final ReviewStore store;
  private final Viewer viewer;

  ReviewSummary(ReviewStore store, Viewer viewer) {
    this.store = store;
    this.viewer = viewer;
  }

  public void addTo(Page page) {
    long latest = store.latest();
    if (latest == 0) {
      page.add(Blocks.heading("What would save money?", List.of()))
          .add(
              Blocks.text(
                  "The fleet review works out what to change for every type and component, and"
                      + " ranks the changes by their saving a year."))
          .add(Blocks.button("Review the fleet", "/fleet-reviews"));
      return;
    }
    FleetReview review = store.get(latest);
    boolean done = review.status() == FleetReview.Progress.DONE;
    page.add(
        Blocks.heading(
            "What would save money?", List.of(Link.to("Open the fleet review", review.path()))));
    if (review.earlierMethod()) {
      page.add(Blocks.notice(Tone.CAUTION, FleetReview.RUN_AGAIN))
          .add(Blocks.button("Review the fleet again", "/fleet-reviews"));
      return;
    }
    page.add(
            Blocks.notice(
                review.tone(),
                done
                    ? review.summary() + " Reviewed on " + Dates.day(review.startedAt()) + "."
                    : "A review is under way."))
        .add(
            Blocks.table(
                ReviewTable.of(
                    "", review.items().stream().filter(ReviewItem::counted).limit(ROWS).toList()),
                ""));
  }

  @Override
  public int order() {
    return 2;
  }

  @Override
  public void addTo(Page page, EquipmentType type) {
    long latest = store.latestOf(type.id);
    List<Link> links = new ArrayList<>();
    if (viewer.runsStudies()) {
      links.add(Link.to("Stated costs and answers", type.path() + "/costs"));
    }
    if (latest > 0) {
      links.add(Link.to("Open the fleet review", "/fleet-reviews/" + latest));
    }
    FleetReview review = latest == 0 ? null : store.get(latest);
    List<ReviewItem> items =
        review == null
            ? List.of()
            : review.items().stream().filter(item -> item.typeId() == type.id).toList();
    page.add(Blocks.heading("Advice", links));
    if (review != null && review.earlierMethod()) {
      page.add(Blocks.notice(Tone.CAUTION, FleetReview.RUN_AGAIN));
    }
    page.add(
        Blocks.table(
            ReviewTable.of("", items),
            "No fleet review has covered this type yet. “Get advice” asks about it now."));
  }
}
