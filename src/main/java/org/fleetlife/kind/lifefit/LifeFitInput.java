package org.fleetlife.kind.lifefit;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The input of a life fit.
 *
 * @param distribution weibull (unless given), lognormal, normal or exponential
 * @param confidence of the bounds; 0.9 unless given
 * @param fixedShape a Weibull shape known from elsewhere, so that only the scale is fitted
 * @param startDoubt set from the records, where the plan depends on a start of the log, or on dates
 *     in service, that nobody has stated
 */
public record LifeFitInput(
    @Nullable String distribution,
    @Override @Nullable List<Observation> observations,
    @Nullable Double confidence,
    @Nullable Double fixedShape,
    @Override @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String startDoubt)
    implements LifeSample {

  /** An input with no doubt about its start. */
  public LifeFitInput(
      @Nullable String distribution,
      @Nullable List<Observation> observations,
      @Nullable Double confidence,
      @Nullable Double fixedShape) {
    this(distribution, observations, confidence, fixedShape, null);
  }

  LifeFitInput doubting(String reason) {
    return new LifeFitInput(distribution, observations, confidence, fixedShape, reason);
  }

  LifeFitInput withObservations(@Nullable List<Observation> rows) {
    return new LifeFitInput(distribution, rows, confidence, fixedShape, startDoubt);
  }
}
