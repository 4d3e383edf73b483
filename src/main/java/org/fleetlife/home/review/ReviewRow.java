package org.fleetlife.home.review;

import org.fleetlife.report.Cell;
import org.fleetlife.study.Kinds;
import org.fleetlife.study.Study;
import org.fleetlife.web.Link;
import org.fleetlife.web.Params;
import org.fleetlife.web.Viewer;
import org.jspecify.annotations.Nullable;

/**
 * A row of a review in the words of its page.
 *
 * @param reasonsPath the saved study, or the advice with its charts; empty if the viewer may see
 *     neither
 * @param mend where what it lacks is mended, if that is not on this page
 */
public record ReviewRow(
    ReviewItem item,
    Cell saving,
    Cell sureness,
    String reasonsPath,
    @Nullable Link mend,
    boolean asksFailureCost,
    boolean asksPlannedCost,
    boolean asksStart) {

  static ReviewRow of(FleetReview review, ReviewItem item, Viewer viewer) {
    Params records = Params.NONE.with("type", item.type()).with("component", item.component());
    String advice =
        viewer.runsStudies()
            ? records.with("site", review.site()).appendedTo("/studies/new/" + Kinds.ADVICE)
            : "";
    Link mend = null;
    if (item.lacks().contains(Lack.SOUND_RECORDS)) {
      mend = Link.to("Open the data quality page", "/types/" + item.typeId() + "/quality");
    } else if (item.lacks().contains(Lack.FAILURES)) {
      mend = Link.to("See its events", records.appendedTo("/events"));
    }
    return new ReviewRow(
        item,
        ReviewTable.saving(item),
        ReviewTable.sureness(item),
        item.studyId() == null ? advice : Study.path(item.studyId()),
        mend,
        viewer.runsStudies() && item.lacks().contains(Lack.FAILURE_COST),
        viewer.runsStudies() && item.lacks().contains(Lack.PLANNED_COST),
        viewer.entersRecords() && item.lacks().contains(Lack.START_OF_LOG));
  }
}
