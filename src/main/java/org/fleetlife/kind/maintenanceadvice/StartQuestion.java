package org.fleetlife.kind.maintenanceadvice;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.fleetlife.model.advice.Belief;
import org.fleetlife.model.advice.Choice;
import org.fleetlife.study.StudyContext;
import org.jspecify.annotations.Nullable;

/** The advice both ways, for a log that may or may not be complete from new. */
record StartQuestion(String ifFromNew, String ifFromStart, boolean plansDiffer) {
  private static final String TOO_FEW = "there are too few failures to say.";

  static StartQuestion of(
      MaintenanceAdviceInput input, List<AdviceRow> fromStart, StudyContext context) {
    AdviceStudy one = study(input, context);
    AdviceStudy other =
        fromStart.isEmpty() ? null : study(input.with(fromStart, input.recorded()), context);
    return new StartQuestion(
        plans(one), plans(other), one != null && (other == null || isPoor(one, other)));
  }

  private static @Nullable AdviceStudy study(MaintenanceAdviceInput input, StudyContext context) {
    Fleet fleet = Fleet.of(input.rows());
    return fleet.history().log().failures() < Belief.FEWEST_FAILURES
        ? null
        : AdviceStudy.of(input, fleet, context);
  }

  /** Whether the first way's plan is outside the tolerance by what the second way believes. */
  private static boolean isPoor(AdviceStudy first, AdviceStudy second) {
    for (Choice theirs : second.advice().choices()) {
      for (Choice ours : first.advice().choices()) {
        boolean sameUnits =
            !first.advice().apart()
                || !second.advice().apart()
                || first.name(ours).equals(second.name(theirs));
        if (sameUnits && theirs.rejects(ours.policy(), first.terms().tolerance())) {
          return true;
        }
      }
    }
    return false;
  }

  private static String plans(@Nullable AdviceStudy study) {
    return study == null
        ? TOO_FEW
        : study.advice().choices().stream()
            .map(
                choice -> new AdviceSentence(study).brief(choice.policy()).toLowerCase(Locale.ROOT))
            .distinct()
            .collect(Collectors.joining("; ", "", "."));
  }
}
