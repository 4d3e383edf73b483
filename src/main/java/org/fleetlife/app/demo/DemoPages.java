package org.fleetlife.app.demo;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormPage;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;

/** Loading and removing the demo in the browser. */
@Path("/demo")
@RolesAllowed(Roles.ENGINEER)
public class DemoPages {
  private final Demo demo;

  DemoPages(Demo demo) {
    this.demo = demo;
  }

  @POST
  public Response load() {
    return Redirect.to("/")
        .saying(
            "Loaded a synthetic fleet of "
                + Numbers.count(demo.load().units(), "unit")
                + ". Review the fleet to see what would save money.")
        .response();
  }

  @GET
  @Path("remove")
  public Response removeForm() {
    Demo.DemoSize size = demo.size();
    String intro =
        "This deletes the demo's %s and their %s, with every record and study of them (studies: %d), including any that you added. Other records stay."
            .formatted(
                Numbers.count(size.types(), "type"),
                Numbers.count(size.units(), "unit"),
                size.studies());
    return new FormPage("Remove the demo?", intro, Form.of().button("Remove the demo"), "/")
        .response();
  }

  @POST
  @Path("remove")
  public Response remove() {
    demo.remove();
    return Redirect.to("/").saying("The demo is removed.").response();
  }
}
