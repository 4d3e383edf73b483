package org.fleetlife.fleet.usual;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.web.Params;
import org.fleetlife.web.Takes;
import org.jboss.resteasy.reactive.RestPath;

/** What is usually entered, for a program with a form of its own. */
@Path("/api/v1")
@Tag(name = "Units and events")
@Authenticated
public class UsualApi {
  private final UsualEntries entries;

  UsualApi(UsualEntries entries) {
    this.entries = entries;
  }

  @GET
  @Path("types/{id}/usual-entries")
  @Operation(
      summary = "A type's usual parts and failure modes, and whether each part is usually replaced",
      description = "The kind is failure unless it is given.")
  @Takes("kind")
  public UsualEntries.Usual getUsualEntries(@RestPath long id) {
    return entries.of(
        StoredRecord.load(EquipmentType.class, id), Params.query().coded("kind", EventKind.class));
  }
}
