package org.fleetlife.home.digest;

import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.apiguardian.api.API;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Table;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Roles;

/** Shows an admin which digests did not go out, and why. */
@API(status = INTERNAL)
@Path("/digests/failures")
@RolesAllowed(Roles.ADMIN)
public class FailedDigestPages {
  private final Subscriptions subscriptions;

  FailedDigestPages(Subscriptions subscriptions) {
    this.subscriptions = subscriptions;
  }

  @GET
  public Response list() {
    List<List<Cell>> rows =
        subscriptions.failures().stream()
            .map(
                failed ->
                    List.of(
                        Cell.text(failed.user()),
                        Cell.text(failed.address()),
                        Cell.text(Dates.format(failed.at())),
                        Cell.text(failed.reason())))
            .toList();
    return Page.titled("Digests that failed")
        .intro("Nothing in them is lost: it goes out with each reader's next digest.")
        .action(Link.to("About mail", "/help/mail.md"))
        .add(
            Blocks.table(
                Table.of("", List.of("User", "Address", "Last tried", "Why"), rows),
                "No digest is waiting after a failure."))
        .response();
  }
}
