package org.fleetlife.model.life.fit;

import org.fleetlife.model.Refusal;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeData;

/** Data whose likelihood has no peak. The message gives the cause; callers add the next step. */
public final class NoEstimate extends Refusal {
  private static final long serialVersionUID = 1;

  private NoEstimate(String cause) {
    super(cause);
  }

  /** Refuses the data that can be seen to have no peak without a search. */
  static void check(LifeData data, boolean spreadIsFree) {
    if (data.failures() == 0) {
      throw new NoEstimate(
          data.deadOnArrival() > 0
              ? "The only failures are at age 0 (dead on arrival), so no life can be estimated."
              : "There are no failures in these data, so no life can be estimated.");
    }
    double latestGood = 0;
    double earliestFailed = Double.POSITIVE_INFINITY;
    boolean watched = false;
    for (int row = 0; row < data.size(); row++) {
      if (data.lastGood(row) > data.entry(row)) {
        watched = true;
        latestGood = Math.max(latestGood, data.lastGood(row));
      }
      if (data.failed(row) && data.time(row) < earliestFailed) {
        earliestFailed = data.time(row);
      }
    }
    if (!watched) {
      throw new NoEstimate(
          "No unit is known to have worked for any time after its entry, so no life can be"
              + " estimated.");
    }
    if (spreadIsFree && latestGood <= earliestFailed) {
      throw closesIn();
    }
  }

  static NoEstimate closesIn() {
    return new NoEstimate(
        "The failures could all lie at one age, and nothing is known to have survived beyond it,"
            + " so the scatter of lives cannot be estimated.");
  }

  static NoEstimate spreadsOut(Family family) {
    return new NoEstimate(
        "The failures come so early in the watch that the likelihood keeps rising as "
            + (family == Family.WEIBULL ? "the shape falls to 0" : "the scatter of lives grows")
            + ", so there is no "
            + family.noun()
            + " estimate. This is common in a short log that begins in mid-life.");
  }

  static NoEstimate outOfRange() {
    return new NoEstimate(
        "The best fit has a life too extreme to be held as a number, so there is no usable"
            + " estimate.");
  }
}
