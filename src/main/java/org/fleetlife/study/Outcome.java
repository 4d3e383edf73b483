package org.fleetlife.study;

import java.util.List;
import java.util.function.Supplier;
import org.fleetlife.report.Report;
import org.jspecify.annotations.Nullable;

/**
 * What a run of a kind gives.
 *
 * @param report built only when someone will read it
 * @param headline for a decision, the number that it comes down to; shared code then charts which
 *     input moves that number most
 * @param plan the schedule that approving the study puts in force
 * @param doubts for a decision, why the model behind it may be wrong
 */
public record Outcome<R extends StudyResult>(
    R result,
    Supplier<Report> report,
    @Nullable Headline headline,
    @Nullable Plan plan,
    List<String> doubts) {

  private static final int LONGEST_OPENING = 250;

  /** An outcome that is not in doubt. */
  public Outcome(
      R result, Supplier<Report> report, @Nullable Headline headline, @Nullable Plan plan) {
    this(result, report, headline, plan, List.of());
  }

  /**
   * A decision's main number, null where acting does not pay.
   *
   * @param label with its unit: "Overhaul interval (h)"
   * @param inputs the paths of the numeric form fields to vary; absent ones are passed over
   */
  public record Headline(String label, @Nullable Double value, List<String> inputs) {}

  public static <R extends StudyResult> Outcome<R> of(R result, Supplier<Report> report) {
    return new Outcome<>(result, report, null, null);
  }

  public Outcome<R> deciding(String label, @Nullable Double value, List<String> inputs) {
    return new Outcome<>(result, report, new Headline(label, value, inputs), plan, doubts);
  }

  public Outcome<R> planning(@Nullable Plan schedule) {
    return new Outcome<>(result, report, headline, schedule, doubts);
  }

  /** With any reasons, the answer opens on the first of them, and the warnings on all. */
  public Outcome<R> doubting(List<String> reasons) {
    return reasons.isEmpty()
        ? this
        : new Outcome<>(
            result,
            () -> {
              Report plain = report.get();
              return plain.inDoubt(
                  "This answer is in doubt. %s If the fit were right: %s"
                      .formatted(opening(reasons.get(0)), plain.answer()));
            },
            headline,
            plan,
            reasons);
  }

  /** A long reason stands whole among the warnings, so the answer takes only its start. */
  private static String opening(String reason) {
    int end = reason.indexOf(". ");
    return reason.length() > LONGEST_OPENING && end > 0 ? reason.substring(0, end + 1) : reason;
  }
}
