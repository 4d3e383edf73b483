package org.fleetlife.study;

import org.fleetlife.web.Coded;

/**
 * Work to be done at an age, in the type's usage unit (hours for a run-in), and the window in which
 * any age is about as good.
 */
public record Plan(Work work, double interval, double earliest, double latest) {
  /** What falls due. */
  public enum Work implements Coded {
    OVERHAUL,
    MAINTENANCE,
    RUN_IN
  }
}
