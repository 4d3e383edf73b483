package org.fleetlife.fleet.modes;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.Revision;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;
import org.fleetlife.web.Roles;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

/** A type's failure modes, and the merges that join them. */
@Path("/api/v1")
@Tag(name = "Types and sites")
@RolesAllowed(Roles.ENGINEER)
public class ModeApi {
  private final FailureModes modes;

  ModeApi(FailureModes modes) {
    this.modes = modes;
  }

  @GET
  @Path("types/{id}/modes")
  @Authenticated
  @Operation(summary = "List a type's failure modes, the most failures first")
  public Paged<ModeList.FailureMode> listFailureModes(@RestPath long id) {
    return Paging.of(Params.query()).slice(modes.of(type(id)).all());
  }

  @GET
  @Path("types/{id}/mode-merges")
  @Authenticated
  public Paged<ModeMerge.ModeMergeView> listModeMerges(@RestPath long id) {
    return Paging.of(Params.query()).slice(ModeMerge.of(type(id))).map(ModeMerge::view);
  }

  @POST
  @Path("types/{id}/mode-merges")
  @ResponseStatus(201)
  @Operation(summary = "Count one failure mode as another. No event is changed")
  public ModeMerge.ModeMergeView mergeFailureModes(
      @RestPath long id, FailureModes.MergeInput input) {
    return modes.merge(id, input).view();
  }

  @POST
  @Path("mode-merges/{id}/void")
  @Operation(summary = "Part two merged failure modes again")
  public ModeMerge.ModeMergeView voidModeMerge(@RestPath long id, Revision.Voiding input) {
    return modes.voidMerge(id, input).view();
  }

  private static EquipmentType type(long id) {
    return StoredRecord.load(EquipmentType.class, id);
  }
}
