package org.fleetlife.app.demo;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.web.Roles;

/** Loading and removing the demo. */
@Path("/api/v1/demo")
@Tag(name = "Demo")
@RolesAllowed(Roles.ENGINEER)
public class DemoApi {
  private final Demo demo;

  DemoApi(Demo demo) {
    this.demo = demo;
  }

  @POST
  @Operation(summary = "Load the synthetic demo fleet")
  public Demo.DemoSize loadDemo() {
    return demo.load();
  }

  @DELETE
  @Operation(summary = "Remove the demo, with every record and study of its types")
  public void removeDemo() {
    demo.remove();
  }
}
