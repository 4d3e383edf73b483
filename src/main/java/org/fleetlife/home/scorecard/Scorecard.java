package org.fleetlife.home.scorecard;

import java.time.LocalDate;
import java.util.List;
import org.fleetlife.model.life.check.Prediction;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Tone;
import org.jspecify.annotations.Nullable;

/**
 * Whether a study's prediction has come true on the records since its data end.
 *
 * @param verdict holds, worse, better or too-early
 * @param band the least and the greatest count of failures that chance explains
 * @param dataEnd the last day that the study saw
 * @param usage of all its units since then
 * @param shareInWindow of the planned work done since; null where there was none
 * @param spentCostRate on failures and planned renewals; null where none has a cost
 * @param adviceNow what a re-run would say, where that is another plan
 */
public record Scorecard(
    String verdict,
    int observedFailures,
    double expectedFailures,
    List<@Nullable Double> band,
    LocalDate dataEnd,
    double usage,
    int plannedJobs,
    @Nullable Double shareInWindow,
    @Nullable Double expectedCostRate,
    @Nullable Double spentCostRate,
    @Nullable String adviceNow,
    String summary,
    List<String> warnings,
    List<Stage> stages) {

  /** The failures from the end of the data to a day, against what was expected by then. */
  public record Stage(LocalDate day, int observed, double expected, double low, double high) {}

  boolean is(Prediction.Verdict other) {
    return verdict.equals(other.code());
  }

  /** Whether a manager should look at the plan again. */
  boolean callsBack() {
    return is(Prediction.Verdict.WORSE) || is(Prediction.Verdict.BETTER) || adviceNow != null;
  }

  /** Empty while the advice is unchanged. */
  String changedAdvice() {
    return adviceNow == null ? "" : "With today's records the advice is: " + adviceNow;
  }

  Cell badge() {
    if (is(Prediction.Verdict.WORSE)) {
      return Cell.badge("Worse than predicted", Tone.BAD);
    }
    if (is(Prediction.Verdict.BETTER)) {
      return Cell.badge("Better than predicted", Tone.CAUTION);
    }
    if (adviceNow != null) {
      return Cell.badge("Advice has changed", Tone.CAUTION);
    }
    return is(Prediction.Verdict.HOLDS)
        ? Cell.badge("Holds", Tone.GOOD)
        : Cell.badge("Too early to say", Tone.NEUTRAL);
  }
}
