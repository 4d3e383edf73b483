package org.fleetlife.model.life;

import java.util.Map;

/** A law from one of the plain families, with its quantiles and moments. Ages are 0 or more. */
public interface LifeDistribution extends LifeLaw {
  Family family();

  /** The parameters by their names in the API, in a fixed order. */
  Map<String, Double> parameters();

  /** The age by which the given share has failed. */
  double quantile(double share);

  double mean();

  double standardDeviation();

  /** The integral of S from 0 to the age: the mean time in use of a part replaced at that age. */
  double integratedSurvival(double age);
}
