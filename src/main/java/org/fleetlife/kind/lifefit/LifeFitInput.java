package org.fleetlife.kind.lifefit;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The input of a life fit.
 *
 * @param distribution weibull (unless given), lognormal, normal or exponential
 * @param confidence of the bounds; 0.9 unless given
 * @param fixedShape a Weibull shape known from elsewhere, so that only the scale is fitted
 */
public record LifeFitInput(
    @Nullable String distribution,
    @Nullable List<Observation> observations,
    @Nullable Double confidence,
    @Nullable Double fixedShape) {

  LifeFitInput withObservations(@Nullable List<Observation> rows) {
    return new LifeFitInput(distribution, rows, confidence, fixedShape);
  }
}
