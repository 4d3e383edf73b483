package org.fleetlife.kind.economiclife;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.history.Timeline;
import org.fleetlife.fleet.history.UnitLog;
import org.jspecify.annotations.Nullable;

/**
 * The days for which a unit of known age was watched, as epoch days.
 *
 * @param born the day from which its age counts
 */
record UnitWatch(Timeline timeline, long born, long firstDay, long lastDay) {
  private static final int MONTH = 30;

  /** Over a longer time before the log, usage that falls with age would pass for a used unit's. */
  private static final int MOST_DAYS_BEFORE_LOG = 2 * 365;

  /**
   * Empty where nothing tells the unit's age in years.
   *
   * @param logStart the epoch day of its type's first event
   */
  static Optional<UnitWatch> of(Timeline timeline, long logStart) {
    UnitLog unit = timeline.unit();
    LocalDate inService = unit.inService();
    LocalDate from = timeline.from();
    LocalDate end = timeline.endDate();
    if (inService == null
        ? unit.metered() || unit.undated() || end == null
        : boughtUsed(timeline, inService, logStart)) {
      return Optional.empty();
    }
    long born =
        inService == null
            ? requireNonNull(end).toEpochDay() - Math.round(timeline.end())
            : inService.toEpochDay();
    long last = Math.max(born, end == null ? born : end.toEpochDay());
    long first = Math.min(last, Math.max(born, from == null ? born : from.toEpochDay()));
    return Optional.of(
        new UnitWatch(
            timeline, born, unit.start() > 0 ? dayOfStart(timeline, first, last) : first, last));
  }

  /** Only a unit that was bought used has usage on its first day in service. */
  private static boolean boughtUsed(Timeline timeline, LocalDate inService, long logStart) {
    UnitLog unit = timeline.unit();
    if (!unit.metered()) {
      return false;
    }
    if (timeline.start() > unit.start() && inService.equals(timeline.from())) {
      return true;
    }
    // A stated reading or a later date starts the watch, so see whether it came with most of that.
    double born = (double) inService.toEpochDay();
    return born + MOST_DAYS_BEFORE_LOG >= (double) logStart
        && timeline.start() > MONTH * requireNonNullElse(timeline.usagePerDay(), 0.0)
        && (timeline.moments().isEmpty()
            ? unit.start() > 0
            : timeline.dayOf(timeline.start() / 2) == born);
  }

  /** Where a reading starts the watch, the last day on which the unit had not passed it. */
  private static long dayOfStart(Timeline timeline, long earliest, long lastDay) {
    long low = earliest;
    long high =
        timeline.moments().stream()
            .filter(timeline::watched)
            .mapToLong(moment -> moment.event().day())
            .min()
            .orElse(lastDay);
    while (low < high) {
      long middle = Math.floorDiv(low + high + 1, 2);
      if (timeline.usageOn((double) middle) > timeline.start()) {
        high = middle - 1;
      } else {
        low = middle;
      }
    }
    return low;
  }

  Stream<LoggedEvent> events() {
    return timeline.moments().stream()
        .filter(timeline::watched)
        .map(Timeline.Moment::event)
        .filter(event -> event.day() >= firstDay && event.day() <= lastDay);
  }

  double ageOn(long day) {
    return Math.max(0, day - born) / UnitYear.DAYS_A_YEAR;
  }

  /** A row for each year of age that was watched after a day; one empty row if none was. */
  List<UnitYear> years(
      long after,
      LocalDate today,
      LongToDoubleFunction cost,
      LongToDoubleFunction downtime,
      @Nullable Double ratio) {
    long start = Math.min(lastDay, Math.max(firstDay, after));
    // An event on the first day belongs with the days that follow it.
    int firstAge = yearOf(Math.min(lastDay, start + 1));
    Map<Integer, List<LoggedEvent>> byAge =
        events()
            .filter(event -> event.day() > after)
            .collect(Collectors.groupingBy(event -> Math.max(firstAge, yearOf(event.day()))));
    Double retiredAt =
        timeline.unit().retirement().map(event -> rounded(ageOn(event.day()))).orElse(null);
    Double ageNow = retiredAt == null ? rounded(ageOn(today.toEpochDay())) : null;
    List<UnitYear> rows = new ArrayList<>();
    double used = start == firstDay ? timeline.start() : timeline.usageOn((double) start);
    for (int age = firstAge; age <= yearOf(lastDay); age++) {
      long from = Math.max(start, endOf(age - 1));
      long to = Math.min(lastDay, endOf(age));
      double reached =
          to == from
              ? used
              : Math.max(used, to == lastDay ? timeline.end() : timeline.usageOn((double) to));
      List<LoggedEvent> events = byAge.getOrDefault(age, List.of());
      double size = sum(events, event -> Math.abs(cost.applyAsDouble(event.id())));
      double paidOn =
          size == 0
              ? (from + to) / 2.0
              : sum(events, event -> Math.abs(cost.applyAsDouble(event.id())) * event.day()) / size;
      double hours = sum(events, event -> downtime.applyAsDouble(event.id()));
      rows.add(
          new UnitYear(
              timeline.unit().serial(),
              (double) age,
              (double) (to - from),
              rounded(reached - used),
              rounded(sum(events, event -> cost.applyAsDouble(event.id()))),
              hours == 0 ? null : rounded(hours),
              rounded(((double) today.toEpochDay() - paidOn) / UnitYear.DAYS_A_YEAR),
              ageNow,
              retiredAt,
              ratio));
      used = reached;
    }
    return rows;
  }

  /** The anniversary on which a year of age ends, and which still belongs to it. */
  private long endOf(int age) {
    return LocalDate.ofEpochDay(born).plusYears(age).toEpochDay();
  }

  private int yearOf(long day) {
    int age = Math.max(1, (int) ageOn(day));
    return day > endOf(age) ? age + 1 : age;
  }

  /** An event with no value on record gives NaN, and adds nothing. */
  private static double sum(List<LoggedEvent> events, ToDoubleFunction<LoggedEvent> value) {
    return events.stream().mapToDouble(value).filter(each -> !Double.isNaN(each)).sum();
  }

  private static double rounded(double value) {
    return Math.rint(value * 1e4) / 1e4;
  }
}
