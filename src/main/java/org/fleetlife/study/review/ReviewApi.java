package org.fleetlife.study.review;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.study.StudyViews;
import org.fleetlife.web.Roles;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The review of studies. */
@Path("/api/v1")
@Tag(name = "Review")
public class ReviewApi {
  private final Reviews reviews;
  private final StudyViews views;

  ReviewApi(Reviews reviews, StudyViews views) {
    this.reviews = reviews;
    this.views = views;
  }

  /** What goes with a step of review. Only a return needs a comment. */
  public record ReviewInput(@Nullable String comment) {}

  @POST
  @Path("studies/{id}/submit")
  @RolesAllowed({Roles.ENGINEER, Roles.MANAGER})
  @Operation(summary = "Submit a draft or returned study for review")
  public StudyViews.StudyView submitStudy(@RestPath long id, ReviewInput input) {
    reviews.submit(id, input.comment());
    return views.of(id);
  }

  @POST
  @Path("studies/{id}/approve")
  @RolesAllowed(Roles.MANAGER)
  @Operation(summary = "Approve another's study, and supersede what it replaces")
  public StudyViews.StudyView approveStudy(@RestPath long id, ReviewInput input) {
    reviews.approve(id, input.comment());
    return views.of(id);
  }

  @POST
  @Path("studies/{id}/return")
  @RolesAllowed(Roles.MANAGER)
  @Operation(summary = "Return another's study, with a comment")
  public StudyViews.StudyView returnStudy(@RestPath long id, ReviewInput input) {
    reviews.sendBack(id, input.comment());
    return views.of(id);
  }
}
