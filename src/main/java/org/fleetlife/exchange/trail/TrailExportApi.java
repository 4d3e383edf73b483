package org.fleetlife.exchange.trail;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.exchange.TableDownload;
import org.fleetlife.web.Gives;
import org.fleetlife.web.Params;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Takes;
import org.jboss.resteasy.reactive.RestPath;

/** The trail as a file, for programs. */
@Path("/api/v1")
@Tag(name = "Audit")
@RolesAllowed(Roles.AUDITOR)
public class TrailExportApi {
  private final TrailExports exports;

  TrailExportApi(TrailExports exports) {
    this.exports = exports;
  }

  @GET
  @Path("audit/export.{format}")
  @Operation(summary = "Export the trail as csv, xlsx or json")
  @Takes({"q", "actor", "action", "subjectType", "subjectId", "from", "to"})
  @Gives(files = {"csv", "xlsx", "json"})
  public Response exportTrail(@RestPath String format) {
    return exports.export(format, Params.query(), TableDownload::forPrograms);
  }
}
