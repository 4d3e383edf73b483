package org.fleetlife.kind.degradation;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Predicate;
import org.fleetlife.model.storage.Ramp;
import org.fleetlife.study.report.Sentences;

/** What a reader should know before trusting the lives. */
final class DegradationWarnings {
  private static final int FAR_BEYOND = 3;

  private DegradationWarnings() {}

  static List<String> of(List<DriftPath> paths) {
    return new Sentences()
        .addNames(
            named(paths, path -> path.ramp() == null),
            "Measured at only one time, so not fitted and left out of any storage-life fit:"
                + " %s.")
        .addNames(
            named(
                paths,
                path ->
                    path.ramp() != null
                        && path.readings().stream().map(Ramp.Reading::time).distinct().count()
                            == 2),
            "Measured at only two times, so nothing checks the ramp: %s.")
        .addNames(
            named(paths, DegradationWarnings::restsOnLastInspection),
            "The drift shows at the last inspection alone, so it may have begun later and be"
                + " faster than fitted: %s.")
        .addNames(
            named(
                paths,
                path -> requireNonNullElse(path.life(), 0.0) > FAR_BEYOND * path.last().time()),
            "These lives lie more than three times as far out as the last inspection. They may"
                + " reflect only measurement noise, and would widen a storage-life fit: %s.")
        .addNames(
            named(
                paths,
                path ->
                    path.pastLimit()
                        && requireNonNullElse(path.life(), Double.POSITIVE_INFINITY)
                            > path.last().time()),
            "The last measurement has already reached the limit, though no fitted ramp has:"
                + " %s.")
        .toList();
  }

  private static boolean restsOnLastInspection(DriftPath path) {
    Ramp ramp = path.ramp();
    return ramp != null
        && path.life() != null
        && path.readings().stream()
            .map(Ramp.Reading::time)
            .noneMatch(time -> time > ramp.onset() * (1 + 1e-12) && time < path.last().time());
  }

  private static List<String> named(List<DriftPath> paths, Predicate<DriftPath> applies) {
    return paths.stream().filter(applies).map(DriftPath::name).toList();
  }
}
