package org.fleetlife.fleet;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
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

  /** Whether it is a failure or a job, and no mere note of the unit's state. */
  @API(status = INTERNAL)
  public boolean isWork() {
    return this == FAILURE || this == MAINTENANCE || this == OVERHAUL;
  }
}
