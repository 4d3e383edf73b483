package org.fleetlife.home.due.load;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.fleet.schedule.FixedJob;
import org.fleetlife.home.due.DueFilter;
import org.fleetlife.home.due.job.DueIndex;
import org.fleetlife.home.due.job.Schedule;
import org.fleetlife.home.due.job.Window;
import org.fleetlife.report.Dates;
import org.fleetlife.study.Plan;
import org.jspecify.annotations.Nullable;

/**
 * Carries each window forward through the year: every job is done on its day, and comes round again
 * at the unit's recent usage.
 */
@ApplicationScoped
class Loads {
  private final DueIndex index;
  private final JobFigures figures;

  Loads(DueIndex index, JobFigures figures) {
    this.index = index;
    this.figures = figures;
  }

  /** A job, whatever its sites. */
  private record Key(long studyId, @Nullable FixedJob fixed, Plan.Work work) {}

  @SuppressWarnings("ArrayRecordComponent") // Added to in place, and never compared.
  private record Counts(Schedule schedule, long[] byMonth) {}

  /** The filter's state and days ahead do not count. */
  Load of(DueFilter filter) {
    LocalDate today = Dates.today();
    LocalDate end = today.plusYears(1);
    List<LocalDate> edges =
        Stream.of(
                Stream.of(today),
                Stream.iterate(
                    today.withDayOfMonth(1).plusMonths(1),
                    day -> day.isBefore(end),
                    day -> day.plusMonths(1)),
                Stream.of(end))
            .flatMap(days -> days)
            .toList();
    long[] days = edges.stream().mapToLong(LocalDate::toEpochDay).toArray();
    DueFilter anyWork = new DueFilter(filter.typeId(), filter.siteId(), null, null, null);
    Map<Key, Counts> counts = new HashMap<>();
    long undated = 0;
    for (DueIndex.Shelf shelf : index.current().stream().filter(filter::allows).toList()) {
      for (Window window : shelf.windows()) {
        boolean dated = window.due() != Window.NO_DAY || window.state().pressing();
        if (dated && anyWork.allows(window)) {
          count(window, days, counts);
        } else if (filter.allows(window) && !window.opensAfter((int) end.toEpochDay())) {
          undated += window.unit().quantity();
        }
      }
    }
    List<Load.Line> lines =
        counts.entrySet().stream()
            .filter(
                job ->
                    (filter.work() == null || filter.work() == job.getKey().work())
                        && Arrays.stream(job.getValue().byMonth()).sum() > 0)
            .map(
                job ->
                    figures.line(
                        job.getValue().schedule(),
                        job.getKey().work(),
                        Arrays.stream(job.getValue().byMonth()).boxed().toList()))
            .sorted(
                Comparator.comparing(Load.Line::type)
                    .thenComparing(Load.Line::title)
                    .thenComparing(Load.Line::path))
            .toList();
    return new Load(
        IntStream.range(0, days.length - 1)
            .mapToObj(
                month ->
                    Load.sum(
                        edges.get(month),
                        edges.get(month + 1).minusDays(1),
                        lines,
                        line -> line.jobsByMonth().get(month)))
            .toList(),
        lines,
        Load.sum(today, end.minusDays(1), lines, Load.Line::jobs),
        undated);
  }

  /**
   * Work that waits is done today. An inspection comes round with its overhaul, and not by itself.
   */
  private static void count(Window window, long[] days, Map<Key, Counts> counts) {
    Schedule schedule = window.schedule();
    Plan plan = schedule.plan();
    double first =
        window.due() == Window.NO_DAY ? (double) days[0] : (double) Math.max(days[0], window.due());
    double between = window.daysBetween();
    BiConsumer<Plan.Work, Round> add =
        (work, round) -> {
          long[] months =
              counts
                  .computeIfAbsent(
                      new Key(schedule.studyId(), schedule.fixed(), work),
                      key -> new Counts(schedule, new long[days.length - 1]))
                  .byMonth();
          for (int month = 0; month < months.length; month++) {
            months[month] +=
                window.unit().quantity()
                    * (round.before(days[month + 1]) - round.before(days[month]));
          }
        };
    add.accept(
        plan.work(),
        new Round(first, plan.work() == Plan.Work.INSPECTION ? Double.POSITIVE_INFINITY : between));
    if (plan.extension() != null && Double.isFinite(between)) {
      add.accept(
          Plan.Work.INSPECTION,
          new Round(
              first + between * Math.max(0, 1 - plan.extension() / plan.interval()), between));
    }
  }

  /** The epoch days first, first + step, first + 2·step and so on. */
  private record Round(double first, double step) {
    /** How many lie before a day. No job comes round more than once a minute. */
    long before(long day) {
      double ahead = (double) day - first;
      return ahead <= 0
          ? 0
          : Math.max(1, (long) Math.ceil(ahead / Math.max(step, 1.0 / 1440) - 1e-9));
    }
  }
}
