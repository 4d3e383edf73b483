package org.fleetlife.study.review;

import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditEntry;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.model.Require;
import org.fleetlife.sql.Sql;
import org.fleetlife.study.Studies;
import org.fleetlife.study.Study;
import org.fleetlife.study.StudyStatus;
import org.fleetlife.web.Actor;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Conflict;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Texts;
import org.fleetlife.web.Viewer;
import org.jspecify.annotations.Nullable;

/** Moves studies through review, as a named user or as whoever makes the current request. */
@ApplicationScoped
public class Reviews {
  /** The study, its parents, and all that any of them replaces, however many re-runs back. */
  private static final String REPLACED =
      """
      with recursive chain(id) as (
        select ?::bigint
        union select s.parent_id from study s join chain c using (id)),
      earlier(id) as (
        select s.replaces_id from study s join chain c using (id)
        union select s.replaces_id from study s join earlier e using (id))
      select id from study join earlier using (id) where status <> 'superseded'
      """;

  /** Other re-runs of the same original that are in force: only one of them may be. */
  private static final String RIVALS =
      """
      with recursive earlier(id) as (
        select ?::bigint
        union select s.replaces_id from study s join earlier e using (id)),
      family(id) as (
        select id from earlier
        union select s.id from study s join family f on s.replaces_id = f.id)
      select id from study join family using (id) where status = 'approved'
      """;

  private final Sql sql;
  private final Studies studies;
  private final AuditTrail trail;
  private final Viewer viewer;

  Reviews(Sql sql, Studies studies, AuditTrail trail, Viewer viewer) {
    this.sql = sql;
    this.studies = studies;
    this.trail = trail;
    this.viewer = viewer;
  }

  @Transactional
  public void submit(long id, @Nullable String comment, Actor actor) {
    Study study = locked(id);
    forbidUnless(maySubmit(study, actor), "A manager may submit only a study of their own.");
    requireStatus(study, "submitted", StudyStatus.DRAFT, StudyStatus.RETURNED);
    move(actor, study, StudyStatus.SUBMITTED, checked(comment), null);
  }

  /** Puts the study in force, and supersedes what it replaces. */
  @Transactional
  public void approve(long id, @Nullable String comment, Actor actor) {
    Study study = toDecide(id, "approved", actor);
    Set<Long> outdated = outdatedBy(id);
    move(actor, study, StudyStatus.APPROVED, checked(comment), null);
    outdated.forEach(old -> move(actor, studies.get(old), StudyStatus.SUPERSEDED, null, id));
  }

  @Transactional
  public void sendBack(long id, @Nullable String comment, Actor actor) {
    Study study = toDecide(id, "returned", actor);
    String reason = checked(comment);
    Require.that(reason != null, "comment", "Say why the study is returned.");
    move(actor, study, StudyStatus.RETURNED, reason, null);
  }

  @Transactional
  public void submit(long id, @Nullable String comment) {
    submit(id, comment, viewer.actor());
  }

  @Transactional
  public void approve(long id, @Nullable String comment) {
    approve(id, comment, viewer.actor());
  }

  @Transactional
  public void sendBack(long id, @Nullable String comment) {
    sendBack(id, comment, viewer.actor());
  }

  /** The studies that the approval of this one would supersede. */
  @API(status = INTERNAL)
  public Set<Long> outdatedBy(long id) {
    Set<Long> outdated = new TreeSet<>(sql.list(REPLACED, row -> row.getLong(1), id));
    outdated.addAll(sql.list(RIVALS, row -> row.getLong(1), id));
    return outdated;
  }

  /** Oldest first. */
  public List<ReviewStep> steps(long id) {
    return sql.list(
        "select status, actor, at, comment, successor_id from review_step where study_id = ?"
            + " order by id",
        row ->
            new ReviewStep(
                Coded.parse(StudyStatus.class, row.getString(1)),
                row.getString(2),
                Sql.instant(row, 3),
                row.getString(4),
                row.getObject(5, Long.class)),
        id);
  }

  /** Whether the viewer may submit it, whatever its status. */
  public boolean maySubmit(Study study) {
    return maySubmit(study, viewer.actor());
  }

  private static boolean maySubmit(Study study, Actor actor) {
    return actor.has(Roles.ENGINEER) || (actor.has(Roles.MANAGER) && isOwn(study, actor));
  }

  /** Whether the viewer may approve or return it, whatever its status. */
  public boolean mayDecide(Study study) {
    return mayDecide(study, viewer.actor());
  }

  private static boolean mayDecide(Study study, Actor actor) {
    return actor.has(Roles.MANAGER) && !isOwn(study, actor);
  }

  private static boolean isOwn(Study study, Actor actor) {
    return study.content().author().equals(actor.name());
  }

  private Study toDecide(long id, String verb, Actor actor) {
    Study study = locked(id);
    forbidUnless(
        mayDecide(study, actor),
        isOwn(study, actor)
            ? "No one approves or returns their own study. Ask another manager."
            : "Only a manager approves or returns a study.");
    requireStatus(study, verb, StudyStatus.SUBMITTED);
    return study;
  }

  /**
   * The study, which no review can change until the transaction ends. There is one lock for all, as
   * an approval reaches other studies than its own.
   */
  public Study locked(long id) {
    sql.lock("review");
    return studies.get(id);
  }

  private void move(
      Actor actor,
      Study study,
      StudyStatus to,
      @Nullable String comment,
      @Nullable Long successor) {
    AuditEntry entry =
        trail.record(
            Action.of("study", study.id(), to.code(), study.content().title())
                .by(actor.name())
                .changing(Map.of("status", study.status()), Map.of("status", to))
                .because(successor == null ? comment : "Study " + successor + " was approved."));
    sql.update("update study set status = ? where id = ?", to.code(), study.id());
    sql.update(
        "insert into review_step (study_id, status, actor, at, comment, successor_id)"
            + " values (?, ?, ?, ?, ?, ?)",
        study.id(),
        to.code(),
        entry.actor(),
        entry.at(),
        comment,
        successor);
  }

  private static @Nullable String checked(@Nullable String comment) {
    new Checks().length("comment", comment, Texts.LONGEST_NOTE).done();
    return comment == null ? null : Texts.trimmed(Texts.storable(comment));
  }

  private static void forbidUnless(boolean allowed, String message) {
    if (!allowed) {
      throw new WebApplicationException(message, Response.Status.FORBIDDEN);
    }
  }

  static void requireStatus(Study study, String verb, StudyStatus... allowed) {
    if (!List.of(allowed).contains(study.status())) {
      throw new Conflict(
          "The status of study %d is “%s”. Only a %s study can be %s."
              .formatted(
                  study.id(),
                  study.status().code(),
                  Stream.of(allowed).map(StudyStatus::code).collect(Collectors.joining(" or ")),
                  verb),
          0);
    }
  }
}
