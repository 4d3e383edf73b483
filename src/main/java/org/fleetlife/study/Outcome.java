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
 */
public record Outcome<R extends StudyResult>(
    R result, Supplier<Report> report, @Nullable Headline headline, @Nullable Plan plan) {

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
    return new Outcome<>(result, report, new Headline(label, value, inputs), plan);
  }

  public Outcome<R> planning(@Nullable Plan schedule) {
    return new Outcome<>(result, report, headline, schedule);
  }
}
