package org.fleetlife.kind.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.lifefit.FittedLife;
import org.fleetlife.model.life.repair.Practice;
import org.fleetlife.study.Parent;
import org.fleetlife.study.StudyContext;
import org.jspecify.annotations.Nullable;

/** The life fit behind a decision, where there is one, and what its reader should be told of it. */
public final class FitBasis {
  private FitBasis() {}

  public static @Nullable FittedLife of(StudyContext context) {
    Parent parent = context.parent();
    return parent == null ? null : FittedLife.of(parent);
  }

  /** For a report's method, a sentence that names a richer model; none for a plain fit. */
  public static List<String> model(@Nullable FittedLife fit) {
    return Stream.ofNullable(fit)
        .flatMap(life -> life.model().stream())
        .map(
            saved ->
                "The life is the model “%s” of the study that this one draws on."
                    .formatted(saved.model().label()))
        .toList();
  }

  /** A warning if no unit in the data has lived to the recommended interval. */
  public static List<String> beyondTheData(FittedLife fit, double interval, UsageUnit unit) {
    double oldest = fit.data().oldest();
    return Double.isFinite(interval) && interval > oldest
        ? List.of(
            "The interval lies beyond the greatest age in the data, %s, so it assumes that wear goes on as fitted. Fit again as units near it."
                .formatted(Phrases.age(oldest, unit)))
        : List.of();
  }

  /** The fit's own doubts, and one more if the plan goes where planned work has hidden the ages. */
  public static List<String> doubts(@Nullable FittedLife fit, double interval, UsageUnit unit) {
    if (fit == null) {
      return List.of();
    }
    List<String> doubts = new ArrayList<>(fit.doubts());
    double oldest = fit.data().oldest();
    Practice practice = interval > Practice.STEP * oldest ? fit.practice() : Practice.NONE;
    if (practice.capsAges()) {
      doubts.add(
          "Planned work at about %s ends most lives, and none has been seen beyond %s. That work may be what hides the wear, so go no further than %s before looking again."
              .formatted(
                  Phrases.age(practice.interval(), unit),
                  Phrases.age(oldest, unit),
                  Phrases.age(Practice.STEP * oldest, unit)));
    }
    return doubts;
  }
}
