package org.fleetlife.home.due;

import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.apiguardian.api.API;
import org.jboss.resteasy.reactive.RestPath;

/** What a calendar fetches. The secret in the address is all that it has to show. */
@API(status = INTERNAL)
@Path("/calendar")
public class CalendarFeedPage {
  private final CalendarAddresses addresses;
  private final DueFiles files;

  CalendarFeedPage(CalendarAddresses addresses, DueFiles files) {
    this.addresses = addresses;
    this.files = files;
  }

  /** The query string is not read, so it cannot widen the search. */
  @GET
  @Path("{secret}.ics")
  @PermitAll
  public Response feed(@RestPath String secret) {
    return files.feed(addresses.filter(secret));
  }
}
