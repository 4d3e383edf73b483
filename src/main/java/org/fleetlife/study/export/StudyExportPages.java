package org.fleetlife.study.export;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.fleetlife.web.Params;
import org.jboss.resteasy.reactive.RestPath;

/** Studies as files, for the browser. */
@Path("/studies")
@Authenticated
public class StudyExportPages {
  private final Exports exports;

  StudyExportPages(Exports exports) {
    this.exports = exports;
  }

  @GET
  @Path("{id}/export.{format}")
  public Response one(@RestPath long id, @RestPath String format) {
    return exports.one(id, ExportFormat.of(format));
  }

  @GET
  @Path("export.zip")
  public Response found() {
    return exports.found(Params.query());
  }
}
