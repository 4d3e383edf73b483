package org.fleetlife.home.due;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.apiguardian.api.API;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.study.Plan;
import org.fleetlife.web.Params;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The caller's own calendar addresses. */
@API(status = INTERNAL)
@Path("/api/v1/due/calendars")
@Tag(name = "Due list")
@Authenticated
public class CalendarApi {
  private final CalendarAddresses addresses;
  private final Viewer viewer;

  CalendarApi(CalendarAddresses addresses, Viewer viewer) {
    this.addresses = addresses;
    this.viewer = viewer;
  }

  /** A search of the due list, as its query string gives one. What is left out allows any. */
  public record CalendarSearch(
      @Nullable String type,
      @Nullable String site,
      Plan.@Nullable Work work,
      @Nullable DueState state,
      @Nullable String within) {}

  @GET
  public List<CalendarAddresses.CalendarAddress> listCalendarAddresses() {
    return addresses.of(viewer.name());
  }

  @POST
  @ResponseStatus(201)
  @Operation(summary = "Make a secret address that gives a search of the due list as a calendar")
  public CalendarAddresses.NewCalendarAddress createCalendarAddress(CalendarSearch search) {
    return addresses.create(
        viewer.name(),
        DueFilter.of(
            Params.NONE
                .with("type", search.type())
                .with("site", search.site())
                .with("work", search.work())
                .with("state", search.state())
                .with("within", search.within())));
  }

  @DELETE
  @Path("{id}")
  public void revokeCalendarAddress(@RestPath long id) {
    addresses.revoke(viewer.name(), id);
  }
}
