package org.fleetlife.runin;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fleetlife.fleet.RecordEditing;
import org.fleetlife.fleet.RecordPages;
import org.fleetlife.report.Cell;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Fact;
import org.fleetlife.web.FieldGroup;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;
import org.jboss.resteasy.reactive.RestPath;

/** The pages of one failure in a run-in. */
@Path("/run-in-failures")
@RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
public class RunInFailurePages
    extends RecordEditing<RunInFailure, RunInFailures.RunInFailureInput> {
  private final RunInFailures failures;

  RunInFailurePages(RunInFailures failures, RecordPages pages) {
    super(RunInFailure.class, RunInFailures.RunInFailureInput.class, pages);
    this.failures = failures;
  }

  @GET
  @Path("{id}")
  @Authenticated
  public Response show(@RestPath long id) {
    RunInFailure failure = record(id);
    return RecordPages.top(failure, viewer.entersRecords())
        .add(
            Blocks.facts(
                List.of(
                    new Fact("Run-in", Cell.link(failure.run.describe(), failure.run.path())),
                    new Fact("Hours into the run", Cell.asEntered(failure.hour)),
                    Fact.of("Component", failure.view().component()),
                    new Fact("Cost", Cell.money(failure.cost)))))
        .add(pages.changes(failure))
        .response();
  }

  @Override
  protected Redirect apply(long id, RunInFailures.RunInFailureInput input) {
    return RecordPages.saved(failures.correct(id, input));
  }

  @POST
  @Path("{id}/void")
  public Response voidFailure(@RestPath long id) {
    return submitVoiding(id, failures::voidFailure);
  }

  @Override
  protected List<FieldGroup> fields(RunInFailure failure) {
    return RunInForms.failure(failure.run);
  }
}
