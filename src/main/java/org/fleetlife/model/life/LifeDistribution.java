package org.fleetlife.model.life;

import java.util.Map;

/** A law from one of the plain families, with its quantiles and moments. Ages are 0 or more. */
public interface LifeDistribution extends IntegratedLaw {
  Family family();

  /** The parameters by their names in the API, in a fixed order. */
  Map<String, Double> parameters();

  double standardDeviation();
}
