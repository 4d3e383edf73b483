package org.fleetlife.study;

import org.fleetlife.report.Tone;
import org.fleetlife.web.Coded;

/** Where a study stands in review. */
public enum StudyStatus implements Coded {
  DRAFT,
  SUBMITTED,
  APPROVED,
  RETURNED,
  SUPERSEDED;

  public Tone tone() {
    return switch (this) {
      case DRAFT, SUPERSEDED -> Tone.NEUTRAL;
      case SUBMITTED -> Tone.INFO;
      case APPROVED -> Tone.GOOD;
      case RETURNED -> Tone.BAD;
    };
  }
}
