package org.fleetlife.fleet.schedule;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.fleet.Revision;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.web.ListsAllFaults;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Params;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Takes;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

/** Fixed schedules. A correction needs a reason. */
@Path("/api/v1/schedules")
@Tag(name = "Due list")
@RolesAllowed(Roles.ENGINEER)
@ListsAllFaults
public class ScheduleApi {
  private final FixedSchedules schedules;

  ScheduleApi(FixedSchedules schedules) {
    this.schedules = schedules;
  }

  @GET
  @Authenticated
  @Operation(summary = "List fixed schedules")
  @Takes({"q", "type", "voided"})
  public Paged<FixedSchedule.ScheduleView> listSchedules() {
    return schedules.list(Params.query()).map(FixedSchedule::view);
  }

  @GET
  @Path("{id}")
  @Authenticated
  public FixedSchedule.ScheduleView getSchedule(@RestPath long id) {
    return StoredRecord.load(FixedSchedule.class, id).view();
  }

  @POST
  @ResponseStatus(201)
  @Operation(summary = "Add a job that comes round every so much usage, days or months")
  public FixedSchedule.ScheduleView createSchedule(FixedSchedules.ScheduleInput input) {
    return schedules.create(input).view();
  }

  @PUT
  @Path("{id}")
  public FixedSchedule.ScheduleView correctSchedule(
      @RestPath long id, FixedSchedules.ScheduleInput input) {
    return schedules.correct(id, input).view();
  }

  @POST
  @Path("{id}/void")
  @Operation(summary = "End a fixed schedule")
  public FixedSchedule.ScheduleView voidSchedule(@RestPath long id, Revision.Voiding input) {
    return schedules.voidSchedule(id, input).view();
  }
}
