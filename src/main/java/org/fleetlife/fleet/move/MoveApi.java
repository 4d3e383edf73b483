package org.fleetlife.fleet.move;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.apiguardian.api.API;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.fleet.Revision;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.fleet.Unit;
import org.fleetlife.web.ListsAllFaults;
import org.fleetlife.web.Roles;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

/** Moves of units between sites. */
@API(status = INTERNAL)
@Path("/api/v1")
@Tag(name = "Units and events")
@RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
@ListsAllFaults
public class MoveApi {
  private final Moves moves;

  MoveApi(Moves moves) {
    this.moves = moves;
  }

  @GET
  @Path("units/{id}/moves")
  @Authenticated
  @Operation(summary = "List a unit's moves, the latest first")
  public List<UnitMove.MoveView> listMoves(@RestPath long id) {
    return UnitMove.of(StoredRecord.load(Unit.class, id)).stream().map(UnitMove::view).toList();
  }

  @POST
  @Path("units/{id}/moves")
  @ResponseStatus(201)
  @Operation(summary = "Move a unit to another site; its past stays where it happened")
  public UnitMove.MoveView moveUnit(@RestPath long id, Moves.MoveInput input) {
    return moves.move(id, input).view();
  }

  @POST
  @Path("moves/{id}/void")
  @Operation(summary = "Take back a unit's latest move")
  public UnitMove.MoveView voidMove(@RestPath long id, Revision.Voiding input) {
    return moves.voidMove(id, input).view();
  }
}
