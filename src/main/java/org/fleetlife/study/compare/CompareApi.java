package org.fleetlife.study.compare;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.study.Studies;
import org.jboss.resteasy.reactive.RestPath;

/** Comparing two studies. */
@Path("/api/v1")
@Tag(name = "Review")
@Authenticated
public class CompareApi {
  private final Studies studies;

  CompareApi(Studies studies) {
    this.studies = studies;
  }

  @GET
  @Path("studies/{id}/compare/{other}")
  @Operation(summary = "The figures, inputs and data of two studies, with the differences marked")
  public Comparison compareStudies(@RestPath long id, @RestPath long other) {
    return Comparison.of(studies.get(id), studies.get(other));
  }
}
