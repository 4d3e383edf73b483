package org.fleetlife.home.review;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Objects;
import org.apiguardian.api.API;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.home.due.job.Schedule;
import org.fleetlife.home.due.job.Schedules;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.kind.maintenanceadvice.AdvicePanel;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Numbers;
import org.fleetlife.study.Kinds;
import org.fleetlife.study.Plan;
import org.fleetlife.study.Study;
import org.fleetlife.web.Field;
import org.fleetlife.web.Link;
import org.fleetlife.web.Params;
import org.fleetlife.web.Viewer;
import org.jspecify.annotations.Nullable;

/**
 * A row of a review in the words of its page.
 *
 * @param reasonsPath the saved study, or the advice with its charts; empty if the viewer may see
 *     neither
 * @param inForce the approved plans for the same equipment, which the log may not show yet
 * @param mend where what it lacks is mended, if that is not on this page
 * @param evidence for each caution, the records that it is about
 * @param answerFields those that answer its questions; none if the viewer may not
 */
public record ReviewRow(
    ReviewItem item,
    Cell saving,
    Cell sureness,
    String reasonsPath,
    List<Link> inForce,
    @Nullable Link mend,
    boolean asksFailureCost,
    boolean asksPlannedCost,
    boolean asksStart,
    Cell spend,
    List<Link> evidence,
    List<Field> answerFields) {
  /** A row with no cautions and no questions. */
  public ReviewRow(
      ReviewItem item,
      Cell saving,
      Cell sureness,
      String reasonsPath,
      List<Link> inForce,
      @Nullable Link mend,
      boolean asksFailureCost,
      boolean asksPlannedCost,
      boolean asksStart) {
    this(
        item,
        saving,
        sureness,
        reasonsPath,
        inForce,
        mend,
        asksFailureCost,
        asksPlannedCost,
        asksStart,
        ReviewTable.spend(item),
        List.of(),
        List.of());
  }

  /** What a type's own row says of its unknown ages is not said again for each component. */
  @API(status = INTERNAL)
  public String note() {
    Long failures = item.failures();
    return item.component() != null
            && failures != null
            && item.lacks().contains(Lack.DATES_IN_SERVICE)
        ? Numbers.count(failures, "failure") + " are on record, at unknown ages."
        : item.note();
  }

  static ReviewRow of(
      FleetReview review, ReviewItem item, List<Schedules.Approved> plans, Viewer viewer) {
    Params records = Params.NONE.with("type", item.type()).with("component", item.component());
    String advice =
        viewer.runsStudies()
            ? records.with("site", review.site()).appendedTo("/studies/new/" + Kinds.ADVICE)
                + "#result"
            : "";
    Link mend = null;
    if (item.lacks().contains(Lack.SOUND_RECORDS)) {
      mend = Link.to("Open the data quality page", "/types/" + item.typeId() + "/quality");
    } else if (item.lacks().contains(Lack.DATES_IN_SERVICE)) {
      mend = Link.to("See its units", Params.NONE.with("type", item.type()).appendedTo("/units"));
    } else if (item.lacks().contains(Lack.FAILURES)) {
      mend = Link.to("See its events", records.appendedTo("/events"));
    }
    return new ReviewRow(
        item,
        ReviewTable.saving(item),
        ReviewTable.sureness(item),
        item.studyId() == null ? advice : Study.path(item.studyId()),
        plans.stream().filter(plan -> covers(plan, item)).map(ReviewRow::link).toList(),
        mend,
        viewer.runsStudies() && item.lacks().contains(Lack.FAILURE_COST),
        viewer.runsStudies() && item.lacks().contains(Lack.PLANNED_COST),
        viewer.entersRecords() && item.lacks().contains(Lack.START_OF_LOG),
        ReviewTable.spend(item),
        AdvicePanel.evidence(item.cautions(), item.type(), item.component()),
        viewer.runsStudies() ? AdvicePanel.answerFields(item.questions()) : List.of());
  }

  private static boolean covers(Schedules.Approved plan, ReviewItem item) {
    Schedule job = plan.schedule();
    if (job == null
        || !plan.stands()
        || !plan.plan().work().renews()
        || plan.plan().callsForNoWork()) {
      return false;
    }
    RecordScope.Named part = job.component();
    return job.type().id() == item.typeId()
        && Objects.equals(part == null ? null : part.id(), item.componentId());
  }

  private static Link link(Schedules.Approved approved) {
    Plan plan = approved.plan();
    return Link.to(
        "Plan in force: "
            + (plan.sites() == null
                ? Phrases.age(plan.interval(), approved.usageUnit())
                : "by site"),
        Study.path(approved.studyId()));
  }
}
