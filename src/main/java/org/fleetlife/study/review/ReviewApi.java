package org.fleetlife.study.review;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.apiguardian.api.API;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.study.Studies;
import org.fleetlife.study.Study;
import org.fleetlife.study.StudyStatus;
import org.fleetlife.study.StudyViews;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;
import org.fleetlife.web.Roles;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The review of studies. */
@Path("/api/v1")
@Tag(name = "Review")
public class ReviewApi {
  private final Reviews reviews;
  private final ReviewQueue queue;
  private final Studies studies;
  private final StudyViews views;
  private final ApprovalEffects effects;

  ReviewApi(
      Reviews reviews,
      ReviewQueue queue,
      Studies studies,
      StudyViews views,
      ApprovalEffects effects) {
    this.queue = queue;
    this.studies = studies;
    this.reviews = reviews;
    this.views = views;
    this.effects = effects;
  }

  /** What goes with a step of review. Only a return needs a comment. */
  public record ReviewInput(@Nullable String comment) {}

  @GET
  @Path("reviews")
  @RolesAllowed(Roles.MANAGER)
  @Operation(summary = "List the studies that wait for review")
  public Paged<ReviewQueue.WaitingStudy> listWaitingStudies() {
    return queue.waiting(Paging.of(Params.query()));
  }

  @GET
  @Path("studies/{id}/review")
  @Authenticated
  @Operation(summary = "The steps of a study's review, oldest first")
  public Paged<ReviewStep> listReviewSteps(@RestPath long id) {
    List<ReviewStep> steps = reviews.steps(studies.get(id).id());
    return new Paged<>(steps, 1, steps.size(), false);
  }

  @POST
  @Path("studies/{id}/submit")
  @RolesAllowed({Roles.ENGINEER, Roles.MANAGER})
  @Operation(summary = "Submit a draft or returned study for review")
  public StudyViews.StudyView submitStudy(@RestPath long id, ReviewInput input) {
    reviews.submit(id, input.comment());
    return views.of(id);
  }

  @GET
  @Path("studies/{id}/approval-effect")
  @RolesAllowed(Roles.MANAGER)
  @Operation(summary = "Count the jobs that approving a submitted study would make overdue")
  @API(status = INTERNAL)
  public ApprovalEffect getApprovalEffect(@RestPath long id) {
    Study study = studies.get(id);
    Reviews.requireStatus(study, "approved", StudyStatus.SUBMITTED);
    return effects.of(study);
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
