package org.fleetlife.model.life.fit;

import org.fleetlife.model.life.Exponential;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeDistribution;
import org.fleetlife.model.life.Weibull;

/** A family's member on the line y = ln t (y = t for the normal): z = (y − location)/spread. */
record LocationScale(double location, double spread) {
  double score(double y) {
    return (y - location) / spread;
  }

  /** A scale too large or small to hold is set to the nearest that can be held. */
  LifeDistribution as(Family family) {
    double scale =
        Math.exp(Math.max(-Likelihood.LARGEST_LOG, Math.min(Likelihood.LARGEST_LOG, location)));
    return switch (family) {
      case WEIBULL -> new Weibull(1 / spread, scale);
      case EXPONENTIAL -> new Exponential(scale);
      case LOGNORMAL, NORMAL -> family.of(location, spread);
    };
  }
}
