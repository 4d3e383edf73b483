package org.fleetlife.fleet.history;

import org.fleetlife.report.Numbers;
import org.fleetlife.web.Texts;

/** The words in which a study tells which part of a log it has read. */
final class LogWarnings {
  private static final String ASK =
      " Give that date as “Records complete from” (since), or set it on the units.";

  private LogWarnings() {}

  static String openStart(LogStart open, boolean ofFailures, String ifFromNew, String ifFromStart) {
    return "The start of the log is not known. Its first %s is on %s, and %s of all usage lies before that day. If the log is complete from new: %s If it begins on that day: %s From which date were all failures written down?"
            .formatted(
                ofFailures ? "failure" : "event",
                open.date(),
                Numbers.percent(open.unloggedShare()),
                ifFromNew,
                ifFromStart)
        + ASK;
  }

  static String movedStart(LogStart moved, boolean ofFailures) {
    String text =
        ofFailures
            ? "Failures seem to be written down only from %s, later than the rest of the log, so"
                + " units are watched from that day: %s of all usage lies before it, with no"
                + " failure where there should have been many. Were all failures written down"
                + " from another date?"
            : "The log seems to start on %s, so units are watched from that day: %s of all usage"
                + " lies before it, with no failure where there should have been many. Were all"
                + " failures written down from another date?";
    return text.formatted(moved.date(), Numbers.percent(moved.unloggedShare())) + ASK;
  }

  static String oneMode(String mode, long unnamed) {
    return "Only failures of the mode %s count, and the others are suspensions. So the figures describe the equipment as if it could fail in no other way."
            .formatted(Texts.quoted(mode))
        + (unnamed == 0
            ? ""
            : " Not counted, since they name no mode: " + Numbers.count(unnamed, "failure") + ".");
  }
}
