package org.fleetlife.fleet.label;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Params;
import org.fleetlife.web.Takes;

/** QR labels, for a program that prints its own. */
@Path("/api/v1")
@Tag(name = "Units and events")
@Authenticated
public class LabelApi {
  private final Labels labels;

  LabelApi(Labels labels) {
    this.labels = labels;
  }

  @GET
  @Path("labels")
  @Operation(
      summary = "The address and the QR code of each unit's label",
      description = "Repeat serial for each unit.")
  @Takes({"serial", "q", "type", "site"})
  public Paged<Label> listLabels() {
    return labels.find(Params.query());
  }
}
