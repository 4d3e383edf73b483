package org.fleetlife.model.storage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Ramsey's test for a curve that a linear fit misses: does the square of the fitted value explain
 * any of the residuals? Unlike the lack-of-fit test it needs no repeated settings.
 */
public final class Curvature {
  private Curvature() {}

  /** Null where the rows are too few or too alike to show a curve, or the fit is exact. */
  public static @Nullable FisherTest test(
      LinearFit fit, double[] response, List<String> names, List<double[]> columns) {
    if (fit.residualDegrees() < 2 || fit.unexplained() == 0) {
      return null;
    }
    double[] squares = new double[response.length];
    Arrays.setAll(
        squares,
        i ->
            Math.pow(
                fit.standardiseResponse(
                    fit.predict(columns.stream().mapToDouble(column -> column[i]).toArray())),
                2));
    try {
      LinearFit curved =
          LinearFit.of(
              response,
              Stream.concat(names.stream(), Stream.of("square")).toList(),
              Stream.concat(columns.stream(), Stream.of(squares)).toList());
      // An exact parabola leaves only rounding to divide by.
      double left = Math.max(curved.unexplained(), Math.ulp(fit.unexplained()));
      return FisherTest.of(fit.unexplained() - left, 1, left, curved.residualDegrees());
    } catch (UnusableFactor tooAlike) {
      return null;
    }
  }
}
