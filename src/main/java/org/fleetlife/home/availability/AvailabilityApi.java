package org.fleetlife.home.availability;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;

/** Each type's availability and failure trend. */
@Path("/api/v1/availability")
@Tag(name = "Types and sites")
@Authenticated
public class AvailabilityApi {
  private final Availabilities availabilities;

  AvailabilityApi(Availabilities availabilities) {
    this.availabilities = availabilities;
  }

  @GET
  @Operation(summary = "List each type's availability and failure trend")
  public Paged<TypeAvailability> listAvailability() {
    return availabilities.page(Paging.of(Params.query()));
  }
}
