package org.fleetlife.exchange.trail;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.fleetlife.exchange.TableDownload;
import org.fleetlife.web.Params;
import org.fleetlife.web.Roles;
import org.jboss.resteasy.reactive.RestPath;

/** The trail as a file, for the browser. */
@Path("/audit")
@RolesAllowed(Roles.AUDITOR)
public class TrailExportPages {
  private final TrailExports exports;

  TrailExportPages(TrailExports exports) {
    this.exports = exports;
  }

  @GET
  @Path("export.{format}")
  public Response export(@RestPath String format) {
    return exports.export(format, Params.query(), TableDownload::forPeople);
  }
}
