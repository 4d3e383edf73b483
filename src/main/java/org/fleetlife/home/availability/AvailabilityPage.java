package org.fleetlife.home.availability;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Page;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;

/** Every type's availability and failure trend. */
@Path("/availability")
@Authenticated
public class AvailabilityPage {
  private final Availabilities availabilities;

  AvailabilityPage(Availabilities availabilities) {
    this.availabilities = availabilities;
  }

  @GET
  public Response show() {
    Paged<TypeAvailability> types = availabilities.page(Paging.of(Params.query()));
    return Page.titled(TypeCards.TITLE)
        .add(Blocks.heading("By type", List.of()))
        .add(TypeCards.of(types.items()))
        .pager(types.page(), types.hasNext())
        .response();
  }
}
