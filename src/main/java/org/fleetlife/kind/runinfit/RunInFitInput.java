package org.fleetlife.kind.runinfit;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Either runs with their failure times, or counts in bins. Times are in hours. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record RunInFitInput(
    @Nullable List<Run> runs, @Nullable List<Count> bins, @Nullable Double confidence) {

  /** One run of one unit, with the hour of each failure. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Run(
      @Nullable String serial, @Nullable Double duration, @Nullable List<Double> failures) {
    List<Double> times() {
      return requireNonNullElse(failures, List.of());
    }
  }

  /** The failures of so many units between two hours of their runs. */
  public record Count(
      @Nullable Double from,
      @Nullable Double to,
      @Nullable Double units,
      @Nullable Double failures) {}

  List<Run> runList() {
    return requireNonNullElse(runs, List.of());
  }

  List<Count> binList() {
    return requireNonNullElse(bins, List.of());
  }

  /** Failures at hour 0: the unit was dead when the run began. */
  long deadOnArrival() {
    return runList().stream()
        .flatMap(run -> run.times().stream())
        .filter(time -> time == 0)
        .count();
  }
}
