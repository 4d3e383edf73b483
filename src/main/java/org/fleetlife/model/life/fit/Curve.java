package org.fleetlife.model.life.fit;

/**
 * A law at one set of parameters, on the line y = ln t, as a search for those parameters needs it.
 * Each method gives a logarithm, and adds the weight times its derivatives to the gradient.
 */
public interface Curve {
  double logSurvival(double y, double weight, double[] gradient);

  /** Of the density in y, which is t·f(t). */
  double logDensity(double y, double weight, double[] gradient);
}
