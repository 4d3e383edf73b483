package org.fleetlife.kind.lifecomparison;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.fleetlife.kind.lifefit.LifeSample;
import org.fleetlife.kind.lifefit.Observation;
import org.jspecify.annotations.Nullable;

/**
 * The input of a life comparison.
 *
 * @param observations each with its group; where none has one, their sites are the groups
 * @param groupBy for rows from the records; site unless given
 * @param confidence of the bounds; 0.9 unless given
 * @param startDoubt set from the records, where the result depends on a start of the log that
 *     nobody has stated
 * @param inYears set from the storage records, which count years whatever the type counts
 */
public record LifeComparisonInput(
    @Override @Nullable List<Observation> observations,
    @Nullable Grouping groupBy,
    @Nullable Double confidence,
    @Override @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String startDoubt,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Boolean inYears)
    implements LifeSample {
  /** An input whose ages are in the study's usage unit. */
  public LifeComparisonInput(
      @Nullable List<Observation> observations,
      @Nullable Grouping groupBy,
      @Nullable Double confidence,
      @Nullable String startDoubt) {
    this(observations, groupBy, confidence, startDoubt, null);
  }

  Grouping grouping() {
    return requireNonNullElse(groupBy, Grouping.SITE);
  }

  LifeComparisonInput withObservations(@Nullable List<Observation> rows) {
    return new LifeComparisonInput(rows, groupBy, confidence, startDoubt, inYears);
  }

  /** With the rows of another study, and its doubt about their start. */
  LifeComparisonInput on(LifeSample sample) {
    return new LifeComparisonInput(sample.observations(), groupBy, confidence, sample.startDoubt());
  }
}
