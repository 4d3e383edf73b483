package org.fleetlife.home.review;

import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import org.apiguardian.api.API;
import org.fleetlife.fleet.CalendarDays;
import org.fleetlife.model.Refusal;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.RestPath;

/** Turns a type of a review, which has no meter reading at all, to calendar days. */
@Path("/fleet-reviews/{id}/types/{type}/days")
@RolesAllowed(Roles.ENGINEER)
@API(status = INTERNAL)
public class UnmeteredTypePages {
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private final CalendarDays days;
  private final ReviewStore store;
  private final Reviewer reviewer;
  private final Viewer viewer;

  UnmeteredTypePages(CalendarDays days, ReviewStore store, Reviewer reviewer, Viewer viewer) {
    this.days = days;
    this.store = store;
    this.reviewer = reviewer;
    this.viewer = viewer;
  }

  /** The rows of the old review are in the old unit, so a new one follows. */
  @POST
  public Response turnToDays(@RestPath long id, @RestPath long type) {
    FleetReview review = store.get(id);
    try {
      days.turnTo(type);
    } catch (Refusal refusal) {
      return Redirect.to(review.path()).warning(List.of(refusal.getMessage())).response();
    }
    Long only = review.items().stream().allMatch(item -> item.typeId() == type) ? type : null;
    Long site = new ReviewRequest(null, review.site()).siteId();
    return Redirect.to("/fleet-reviews/" + reviewer.start(only, site, viewer.name(), PATIENCE))
        .saying("The type now counts calendar days.")
        .response();
  }
}
