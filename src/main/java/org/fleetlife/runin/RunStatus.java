package org.fleetlife.runin;

import org.fleetlife.web.Coded;

/** Whether a run-in is still going. */
public enum RunStatus implements Coded {
  OPEN,
  CLOSED
}
