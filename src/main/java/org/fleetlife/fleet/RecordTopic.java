package org.fleetlife.fleet;

import org.fleetlife.web.Coded;

/** A body of records that a study can rest on. */
public enum RecordTopic implements Coded {
  EVENTS,
  RUN_INS,
  STORAGE
}
