package org.fleetlife.model.storage;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The longest storage that keeps a required share, by a linear fit. A term is 0 where the share
 * falls short from the start.
 *
 * @param expected where the forecast falls to the required share
 * @param cautious where the lower edge of its prediction interval first does
 */
public record LongestTerm(double expected, double cautious) {
  private static final int HALVINGS = 60;

  /**
   * Null where the share does not fall with time.
   *
   * @param setting the factors' values; the one at {@code term} is ignored
   * @param term which factor is the time in storage
   */
  public static @Nullable LongestTerm of(
      LinearFit fit, double[] setting, int term, double required, double confidence) {
    double slope = fit.coefficient(term);
    double[] at = setting.clone();
    at[term] = 0;
    double expected = Math.max(0, (required - fit.predict(at)) / slope);
    if (slope >= 0 || !Double.isFinite(expected)) {
      return null;
    }
    ToDoubleFunction<double[]> margin = fit.predictionMargin(confidence);
    // The lower edge is concave, so if it starts above the level it crosses it just once.
    double low = 0;
    double high = fit.predict(at) - margin.applyAsDouble(at) > required ? expected : 0;
    for (int step = 0; step < HALVINGS; step++) {
      at[term] = (low + high) / 2;
      if (fit.predict(at) - margin.applyAsDouble(at) > required) {
        low = at[term];
      } else {
        high = at[term];
      }
    }
    return new LongestTerm(expected, low);
  }
}
