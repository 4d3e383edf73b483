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
  RETIRED
}
