package org.fleetlife.access;

import java.util.List;

/** An account as admins see it. */
public record User(long id, String name, List<String> roles, boolean disabled) {}
