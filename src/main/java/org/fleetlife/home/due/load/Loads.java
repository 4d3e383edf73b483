package org.fleetlife.home.due.load;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.fleet.history.Doubt;
import org.fleetlife.fleet.schedule.FixedJob;
import org.fleetlife.home.due.DueFilter;
import org.fleetlife.home.due.DueItem;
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
    Set<Doubt> doubts = new HashSet<>();
    long undated = 0;
    for (DueIndex.Shelf shelf : index.current().stream().filter(filter::allows).toList()) {
      List<Window> dated = new ArrayList<>();
      for (Window window : shelf.windows()) {
        if ((window.due() != Window.NO_DAY || window.state().pressing())
            && anyWork.allows(window)) {
          dated.add(window);
        } else if (filter.allows(window) && !window.opensAfter((int) end.toEpochDay())) {
          undated += window.unit().quantity();
        }
        if (filter.allows(window)) {
          doubts.addAll(window.doubts().records());
        }
      }
      count(dated, days, counts);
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
        undated,
        Doubt.sentences(doubts),
        DueItem.DoubtfulEvent.of(Doubt.latest(doubts)));
  }

  /** Windows are gathered by unit only where one job restarts another. */
  private static void count(List<Window> windows, long[] days, Map<Key, Counts> counts) {
    IdentityHashMap<Schedule, long[]> byMonth = new IdentityHashMap<>();
    for (Window window : windows) {
      byMonth.computeIfAbsent(
          window.schedule(), job -> months(job, job.plan().work(), days, counts));
    }
    Set<Schedule> jobs = Set.copyOf(byMonth.keySet());
    boolean entwined =
        jobs.stream()
            .anyMatch(
                job ->
                    jobs.stream().anyMatch(other -> !job.isSameJob(other) && job.restarts(other)));
    long end = days[days.length - 1];
    Map<Long, List<Round>> byUnit = new HashMap<>();
    for (Window window : windows) {
      Schedule job = window.schedule();
      Consumer<Round> take =
          entwined && window.unit().lotId() == 0
              ? byUnit.computeIfAbsent(window.unit().unitId(), unit -> new ArrayList<>())::add
              : round -> round.runUntil((double) end);
      take.accept(Round.of(window, days, requireNonNull(byMonth.get(job))));
      if (job.plan().extension() != null && Double.isFinite(window.daysBetween())) {
        take.accept(
            Round.laterInspections(window, days, months(job, Plan.Work.INSPECTION, days, counts)));
      }
    }
    byUnit.values().forEach(rounds -> Visits.count(rounds, end));
  }

  private static long[] months(Schedule job, Plan.Work work, long[] days, Map<Key, Counts> counts) {
    return counts
        .computeIfAbsent(
            new Key(job.studyId(), job.fixed(), work),
            key -> new Counts(job, new long[days.length - 1]))
        .byMonth();
  }
}
