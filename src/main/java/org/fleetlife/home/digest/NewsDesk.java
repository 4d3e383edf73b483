package org.fleetlife.home.digest;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.ActivateRequestContext;
import org.fleetlife.home.due.DueItem;
import org.fleetlife.home.due.DueState;
import org.fleetlife.home.due.DueSummary;
import org.fleetlife.home.review.Outlooks;
import org.fleetlife.home.review.Trouble;
import org.fleetlife.home.scorecard.DoubtedPlans;
import org.fleetlife.kind.findings.Finding;
import org.fleetlife.sql.Sql;
import org.fleetlife.study.Study;

/** Gathers the news from the due list, the review queue, the scorecards and the fleet reviews. */
@ApplicationScoped
class NewsDesk {
  private final DueSummary due;
  private final DoubtedPlans plans;
  private final Outlooks outlooks;
  private final Sql sql;

  NewsDesk(DueSummary due, DoubtedPlans plans, Outlooks outlooks, Sql sql) {
    this.outlooks = outlooks;
    this.due = due;
    this.plans = plans;
    this.sql = sql;
  }

  @ActivateRequestContext
  News gather() {
    return new News(
        due.work(null, 0)
            .filter(item -> item.state() == DueState.OVERDUE || item.state() == DueState.DUE)
            .map(NewsDesk::work)
            .toList(),
        // A study that is returned and submitted again has a new step, and is news again.
        sql.list(
            "select s.id, s.title, s.author, (select max(id) from review_step where study_id ="
                + " s.id) from study s where s.status = 'submitted' order by 4",
            row ->
                News.Item.of(
                    "review " + row.getLong(4),
                    row.getString(3),
                    row.getString(2) + ", by " + row.getString(3),
                    Study.path(row.getLong(1)))),
        plans.all().stream()
            .map(
                plan ->
                    News.Item.of(
                        "plan " + plan.studyId() + " " + plan.verdict(),
                        null,
                        plan.title() + ": " + plan.verdict() + ". " + plan.summary(),
                        Study.path(plan.studyId())))
            .toList(),
        outlooks.standing().stream().map(NewsDesk::finding).toList());
  }

  /** It stays the same news from one review to the next, unless another unit becomes the worst. */
  private static News.Item finding(Outlooks.Standing standing) {
    Trouble trouble = standing.trouble();
    Finding finding = trouble.finding();
    String subject =
        "finding %s %d %d ".formatted(finding.kind(), trouble.typeId(), finding.componentId());
    return News.Item.of(
        subject + finding.unitIds().stream().findFirst().orElse(0L),
        null,
        trouble.title() + ". " + finding.text(),
        "/fleet-reviews/" + standing.reviewId() + "#findings");
  }

  /**
   * One round of a job is told from the next by the day that it counts from, which no reading
   * moves. Work that was told as overdue is no news when it turns out to be only due. Earlier
   * versions keyed it by its meter, and what they told stays told.
   */
  private static News.Item work(DueItem item) {
    String round =
        "work %s %s %s %s %s "
            .formatted(
                item.path(), item.work(), item.componentId(), item.scheduleId(), item.countsFrom());
    Object dueAt = item.usageUnit().metered() ? item.dueMeter() : item.dueDate();
    String place = item.type() + (item.site() == null ? "" : ", " + item.site());
    return News.Item.of(
        round + item.state(),
        item.site(),
        "%s: %s, %s (%s)".formatted(item.stateLabel(), item.title(), item.serial(), place),
        item.path(),
        round + DueState.OVERDUE,
        "work %s %s %s %s".formatted(item.path(), item.title(), item.state(), dueAt));
  }
}
