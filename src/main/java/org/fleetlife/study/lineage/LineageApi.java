package org.fleetlife.study.lineage;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.function.LongSupplier;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.study.Studies;
import org.fleetlife.study.StudyViews;
import org.fleetlife.web.Params;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Takes;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

/** A study's relatives, and its re-run. */
@Path("/api/v1")
@Tag(name = "Review")
public class LineageApi {
  private final Studies studies;
  private final Lineages lineages;
  private final Reruns reruns;
  private final StudyViews views;

  LineageApi(Studies studies, Lineages lineages, Reruns reruns, StudyViews views) {
    this.studies = studies;
    this.lineages = lineages;
    this.reruns = reruns;
    this.views = views;
  }

  @GET
  @Path("studies/{id}/lineage")
  @Authenticated
  @Operation(summary = "A study's parents, children and re-runs, and what has made it stale")
  public Lineage lineage(@RestPath long id) {
    return lineages.of(studies.get(id));
  }

  @POST
  @Path("studies/{id}/rerun")
  @RolesAllowed({Roles.ENGINEER, Roles.MANAGER})
  @ResponseStatus(201)
  @Operation(
      summary = "Run a study and all that it draws on again, with today's records",
      description = "With upToToday=true it drops the cut-off date.")
  @Takes("upToToday")
  public StudyViews.StudyView rerunStudy(@RestPath long id) {
    return views.of(reruns.rerun(id, Params.query().flag("upToToday"), LongSupplier::getAsLong));
  }
}
