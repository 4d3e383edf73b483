package org.fleetlife.study.verify;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.study.Studies;
import org.jboss.resteasy.reactive.RestPath;

/** Verifying a study. */
@Path("/api/v1")
@Tag(name = "Review")
@Authenticated
public class VerifyApi {
  private final Studies studies;
  private final Verifier verifier;

  VerifyApi(Studies studies, Verifier verifier) {
    this.studies = studies;
    this.verifier = verifier;
  }

  @POST
  @Path("studies/{id}/verify")
  @Operation(summary = "Check a study's hashes, and compute it again from its frozen data")
  public Verification verifyStudy(@RestPath long id) {
    return verifier.verify(studies.get(id));
  }
}
