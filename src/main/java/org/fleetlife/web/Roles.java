package org.fleetlife.web;

import java.util.List;

/** The roles, as {@code @RolesAllowed} needs them. */
public final class Roles {
  public static final String TECHNICIAN = "technician";
  public static final String ENGINEER = "engineer";
  public static final String MANAGER = "manager";
  public static final String AUDITOR = "auditor";
  public static final String ADMIN = "admin";
  public static final List<String> ALL = List.of(TECHNICIAN, ENGINEER, MANAGER, AUDITOR, ADMIN);

  private Roles() {}
}
