package org.fleetlife.web;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.quarkus.arc.All;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.List;
import org.apiguardian.api.API;
import org.fleetlife.web.background.Alarms;

/** Who is asking, and for which page. */
@Named
@RequestScoped
public class Viewer {
  private final SecurityIdentity identity;
  private final RoutingContext request;

  private final List<Alarms> alarms;

  Viewer(SecurityIdentity identity, RoutingContext request, @All List<Alarms> alarms) {
    this.alarms = alarms;
    this.identity = identity;
    this.request = request;
  }

  public boolean signedIn() {
    return !identity.isAnonymous();
  }

  public String name() {
    return signedIn() ? identity.getPrincipal().getName() : "";
  }

  public Actor actor() {
    return new Actor(name(), identity.getRoles());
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

  public List<List<Link>> navigation() {
    return Navigation.of(this::has, request.normalizedPath());
  }

  /** What the page before this one left to be said. It is said once. */
  public String notice() {
    return Redirect.takeNotice(request).replace(Redirect.THEN_WARNINGS, " ");
  }

  /** The same in its parts: what was done, and then any warnings. */
  public List<String> notices() {
    String said = Redirect.takeNotice(request);
    return said.isEmpty() ? List.of() : List.of(said.split(Redirect.THEN_WARNINGS, 2));
  }

  public List<String> alarms() {
    return alarmSources().stream().flatMap(source -> source.forAdmins().stream()).toList();
  }

  /** Each with the page that tells more. None for those who are not admins. */
  @API(status = INTERNAL)
  public List<Alarms> alarmSources() {
    return has(Roles.ADMIN) ? alarms : List.of();
  }
}
