package org.fleetlife.web;

import java.util.Set;

/** The user on whose behalf a service works, with or without a request. */
public record Actor(String name, Set<String> roles) {
  public boolean has(String role) {
    return roles.contains(role);
  }
}
