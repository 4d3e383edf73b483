package org.fleetlife.home.due;

import org.fleetlife.report.Tone;
import org.fleetlife.study.Plan;
import org.fleetlife.web.Coded;

/** Where a unit stands against its window, the most urgent first. */
public enum DueState implements Coded {
  /** Past the window. */
  OVERDUE,
  /** In the window. */
  DUE,
  /** Before the window. */
  COMING,
  /** The records do not give its age. */
  UNKNOWN;

  /** Both ends belong to the window. */
  public static DueState at(double age, Plan plan) {
    return age > plan.latest() ? OVERDUE : age >= plan.earliest() ? DUE : COMING;
  }

  @Override
  public String label() {
    return this == UNKNOWN ? "Age unknown" : Coded.super.label();
  }

  /** Whether the work should be done now. */
  public boolean pressing() {
    return this == OVERDUE || this == DUE;
  }

  Tone tone() {
    return switch (this) {
      case OVERDUE -> Tone.BAD;
      case DUE -> Tone.CAUTION;
      case COMING -> Tone.INFO;
      case UNKNOWN -> Tone.NEUTRAL;
    };
  }
}
