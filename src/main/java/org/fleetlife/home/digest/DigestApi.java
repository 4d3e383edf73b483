package org.fleetlife.home.digest;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import org.apiguardian.api.API;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Viewer;

/** The caller's own daily digest. */
@Path("/api/v1")
@Tag(name = "Daily digest")
@Authenticated
public class DigestApi {
  private final Subscriptions subscriptions;
  private final Digests digests;
  private final Viewer viewer;

  DigestApi(Subscriptions subscriptions, Digests digests, Viewer viewer) {
    this.subscriptions = subscriptions;
    this.digests = digests;
    this.viewer = viewer;
  }

  @GET
  @Path("account/digest")
  public Subscriptions.DigestSettings getDigestSettings() {
    return subscriptions.of(viewer.name());
  }

  @PUT
  @Path("account/digest")
  @Operation(summary = "Turn the digest on or off; what is left out stays as it is")
  public Subscriptions.DigestSettings changeDigestSettings(Subscriptions.DigestChange change) {
    return subscriptions.change(viewer.name(), change);
  }

  @POST
  @Path("account/digest/send")
  @Operation(summary = "Send the digest now, even with nothing new")
  public Subscriptions.DigestSettings sendDigest() {
    digests.sendNow(viewer.name());
    return subscriptions.of(viewer.name());
  }

  @GET
  @Path("digests/failures")
  @RolesAllowed(Roles.ADMIN)
  @Operation(summary = "List everyone's digests whose last attempt failed, with the reason")
  @API(status = INTERNAL)
  public List<Subscriptions.FailedDigest> listFailedDigests() {
    return subscriptions.failures();
  }
}
