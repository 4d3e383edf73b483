package org.fleetlife.home.due.load;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.fleetlife.home.due.DueItem;
import org.fleetlife.study.Plan;
import org.jspecify.annotations.Nullable;

/**
 * The planned work of the next year. A sum is over the jobs that have the figure, and null where
 * none has.
 *
 * @param months from today to the same day next year, so the first and the last are parts of months
 * @param undated the jobs that are left out, as nothing gives them a date
 * @param warnings the latest few doubtful records that it rests on, which {@code doubtfulEvents}
 *     lists
 */
public record Load(
    List<Month> months,
    List<Line> lines,
    Month total,
    long undated,
    List<String> warnings,
    List<DueItem.DoubtfulEvent> doubtfulEvents) {
  /** A load that rests on no doubtful record. */
  public Load(List<Month> months, List<Line> lines, Month total, long undated) {
    this(months, lines, total, undated, List.of(), List.of());
  }

  /**
   * The work between two days, both included.
   *
   * @param withoutDowntime how many of the jobs have no known downtime; so too {@code withoutCost}
   */
  public record Month(
      LocalDate from,
      LocalDate to,
      long jobs,
      @Nullable Double downtimeHours,
      @Nullable Double cost,
      long withoutDowntime,
      long withoutCost) {}

  /**
   * One kind of job over the year.
   *
   * @param path the page of its study or its fixed schedule
   * @param source where the figures for one job come from
   */
  public record Line(
      String type,
      Plan.Work work,
      String title,
      String path,
      List<Long> jobsByMonth,
      @Nullable Double hoursEach,
      @Nullable Double costEach,
      String source) {
    long jobs() {
      return jobsByMonth.stream().mapToLong(Long::longValue).sum();
    }
  }

  static Month sum(LocalDate from, LocalDate to, List<Line> lines, ToLongFunction<Line> jobs) {
    return new Month(
        from,
        to,
        lines.stream().mapToLong(jobs).sum(),
        sum(lines, jobs, Line::hoursEach),
        sum(lines, jobs, Line::costEach),
        lines.stream().filter(line -> line.hoursEach == null).mapToLong(jobs).sum(),
        lines.stream().filter(line -> line.costEach == null).mapToLong(jobs).sum());
  }

  private static @Nullable Double sum(
      List<Line> lines, ToLongFunction<Line> jobs, Function<Line, @Nullable Double> each) {
    double sum = 0;
    boolean known = false;
    boolean any = false;
    for (Line line : lines) {
      Double figure = each.apply(line);
      long count = jobs.applyAsLong(line);
      any |= count > 0;
      if (figure != null && count > 0) {
        known = true;
        sum += figure * (double) count;
      }
    }
    return known || !any ? Double.valueOf(sum) : null;
  }
}
