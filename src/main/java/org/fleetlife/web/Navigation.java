package org.fleetlife.web;

import java.util.List;
import java.util.function.Predicate;

/** The links at the side of every page, in groups. */
final class Navigation {

  private static final List<List<Place>> GROUPS =
      List.of(
          List.of(
              new Place("Home", "/"),
              new Place("Fleet review", "/fleet-reviews"),
              new Place("Due list", "/due"),
              new Place("Studies", "/studies"),
              new Place("Review queue", "/reviews", Roles.MANAGER)),
          List.of(
              new Place("Units", "/units"),
              new Place("Events", "/events"),
              new Place("Meter round", "/readings", Roles.TECHNICIAN, Roles.ENGINEER),
              new Place("Run-ins", "/run-ins"),
              new Place("Storage", "/storage"),
              new Place("Fixed schedules", "/schedules"),
              new Place("Types", "/types"),
              new Place("Sites", "/sites"),
              new Place("Import and export", "/imports")),
          List.of(
              new Place("Audit trail", "/audit", Roles.AUDITOR),
              new Place("Users", "/users", Roles.ADMIN),
              new Place("Backups and disks", "/upkeep", Roles.ADMIN),
              new Place("Manual", "/help")));

  private Navigation() {}

  /** Any one of the roles opens it. With none, it is for everyone. */
  private record Place(String label, String path, List<String> roles) {
    Place(String label, String path, String... roles) {
      this(label, path, List.of(roles));
    }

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
                    .filter(
                        place ->
                            place.roles().isEmpty() || place.roles().stream().anyMatch(hasRole))
                    .map(place -> place.seenFrom(here))
                    .toList())
        .toList();
  }
}
