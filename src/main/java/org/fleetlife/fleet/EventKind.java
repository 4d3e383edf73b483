package org.fleetlife.fleet;

import org.fleetlife.web.Coded;

/** What happened to a unit. */
public enum EventKind implements Coded {
  FAILURE,
  MAINTENANCE,
  OVERHAUL,
  CHECK,
  READING,
  METER_REPLACED,
  RETIRED;

  /** Whether such work may either renew what it is done on, or leave it as old as before. */
  public boolean takesRestoration() {
    return this == FAILURE || this == MAINTENANCE;
  }
}
