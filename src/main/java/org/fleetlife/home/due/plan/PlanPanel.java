package org.fleetlife.home.due.plan;

import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fleetlife.fleet.schedule.FixedJob;
import org.fleetlife.home.due.job.Schedule;
import org.fleetlife.home.due.job.Schedules;
import org.fleetlife.report.Tone;
import org.fleetlife.sql.Sql;
import org.fleetlife.study.Kinds;
import org.fleetlife.study.Study;
import org.fleetlife.study.StudyStatus;
import org.fleetlife.study.page.StudyPanel;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Link;
import org.fleetlife.web.Params;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Texts;
import org.fleetlife.web.Viewer;

/** On an approved study's page: whether its plan is followed, and the way to end it. */
@Singleton
class PlanPanel implements StudyPanel {
  private final Schedules schedules;
  private final PlanList plans;
  private final Withdrawals withdrawals;
  private final Kinds kinds;
  private final Sql sql;
  private final Viewer viewer;

  PlanPanel(
      Schedules schedules,
      PlanList plans,
      Withdrawals withdrawals,
      Kinds kinds,
      Sql sql,
      Viewer viewer) {
    this.schedules = schedules;
    this.plans = plans;
    this.withdrawals = withdrawals;
    this.kinds = kinds;
    this.sql = sql;
    this.viewer = viewer;
  }

  @Override
  public List<TemplateInstance> blocks(Study study) {
    if (study.status() != StudyStatus.SUPERSEDED
        && study.content().methodVersion()
            < kinds.get(study.content().kind()).plansSinceVersion()) {
      return List.of(
          Blocks.notice(
              Tone.INFO,
              "This study was saved before its kind could schedule work. To put its work on the due"
                  + " list, re-run it and have the re-run approved."));
    }
    if (study.status() != StudyStatus.APPROVED) {
      return List.of();
    }
    Optional<Schedules.Approved> approved = approved(study);
    Optional<String> ended = notInForce(study, approved);
    if (ended.isPresent()) {
      return List.of(Blocks.notice(Tone.CAUTION, ended.get()));
    }
    if (approved.isEmpty() && study.content().plan() == null) {
      return List.of();
    }
    Schedule schedule = approved.map(Schedules.Approved::schedule).orElse(null);
    List<Link> links = new ArrayList<>();
    if (schedule != null && !schedule.idle()) {
      links.add(
          Link.to(
              "See what is due",
              Params.NONE.with("type", schedule.type().name()).appendedTo("/due")));
    }
    if (viewer.has(Roles.MANAGER)) {
      links.add(Link.to("Withdraw the plan", WithdrawalPages.path(study.id())));
    }
    List<TemplateInstance> blocks = new ArrayList<>();
    blocks.add(
        Blocks.links(
            schedule != null && schedule.idle()
                ? "In force: it ends any older plan for this work."
                : "This plan is in force.",
            links));
    if (schedule != null && schedule.renews()) {
      FixedJob.all(sql).stream()
          .filter(
              job ->
                  job.renews()
                      && job.type().id() == schedule.type().id()
                      && Schedule.of(job).subject() == schedule.subject())
          .forEach(
              job ->
                  blocks.add(
                      Blocks.notice(
                          Tone.CAUTION,
                          "The fixed schedule %s also renews this equipment, %s, and stays on the due list. If this study is to replace it, ask an engineer to correct or void it."
                              .formatted(Texts.quoted(job.name()), job.every()))));
    }
    return blocks;
  }

  @Override
  public Optional<String> objection(Study study) {
    return study.status() == StudyStatus.APPROVED
        ? notInForce(study, approved(study))
        : Optional.empty();
  }

  private Optional<Schedules.Approved> approved(Study study) {
    return schedules.approved().stream().filter(each -> each.studyId() == study.id()).findFirst();
  }

  private Optional<String> notInForce(Study study, Optional<Schedules.Approved> approved) {
    Optional<String> why =
        approved.isPresent()
            ? plans.whyNotInForce(approved.get())
            : withdrawals.of(study.id()).map(Withdrawals.Withdrawal::sentence);
    return why.map(reason -> "This plan is not in force. " + reason);
  }
}
