package org.fleetlife.web;

import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;

/** Who is asking, and for which page. */
@Named
@RequestScoped
public class Viewer {
  private final SecurityIdentity identity;
  private final RoutingContext request;

  Viewer(SecurityIdentity identity, RoutingContext request) {
    this.identity = identity;
    this.request = request;
  }

  public boolean signedIn() {
    return !identity.isAnonymous();
  }

  public String name() {
    return signedIn() ? identity.getPrincipal().getName() : "";
  }

  public boolean has(String role) {
    return identity.hasRole(role);
  }

  public boolean entersRecords() {
    return has(Roles.TECHNICIAN) || has(Roles.ENGINEER);
  }

  public boolean setsUpFleet() {
    return has(Roles.ENGINEER);
  }

  public boolean runsStudies() {
    return has(Roles.ENGINEER) || has(Roles.MANAGER);
  }

  /** The value of {@code aria-current} for a link to this part of the application. */
  public String current(String path) {
    String here = request.normalizedPath();
    return here.equals(path) || here.startsWith(path + "/") ? "page" : "false";
  }

  /** What the page before this one left to be said. It is said once. */
  public String notice() {
    return Redirect.takeNotice(request);
  }
}
