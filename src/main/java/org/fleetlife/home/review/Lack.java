package org.fleetlife.home.review;

import org.fleetlife.web.Coded;

/** What keeps the records from giving advice. */
public enum Lack implements Coded {
  FAILURE_COST("The cost of a failure is missing."),
  PLANNED_COST("The cost of a planned renewal is missing."),
  FAILURES("There are too few failures."),
  START_OF_LOG("The start of the log is not known."),
  SOUND_RECORDS("A record must be mended first."),
  DATES_IN_SERVICE("The ages are unknown, for want of dates in service.");

  private final String sentence;

  Lack(String sentence) {
    this.sentence = sentence;
  }

  String sentence() {
    return sentence;
  }
}
