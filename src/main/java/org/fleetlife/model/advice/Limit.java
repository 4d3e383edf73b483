package org.fleetlife.model.advice;

/** The rule of prudence, if any, that bars long intervals and running to failure. */
public enum Limit {
  NONE,
  /** Planned work caps the ages seen, so the interval grows by a step at a time. */
  STEP,
  /** Today's interval must not grow at all. */
  FIXED
}
