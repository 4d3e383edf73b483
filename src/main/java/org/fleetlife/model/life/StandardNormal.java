package org.fleetlife.model.life;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal distribution, in forms that stay accurate far into both tails. */
public final class StandardNormal {
  private static final double ROOT_TWO = Math.sqrt(2);
  private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

  private StandardNormal() {}

  public static double survival(double z) {
    return Erfc.value(z / ROOT_TWO) / 2;
  }

  public static double logSurvival(double z) {
    return z < 0 ? Math.log1p(-survival(-z)) : Math.log(Erfcx.value(z / ROOT_TWO) / 2) - z * z / 2;
  }

  public static double logDensity(double z) {
    return -z * z / 2 - LOG_ROOT_TWO_PI;
  }

  public static double hazard(double z) {
    return Math.sqrt(2 / Math.PI) / Erfcx.value(z / ROOT_TWO);
  }

  public static double quantile(double share) {
    return -ROOT_TWO * InverseErfc.value(2 * share);
  }

  /** The z for which the given share lies between −z and z. */
  public static double twoSided(double confidence) {
    return -quantile((1 - confidence) / 2);
  }
}
