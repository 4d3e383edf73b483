package org.fleetlife.home.due.load;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.home.due.DueFilter;
import org.fleetlife.web.Gives;
import org.fleetlife.web.Params;
import org.fleetlife.web.Takes;
import org.jboss.resteasy.reactive.RestPath;

/** The planned work of the next year. */
@Path("/api/v1/due/load")
@Tag(name = "Due list")
@Authenticated
public class LoadApi {
  private final Loads loads;
  private final LoadFiles files;

  LoadApi(Loads loads, LoadFiles files) {
    this.loads = loads;
    this.files = files;
  }

  @GET
  @Operation(summary = "The jobs, downtime and cost of the next year, by month")
  @Takes({"type", "site", "work"})
  public Load getLoadAhead() {
    return loads.of(DueFilter.of(Params.query()));
  }

  @GET
  @Path("export.{format: csv|xlsx}")
  @Operation(summary = "Download the load ahead as csv or xlsx")
  @Takes({"type", "site", "work"})
  @Gives(files = {"csv", "xlsx"})
  public Response exportLoadAhead(@RestPath String format) {
    return files.download(format, DueFilter.of(Params.query()), false);
  }
}
