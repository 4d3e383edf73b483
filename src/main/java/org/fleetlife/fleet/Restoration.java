package org.fleetlife.fleet;

import org.fleetlife.web.Coded;

/** What a repair or a maintenance job does to the age of what it works on. */
public enum Restoration implements Coded {
  /** As old as before. */
  MINIMAL,
  /** As good as new. */
  RENEWED
}
