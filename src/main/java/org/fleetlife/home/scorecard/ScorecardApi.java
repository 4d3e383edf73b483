package org.fleetlife.home.scorecard;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.study.Studies;
import org.jboss.resteasy.reactive.RestPath;

/** Whether a plan has come true. */
@Path("/api/v1")
@Tag(name = "Review")
@Authenticated
public class ScorecardApi {
  private final Studies studies;
  private final Scorecards scorecards;

  ScorecardApi(Studies studies, Scorecards scorecards) {
    this.studies = studies;
    this.scorecards = scorecards;
  }

  @GET
  @Path("studies/{id}/scorecard")
  @Operation(summary = "Set the failures since a study's data end against its prediction")
  public Scorecard getScorecard(@RestPath long id) {
    return scorecards.of(studies.get(id));
  }
}
