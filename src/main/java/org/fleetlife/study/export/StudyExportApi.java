package org.fleetlife.study.export;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.web.Gives;
import org.fleetlife.web.Params;
import org.fleetlife.web.Takes;
import org.jboss.resteasy.reactive.RestPath;

/** Studies as files, for programs. */
@Path("/api/v1")
@Tag(name = "Review")
@Authenticated
public class StudyExportApi {
  private final Exports exports;

  StudyExportApi(Exports exports) {
    this.exports = exports;
  }

  @GET
  @Path("studies/{id}/export.{format}")
  @Operation(summary = "Export a study as pdf, xlsx, csv, json or zip")
  @Gives(files = {"pdf", "xlsx", "csv", "json", "zip"})
  public Response exportStudy(@RestPath long id, @RestPath String format) {
    return exports.one(id, ExportFormat.of(format));
  }

  @GET
  @Path("studies/export.zip")
  @Operation(summary = "Export the studies that a search finds, as one zip")
  @Takes({"q", "type", "kind", "status", "stale", "author", "from", "to"})
  @Gives(files = "zip")
  public Response exportStudies() {
    return exports.found(Params.query());
  }
}
