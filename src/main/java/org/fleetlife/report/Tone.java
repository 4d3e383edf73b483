package org.fleetlife.report;

import java.util.Locale;

/** How a status or an answer should strike the reader. */
public enum Tone {
  NEUTRAL,
  INFO,
  GOOD,
  CAUTION,
  BAD;

  public String cssClass() {
    return name().toLowerCase(Locale.ROOT);
  }
}
