package org.fleetlife.runin;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.fleetlife.fleet.RecordPages;
import org.fleetlife.fleet.attachment.AttachmentPanel;
import org.fleetlife.fleet.attachment.Holder;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Fact;
import org.fleetlife.web.Form;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Viewer;

/** A run-in's own page, from which a technician keeps it up to date. */
@ApplicationScoped
class RunInSheet {
  private final RunInRows rows;
  private final AttachmentPanel attachments;
  private final RecordPages pages;
  private final Viewer viewer;

  RunInSheet(RunInRows rows, AttachmentPanel attachments, RecordPages pages, Viewer viewer) {
    this.attachments = attachments;
    this.rows = rows;
    this.pages = pages;
    this.viewer = viewer;
  }

  Page of(RunIn run, Form failureForm, Form hoursForm) {
    RunProgress progress = rows.progress(List.of(run)).get(0);
    Page page = RecordPages.top(run, viewer.entersRecords());
    if (run.voidReason == null) {
      page.badge(progress.status().text(), requireNonNull(progress.status().tone()));
      page.actionIf(viewer.runsStudies(), Link.to("Fit run-ins like this", fitPath(run)));
    }
    // A day's grace covers the start day itself, and other time zones.
    if (run.voidReason == null
        && run.hours > 24.0 * (ChronoUnit.DAYS.between(run.start, Dates.today()) + 2)) {
      page.add(
          Blocks.notice(
              Tone.CAUTION,
              "More hours are recorded than have passed since the start. Check both."));
    }
    page.add(Blocks.facts(facts(progress)));
    // While the run goes on, its forms are what people come for.
    boolean formsFirst =
        run.running() || !failureForm.faults().isEmpty() || !hoursForm.faults().isEmpty();
    if (formsFirst) {
      addForms(page, run, failureForm, hoursForm);
    }
    page.add(
        Blocks.table(
            failures(run),
            run.voidReason == null
                ? "No failure is recorded. Hours without one count in a fit too."
                : "None that counts."));
    if (!formsFirst) {
      addForms(page, run, failureForm, hoursForm);
    }
    attachments.addTo(page, Holder.RUN_IN, run);
    return page.add(pages.changes(run));
  }

  /** A refused form stays, whatever has become of the run, so that its fault is seen. */
  private void addForms(Page page, RunIn run, Form failureForm, Form hoursForm) {
    if ((viewer.entersRecords() && run.voidReason == null) || !failureForm.faults().isEmpty()) {
      page.add(
              Blocks.heading(
                  run.closed ? "Add a failure that was missed" : "Add a failure", List.of()))
          .add(Blocks.form(failureForm, run.path() + "/failures", ""));
    }
    if ((viewer.entersRecords() && run.running()) || !hoursForm.faults().isEmpty()) {
      page.add(Blocks.heading("Update or close", List.of()))
          .add(Blocks.form(hoursForm, run.path() + "/hours", ""));
    }
  }

  private static String fitPath(RunIn run) {
    return Params.NONE
        .with("type", run.unit.type.name)
        .with("repairKind", run.repairKind)
        .appendedTo("/studies/new/run-in-fit");
  }

  private static List<Fact> facts(RunProgress progress) {
    RunIn run = progress.run();
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("Unit", Cell.link(run.unit.serial, run.unit.path())));
    facts.add(Fact.of("Type", run.unit.type.name));
    facts.add(Fact.of("Repair kind", run.repairKind));
    facts.add(new Fact("Hours run", Cell.asEntered(run.hours)));
    facts.add(new Fact("Failures", Cell.count(progress.failures())));
    ApprovedDurations.Target target = progress.target();
    if (target != null) {
      facts.add(
          new Fact(
              "Approved duration",
              Cell.link(
                  RunProgress.roundedUp(target.hours()) + " h", "/studies/" + target.studyId())));
    }
    return facts;
  }

  private static Table failures(RunIn run) {
    return Table.of(
        "Failures",
        List.of("Failure", "Component", "Cost"),
        run.failures().stream()
            .map(
                failure ->
                    List.of(
                        Cell.link(
                            "At " + Cell.asEntered(failure.hour).text() + " h", failure.path()),
                        Cell.text(failure.view().component()),
                        Cell.money(failure.cost)))
            .toList());
  }
}
