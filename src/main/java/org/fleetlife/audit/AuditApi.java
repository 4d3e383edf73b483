package org.fleetlife.audit;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Params;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Takes;

/** The audit trail. */
@Path("/api/v1")
@Tag(name = "Audit")
@RolesAllowed(Roles.AUDITOR)
public class AuditApi {
  private final TrailReader reader;
  private final TrailCheck check;

  AuditApi(TrailReader reader, TrailCheck check) {
    this.reader = reader;
    this.check = check;
  }

  @GET
  @Path("audit")
  @Operation(summary = "List the trail, newest first")
  @Takes({"q", "actor", "action", "subjectType", "subjectId", "from", "to"})
  public Paged<AuditEntry> listTrail() {
    return reader.search(Params.query());
  }

  @GET
  @Path("audit/verify")
  @Operation(summary = "Check the chain of hashes, and that it holds a head kept from earlier")
  @Takes("hash")
  public TrailCheck.TrailVerdict verifyTrail() {
    return check.verify(Params.query());
  }
}
