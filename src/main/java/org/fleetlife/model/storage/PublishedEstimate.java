package org.fleetlife.model.storage;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.fleetlife.model.Require;
import org.fleetlife.model.life.LifeData;
import org.jspecify.annotations.Nullable;

/**
 * Zavidov and Scherbo's estimate of storage life, for N failures among m units and a longest time
 * L: mean = (Σ tᵢ + (m − N)·L·(m/N)²)/m, and σ² = Σ (tᵢ − mean)²/(N − 1). A failure counts at the
 * inspection that found it. The mean runs far too high unless nearly all have failed.
 *
 * @param standardDeviation null for a single failure
 */
public record PublishedEstimate(double mean, @Nullable Double standardDeviation) {
  public static PublishedEstimate of(LifeData data) {
    Require.that(data.failures() > 0, "observations", "There are no failures.");
    double failures = (double) data.failures();
    double units = failures + (double) data.suspensions();
    double credit = (units - failures) * data.oldest() * Math.pow(units / failures, 2);
    double mean = (overFailures(data, time -> time) + credit) / units;
    double squares = overFailures(data, time -> (time - mean) * (time - mean));
    return new PublishedEstimate(mean, failures > 1 ? Math.sqrt(squares / (failures - 1)) : null);
  }

  private static double overFailures(LifeData data, DoubleUnaryOperator term) {
    return IntStream.range(0, data.size())
        .filter(data::failed)
        .mapToDouble(row -> data.count(row) * term.applyAsDouble(data.time(row)))
        .sum();
  }
}
