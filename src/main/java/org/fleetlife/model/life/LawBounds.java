package org.fleetlife.model.life;

/** Two-sided bounds on what a fitted law says, at each age or share separately. */
public interface LawBounds {
  /** Of the age by which the given share has failed. */
  Bounds quantile(double share);

  /** Of −ln S: under minimal repair, the mean failures per unit up to the age. */
  Bounds cumulativeHazard(double age);

  /** At an age above 0. */
  Bounds hazard(double age);

  default Bounds survival(double age) {
    return cumulativeHazard(age).map(cumulative -> Math.exp(-cumulative));
  }
}
