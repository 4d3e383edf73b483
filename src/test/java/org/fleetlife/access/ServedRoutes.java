package org.fleetlife.access;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.resteasy.reactive.server.runtime.ResteasyReactiveRecorder;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import java.util.Set;
import java.util.TreeSet;
import org.jboss.resteasy.reactive.server.mapping.RuntimeResource;
import org.jboss.resteasy.reactive.server.util.RuntimeResourceVisitor;

/** The routes of the running application, read from its own routing tables. */
final class ServedRoutes {
  private ServedRoutes() {}

  /** Each as "METHOD /path", with * for a path's parameter. */
  static Set<String> of(Router router) {
    Set<String> routes = new TreeSet<>();
    RuntimeResourceVisitor.visitRuntimeResources(
        "",
        ResteasyReactiveRecorder.getCurrentDeployment().getClassMappers(),
        new RuntimeResourceVisitor() {
          @Override
          public void visitRuntimeResource(String method, String path, RuntimeResource resource) {
            routes.add(method + " " + path.replaceAll("\\{[^}]*}", "*"));
          }
        });
    addOthers("", router, routes);
    return routes;
  }

  /** Those that the framework serves by itself. One with no path is a filter. */
  private static void addOthers(String prefix, Router router, Set<String> routes) {
    for (Route route : router.getRoutes()) {
      String path = prefix + requireNonNullElse(route.getPath(), "").replaceFirst("/$", "");
      if (route.getSubRouter() != null) {
        addOthers(path, route.getSubRouter(), routes);
      } else if (!path.equals(prefix)) {
        routes.add("GET " + path);
      }
    }
  }
}
