package org.fleetlife.home.due.plan;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Optional;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditEntry;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.home.due.job.Schedules;
import org.fleetlife.model.Require;
import org.fleetlife.report.Dates;
import org.fleetlife.sql.Sql;
import org.fleetlife.study.Study;
import org.fleetlife.study.StudyStatus;
import org.fleetlife.study.review.Reviews;
import org.fleetlife.web.Actor;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Conflict;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/**
 * Ends approved plans. The study stays approved: what it found is not in question, only whether it
 * is followed.
 */
@ApplicationScoped
public class Withdrawals {
  private final Reviews reviews;
  private final Schedules schedules;
  private final AuditTrail trail;
  private final Sql sql;

  Withdrawals(Reviews reviews, Schedules schedules, AuditTrail trail, Sql sql) {
    this.reviews = reviews;
    this.schedules = schedules;
    this.trail = trail;
    this.sql = sql;
  }

  /** Why a plan is to end. */
  public record WithdrawalInput(@Nullable String reason) {}

  /** Who ended a study's plan, when and why. */
  public record Withdrawal(long studyId, String actor, Instant at, String reason) {
    String sentence() {
      return "Withdrawn by %s on %s, with the reason: %s".formatted(actor, Dates.day(at), reason);
    }
  }

  Optional<Withdrawal> of(long studyId) {
    return sql.first(
        "select actor, at, reason from plan_withdrawal where study_id = ?",
        row -> new Withdrawal(studyId, row.getString(1), Sql.instant(row, 2), row.getString(3)),
        studyId);
  }

  @Transactional
  Withdrawal withdraw(long studyId, WithdrawalInput input, Actor actor) {
    Study study = reviews.locked(studyId);
    new Checks()
        .given("reason", input.reason())
        .length("reason", input.reason(), Texts.LONGEST_NOTE)
        .done();
    if (!isOpen(study)) {
      throw new Conflict(
          "Study " + studyId + " has no plan in force, so there is nothing to withdraw.", 0);
    }
    String reason = Require.given("reason", input.reason()).strip();
    AuditEntry entry =
        trail.record(
            Action.of("plan", studyId, "withdrawn", study.content().title())
                .by(actor.name())
                .because(reason));
    sql.update(
        "insert into plan_withdrawal (study_id, actor, at, reason) values (?, ?, ?, ?)",
        studyId,
        entry.actor(),
        entry.at(),
        reason);
    return new Withdrawal(studyId, entry.actor(), entry.at(), reason);
  }

  /**
   * Whether the study has a plan that could be withdrawn. A run-in's is not among the schedules.
   */
  boolean isOpen(Study study) {
    return study.status() == StudyStatus.APPROVED
        && schedules.approved().stream()
            .filter(each -> each.studyId() == study.id())
            .findFirst()
            .map(Schedules.Approved::stands)
            .orElseGet(() -> study.content().plan() != null && of(study.id()).isEmpty());
  }
}
