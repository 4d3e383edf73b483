package org.fleetlife.model.life.repair;

import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.observed.ObservedSurvival;

/**
 * The planned renewals that a log shows.
 *
 * @param interval the median age at planned renewal; infinite where most lives see none
 * @param capsAges whether planned work ends so many lives that later ages are not seen
 */
public record Practice(double interval, boolean capsAges) {
  /** How far past the greatest age seen a plan may go, where planned work hides what follows. */
  public static final double STEP = 1.25;

  public static final Practice NONE = new Practice(Double.POSITIVE_INFINITY, false);

  /** One or two stray renewals of a fleet's oldest parts make a median, but not a practice. */
  private static final int FEWEST_RENEWALS = 3;

  /** Where this share lives to twice the interval unrenewed, the later ages are seen after all. */
  private static final double ESCAPING = 0.2;

  /** By Kaplan-Meier, with every other end of a life as censoring. */
  public static Practice of(Ages ages) {
    RepairLog log = ages.log();
    long renewals = ages.rows().filter(log::planned).count();
    if (renewals == 0) {
      return NONE;
    }
    LifeData data = ages.endedBy(log::planned);
    long lives =
        data.failures()
            + data.suspensions()
            - ages.rows()
                .filter(
                    row ->
                        row > 0
                            && ages.entry().applyAsDouble(row)
                                == ages.time().applyAsDouble(row - 1))
                .count();
    if (renewals < FEWEST_RENEWALS && 2 * renewals < lives) {
      return NONE;
    }
    ObservedSurvival unrenewed = ObservedSurvival.of(data);
    for (int step = 0; step < unrenewed.size(); step++) {
      if (unrenewed.survival(step) <= 0.5 + 1e-12) {
        double median = unrenewed.age(step);
        return new Practice(
            median, data.oldest() < 2 * median || unrenewed.at(2 * median) < ESCAPING);
      }
    }
    return NONE;
  }

  public boolean planned() {
    return Double.isFinite(interval);
  }
}
