package org.fleetlife.runin;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.fleet.Revision;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.runin.RunInFailure.RunInFailureView;
import org.fleetlife.web.ListsAllFaults;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Params;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Takes;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Run-ins and their failures. A correction replaces every field, and needs a reason. */
@Path("/api/v1")
@Tag(name = "Run-ins")
@RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
@ListsAllFaults
public class RunInApi {
  private final RunIns runIns;
  private final RunInFailures failures;
  private final RunInRows rows;

  RunInApi(RunIns runIns, RunInFailures failures, RunInRows rows) {
    this.runIns = runIns;
    this.failures = failures;
    this.rows = rows;
  }

  /**
   * A run-in with how far it has come.
   *
   * @param approvedDuration in hours; null unless the run is open and an approved study gives one
   */
  public record RunInSummary(
      @JsonUnwrapped RunIn.RunInView run,
      long failureCount,
      @Nullable Double approvedDuration,
      @Nullable Double hoursLeft) {
    private static RunInSummary of(RunProgress progress) {
      ApprovedDurations.Target target = progress.target();
      return new RunInSummary(
          progress.run().view(),
          progress.failures(),
          target == null ? null : target.hours(),
          progress.hoursLeft());
    }
  }

  /** A run-in with its current failures, in order of their hours. */
  public record RunInDetail(@JsonUnwrapped RunInSummary run, List<RunInFailureView> failures) {}

  @GET
  @Path("run-ins")
  @Authenticated
  @Operation(
      summary = "List run-ins, the open ones first",
      description = "The status is open or closed.")
  @Takes({"serial", "unit", "type", "status", "q", "voided"})
  public Paged<RunInSummary> listRunIns() {
    return rows.progress(runIns.list(Params.query())).map(RunInSummary::of);
  }

  @GET
  @Path("run-ins/{id}")
  @Authenticated
  public RunInDetail getRunIn(@RestPath long id) {
    return detail(StoredRecord.load(RunIn.class, id));
  }

  @POST
  @Path("run-ins")
  @ResponseStatus(201)
  public RunInDetail createRunIn(RunIns.RunInInput input) {
    return detail(runIns.create(input));
  }

  @PUT
  @Path("run-ins/{id}")
  public RunInDetail correctRunIn(@RestPath long id, RunIns.RunInInput input) {
    return detail(runIns.correct(id, input));
  }

  @POST
  @Path("run-ins/{id}/hours")
  @Operation(summary = "Raise the hours of an open run-in")
  public RunInDetail updateRunInHours(@RestPath long id, RunIns.HoursRun input) {
    return detail(runIns.updateHours(id, input));
  }

  @POST
  @Path("run-ins/{id}/close")
  @Operation(summary = "Close a run-in at its final hours")
  public RunInDetail closeRunIn(@RestPath long id, RunIns.HoursRun input) {
    return detail(runIns.close(id, input));
  }

  @POST
  @Path("run-ins/{id}/void")
  @Operation(summary = "Void a run-in with its failures")
  public RunInDetail voidRunIn(@RestPath long id, Revision.Voiding input) {
    return detail(runIns.voidRun(id, input));
  }

  @POST
  @Path("run-ins/{id}/failures")
  @ResponseStatus(201)
  public RunInFailureView addRunInFailure(
      @RestPath long id, RunInFailures.RunInFailureInput input) {
    return failures.add(id, input).view();
  }

  @GET
  @Path("run-in-failures/{id}")
  @Authenticated
  public RunInFailureView getRunInFailure(@RestPath long id) {
    return StoredRecord.load(RunInFailure.class, id).view();
  }

  @PUT
  @Path("run-in-failures/{id}")
  public RunInFailureView correctRunInFailure(
      @RestPath long id, RunInFailures.RunInFailureInput input) {
    return failures.correct(id, input).view();
  }

  @POST
  @Path("run-in-failures/{id}/void")
  public RunInFailureView voidRunInFailure(@RestPath long id, Revision.Voiding input) {
    return failures.voidFailure(id, input).view();
  }

  private RunInDetail detail(RunIn run) {
    return new RunInDetail(
        RunInSummary.of(rows.progress(List.of(run)).get(0)),
        run.failures().stream().map(RunInFailure::view).toList());
  }
}
