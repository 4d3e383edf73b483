package org.fleetlife.model.life.compound;

import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.Tally;

/** The ages at failure alone, from which a search takes its starts. */
final class FailureAges {
  /** The distance between a Weibull's quartiles in ln t, times its shape. */
  private static final double QUARTILES_APART = 1.57;

  private final Tally ages;

  FailureAges(LifeData data) {
    ages =
        Tally.of(
            data.size(),
            data::failed,
            row -> (data.lastGood(row) + data.time(row)) / 2,
            data::count);
  }

  /** The logarithm of the age by which this share of the failures had come. */
  double logAge(double share) {
    double left = share * ages.total();
    int place = 0;
    while (place < ages.size() - 1 && left > ages.count(place)) {
      left -= ages.count(place++);
    }
    return Math.log(ages.age(place));
  }

  /** The ln shape, kept moderate, that suits the failures from one share of them to another. */
  double logShape(double from, double to) {
    double apart = logAge(from + 0.75 * (to - from)) - logAge(from + 0.25 * (to - from));
    return Math.log(Math.max(0.3, Math.min(6, QUARTILES_APART / apart)));
  }
}
