package org.fleetlife.web;

import java.util.List;
import java.util.function.Predicate;

/** The links at the side of every page, in groups. */
final class Navigation {
  private static final String ANYONE = "";
  private static final List<List<Place>> GROUPS =
      List.of(
          List.of(
              new Place("Home", "/", ANYONE),
              new Place("Fleet review", "/fleet-reviews", ANYONE),
              new Place("Due list", "/due", ANYONE),
              new Place("Studies", "/studies", ANYONE),
              new Place("Review queue", "/reviews", Roles.MANAGER)),
          List.of(
              new Place("Units", "/units", ANYONE),
              new Place("Events", "/events", ANYONE),
              new Place("Run-ins", "/run-ins", ANYONE),
              new Place("Storage", "/storage", ANYONE),
              new Place("Fixed schedules", "/schedules", ANYONE),
              new Place("Types", "/types", ANYONE),
              new Place("Sites", "/sites", ANYONE),
              new Place("Import and export", "/imports", ANYONE)),
          List.of(
              new Place("Audit trail", "/audit", Roles.AUDITOR),
              new Place("Users", "/users", Roles.ADMIN),
              new Place("Backups and disks", "/upkeep", Roles.ADMIN),
              new Place("Manual", "/help", ANYONE)));

  private Navigation() {}

  private record Place(String label, String path, String role) {
    Link seenFrom(String here) {
      return new Link(label, path, here.equals(path) || here.startsWith(path + "/"));
    }
  }

  /** The links that a user's roles open. The one to the part that they are in is primary. */
  static List<List<Link>> of(Predicate<String> hasRole, String here) {
    return GROUPS.stream()
        .map(
            group ->
                group.stream()
                    .filter(place -> place.role().equals(ANYONE) || hasRole.test(place.role()))
                    .map(place -> place.seenFrom(here))
                    .toList())
        .toList();
  }
}
