package org.fleetlife.runin;

import org.fleetlife.web.Coded;

/** Whether a run-in is still going. */
enum RunStatus implements Coded {
  OPEN,
  CLOSED
}
