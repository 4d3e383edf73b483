package org.fleetlife.kind.maintenanceadvice;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.fleetlife.study.StudyContext;
import org.jspecify.annotations.Nullable;

/** The advice both ways, for a log that may or may not be complete from new. */
record StartQuestion(String ifFromNew, String ifFromStart, boolean plansDiffer) {
  static StartQuestion of(
      MaintenanceAdviceInput input, List<AdviceRow> fromStart, StudyContext context) {
    AdviceCase facts = AdviceCase.of(input, context, true);
    List<MaintenanceAdviceResult.SitePlan> one = plans(facts);
    List<MaintenanceAdviceResult.SitePlan> other =
        fromStart.isEmpty()
            ? List.of()
            : plans(AdviceCase.of(input.with(fromStart, input.recorded()), context, true));
    boolean differ =
        !one.isEmpty()
            && (other.isEmpty()
                || one.stream()
                    .anyMatch(ours -> other.stream().anyMatch(theirs -> differ(ours, theirs))));
    return new StartQuestion(inWords(one, facts), inWords(other, facts), differ);
  }

  private static List<MaintenanceAdviceResult.SitePlan> plans(AdviceCase facts) {
    return facts.missing() == null ? facts.recommendation().plans() : List.of();
  }

  /** For the same units, another action, or an interval outside the other's window. */
  private static boolean differ(
      MaintenanceAdviceResult.SitePlan ours, MaintenanceAdviceResult.SitePlan theirs) {
    if (ours.site() != null && theirs.site() != null && !ours.site().equals(theirs.site())) {
      return false;
    }
    Double interval = ours.interval();
    List<@Nullable Double> window = theirs.window();
    return !ours.action().equals(theirs.action())
        || (interval != null
            && window != null
            && (interval < requireNonNull(window.get(0))
                || interval > requireNonNullElse(window.get(1), interval)));
  }

  private static String inWords(List<MaintenanceAdviceResult.SitePlan> plans, AdviceCase facts) {
    return plans.isEmpty()
        ? (AdviceCase.loggedUnevenly(facts.input())
            ? "there is no advice yet."
            : "there are too few failures to say.")
        : plans.stream()
            .map(
                plan ->
                    AdviceSentence.brief(
                            plan.action(), plan.interval(), facts.otherPlannedJobs(), facts.unit())
                        .toLowerCase(Locale.ROOT))
            .distinct()
            .collect(Collectors.joining("; ", "", "."));
  }
}
