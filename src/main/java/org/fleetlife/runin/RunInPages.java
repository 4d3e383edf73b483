package org.fleetlife.runin;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.RecordEditing;
import org.fleetlife.fleet.RecordPages;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormPage;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;
import org.jboss.resteasy.reactive.RestPath;

/** The pages of run-ins. */
@Path("/run-ins")
@RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
public class RunInPages extends RecordEditing<RunIn, RunIns.RunInInput> {
  private final RunIns runIns;
  private final RunInFailures failures;
  private final RunInRows rows;
  private final RunInSheet sheet;

  RunInPages(
      RunIns runIns, RunInFailures failures, RunInRows rows, RunInSheet sheet, RecordPages pages) {
    super(RunIn.class, RunIns.RunInInput.class, pages);
    this.runIns = runIns;
    this.failures = failures;
    this.rows = rows;
    this.sheet = sheet;
  }

  @GET
  @Authenticated
  public Response list() {
    return Page.titled("Run-ins")
        .intro("Runs of repaired units, and the failures that they bring out.")
        .actionIf(viewer.entersRecords(), Link.primary("Open a run-in", "/run-ins/new"))
        .actionIf(viewer.runsStudies(), Link.to("Fit the run-ins", "/studies/new/run-in-fit"))
        .filter(
            Field.text("q", "Serial or repair kind"),
            Field.select("type", "Type", EquipmentType.options()).optional(),
            Field.select("status", "Status", Coded.options(RunStatus.values())).optional(),
            RecordPages.VOIDED)
        .list(
            rows.progress(runIns.list(Params.query())),
            RunInRows.HEADINGS,
            RunInRows::cells,
            "No run-ins to show. Widen the search, open one on a repaired unit, or import a file of"
                + " them.")
        .response();
  }

  @GET
  @Path("{id}")
  @Authenticated
  public Response show(@RestPath long id) {
    RunIn run = record(id);
    return sheet.of(run, RunInForms.addFailure(run), RunInForms.hours(run)).response();
  }

  /** The query string may fill any field: {@code ?serial=G-101}. */
  @GET
  @Path("new")
  public Response createForm() {
    FormPage page = createPage();
    page.form().with(Params.query());
    return page.response();
  }

  @POST
  @Path("new")
  public Response create() {
    return forms.submit(
        createPage(),
        RunIns.RunInInput.class,
        input ->
            Redirect.to(runIns.create(input).path())
                .saying("The run-in is open. Add each failure as it happens."));
  }

  @POST
  @Path("{id}/failures")
  public Response addFailure(@RestPath long id) {
    RunIn run = record(id);
    Form form = RunInForms.addFailure(run);
    return forms.submit(
        form,
        () -> sheet.of(run, form, RunInForms.hours(run)),
        () -> {
          RunInFailure failure = failures.add(id, form.bind(RunInFailures.RunInFailureInput.class));
          return Redirect.to(run.path())
              .saying("Saved the failure at " + Numbers.entered(failure.hour) + " h.");
        });
  }

  @POST
  @Path("{id}/hours")
  public Response updateHours(@RestPath long id) {
    RunIn run = record(id);
    Form form = RunInForms.hours(run);
    return forms.submit(
        form,
        () -> sheet.of(run, RunInForms.addFailure(run), form),
        () -> {
          RunIns.HoursRun input = form.bind(RunIns.HoursRun.class);
          boolean closing = form.values().text("then").equals("close");
          RunIn saved = closing ? runIns.close(id, input) : runIns.updateHours(id, input);
          return Redirect.to(run.path())
              .saying(
                  (closing ? "Closed after " : "Saved: run for ")
                      + Numbers.entered(saved.hours)
                      + " h.");
        });
  }

  @Override
  protected List<FieldGroup> fields(RunIn run) {
    return RunInForms.correction();
  }

  @Override
  protected Redirect apply(long id, RunIns.RunInInput input) {
    return RecordPages.saved(runIns.correct(id, input));
  }

  @POST
  @Path("{id}/void")
  public Response voidRun(@RestPath long id) {
    return submitVoiding(id, runIns::voidRun);
  }

  private static FormPage createPage() {
    return new FormPage(
        "Open a run-in", "", Form.of(RunInForms.run()).button("Open the run-in"), "/run-ins");
  }
}
