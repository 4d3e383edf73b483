package org.fleetlife.runin;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fleetlife.fleet.RecordPages;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.report.Cell;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Fact;
import org.fleetlife.web.FormPage;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.RestPath;

/** The pages of one failure in a run-in. */
@Path("/run-in-failures/{id}")
@RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
public class RunInFailurePages {
  private final RunInFailures failures;
  private final RecordPages pages;
  private final Forms forms;
  private final Viewer viewer;

  RunInFailurePages(RunInFailures failures, RecordPages pages, Forms forms, Viewer viewer) {
    this.failures = failures;
    this.pages = pages;
    this.forms = forms;
    this.viewer = viewer;
  }

  @GET
  @Authenticated
  public Response show(@RestPath long id) {
    RunInFailure failure = failure(id);
    return RecordPages.top(failure, viewer.entersRecords())
        .add(
            Blocks.facts(
                List.of(
                    new Fact("Run-in", Cell.link(failure.run.describe(), failure.run.path())),
                    new Fact("Hours into the run", RunInRows.hours(failure.hour)),
                    Fact.of("Component", failure.view().component()),
                    new Fact("Cost", Cell.money(failure.cost)))))
        .add(pages.changes(failure))
        .response();
  }

  @GET
  @Path("edit")
  public Response correctForm(@RestPath long id) {
    return correction(id).response();
  }

  @POST
  @Path("edit")
  public Response correct(@RestPath long id) {
    return forms.submit(
        correction(id),
        RunInFailures.RunInFailureInput.class,
        input -> RecordPages.saved(failures.correct(id, input)));
  }

  @GET
  @Path("void")
  public Response voidForm(@RestPath long id) {
    return RecordPages.voiding(failure(id)).response();
  }

  @POST
  @Path("void")
  public Response voidFailure(@RestPath long id) {
    return pages.submitVoiding(failure(id), revision -> failures.voidFailure(id, revision));
  }

  private static FormPage correction(long id) {
    RunInFailure failure = failure(id);
    return RecordPages.correction(failure, RunInForms.failure(failure.run));
  }

  private static RunInFailure failure(long id) {
    return StoredRecord.load(RunInFailure.class, id);
  }
}
