package org.fleetlife.home.review;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.kind.maintenanceadvice.StatedCosts;
import org.fleetlife.web.Gives;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Takes;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Fleet reviews, and the costs that they may need. */
@Path("/api/v1")
@Tag(name = "Fleet review")
@RolesAllowed({Roles.ENGINEER, Roles.MANAGER})
public class FleetReviewApi {
  private final ReviewStore store;
  private final Reviewer reviewer;
  private final ReviewActions actions;
  private final ReviewFiles files;
  private final StatedCosts costs;
  private final Viewer viewer;

  FleetReviewApi(
      ReviewStore store,
      Reviewer reviewer,
      ReviewActions actions,
      ReviewFiles files,
      StatedCosts costs,
      Viewer viewer) {
    this.store = store;
    this.reviewer = reviewer;
    this.actions = actions;
    this.files = files;
    this.costs = costs;
    this.viewer = viewer;
  }

  /** A review that has been started. */
  public record StartedReview(long id) {}

  /** The ids of rows to save, and whether to submit their studies too. */
  public record RowsToSave(@Nullable List<Long> items, @Nullable Boolean submit) {}

  /** The ids of the studies, in the order of the rows. */
  public record SavedRows(List<Long> studies) {}

  /** The day from which the records of a type's units are complete. */
  public record StatedStart(@Nullable LocalDate recordsFrom) {}

  @POST
  @Path("fleet-reviews")
  @ResponseStatus(202)
  @Operation(summary = "Start advice for every type and component, in the background")
  public StartedReview startFleetReview(ReviewRequest request) {
    return new StartedReview(
        reviewer.start(request.typeId(), request.siteId(), viewer.name(), Duration.ZERO));
  }

  @GET
  @Path("fleet-reviews/{id}")
  @Authenticated
  public FleetReview getFleetReview(@RestPath long id) {
    return store.get(id);
  }

  @GET
  @Path("fleet-reviews/{id}/export.{format: pdf|xlsx}")
  @Authenticated
  @Operation(summary = "Download a fleet review as pdf or xlsx")
  @Gives(files = {"pdf", "xlsx"})
  public Response exportFleetReview(@RestPath long id, @RestPath String format) {
    return files.download(store.get(id), format, viewer.name());
  }

  @POST
  @Path("fleet-reviews/{id}/studies")
  @Operation(summary = "Save rows of a review as studies")
  public SavedRows saveReviewRows(@RestPath long id, RowsToSave rows) {
    return new SavedRows(
        actions.save(
            id,
            requireNonNullElse(rows.items(), List.of()),
            Boolean.TRUE.equals(rows.submit()),
            viewer.actor()));
  }

  @POST
  @Path("fleet-reviews/{id}/items/{item}/costs")
  @Operation(summary = "Keep a missing cost or an answer, and advise on the row again")
  public FleetReview stateCostsOfRow(
      @RestPath long id, @RestPath long item, StatedCosts.StatedCost given) {
    actions.stateCosts(id, item, given, viewer.actor());
    return store.get(id);
  }

  @POST
  @Path("fleet-reviews/{id}/items/{item}/start")
  @RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
  @Operation(summary = "State the start of the log for the row's type, and advise on it again")
  public FleetReview stateStartOfRow(@RestPath long id, @RestPath long item, StatedStart given) {
    actions.stateStart(id, item, given.recordsFrom(), viewer.actor());
    return store.get(id);
  }

  @GET
  @Path("types/{id}/costs")
  @Authenticated
  @Operation(
      summary =
          "The costs that advice takes where the records give none, and the answers to its"
              + " questions")
  @Takes("component")
  public StatedCosts.StatedCost getStatedCosts(@RestPath long id) {
    return costs.of(CostPages.scope(id));
  }

  @PUT
  @Path("types/{id}/costs")
  @Operation(summary = "State those costs and answers; an answer that is left out stays")
  @Takes("component")
  public StatedCosts.StatedCost stateCosts(@RestPath long id, StatedCosts.StatedCost given) {
    costs.state(CostPages.scope(id), given, viewer.name());
    return getStatedCosts(id);
  }
}
