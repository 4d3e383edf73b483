package org.fleetlife.fleet.history;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.fleetlife.fleet.EventKind;
import org.jspecify.annotations.Nullable;

/**
 * Where the log of a type begins, for the units whose records do not say. Counting the years before
 * a log as free of failures would invent wear.
 *
 * @param date that of the type's first event, or of its first failure
 * @param unloggedShare the share of all usage that lies before it
 * @param late whether the silence before it is too unlikely to be believed
 */
public record LogStart(LocalDate date, double unloggedShare, boolean late) {
  /** Up to this share, the usage before the first event is an ordinary wait for a failure. */
  private static final double HARMLESS_SHARE = 0.25;

  /** A chance of e⁻⁷, or about one in a thousand. */
  private static final double UNLIKELY_SILENCE = 7;

  /** A first failure within this share of the log's days leaves too little usage before it. */
  private static final double PLAINLY_EARLY = 0.05;

  /** Null where the units can be taken as watched from new. */
  static @Nullable LogStart of(List<UnitLog> units, LogSpan span, double fleetUsagePerDay) {
    return span.isEmpty()
            || (fleetUsagePerDay == 0 && mostlyUndated(units))
            || plainlyHarmless(units, span.firstDay())
        ? null
        : between(units, span, null, LocalDate.ofEpochDay(span.firstDay()), fleetUsagePerDay);
  }

  /**
   * The same for the type's first failure, since failures often come from another system than the
   * rest of the log. Null where they can be taken as written down from its start.
   */
  static @Nullable LogStart ofFailures(
      List<UnitLog> units, LogSpan span, @Nullable LogStart log, double fleetUsagePerDay) {
    int first = Integer.MAX_VALUE;
    for (UnitLog unit : units) {
      for (LoggedEvent event : unit.events()) {
        first = event.kind() == EventKind.FAILURE ? Math.min(first, event.day()) : first;
        if (event.day() >= first) {
          break;
        }
      }
    }
    return first == Integer.MAX_VALUE
            || first - span.firstDay() <= PLAINLY_EARLY * (span.lastDay() - span.firstDay())
            || (fleetUsagePerDay == 0 && mostlyUndated(units))
        ? null
        : between(
            units,
            span,
            log == null ? null : log.date,
            LocalDate.ofEpochDay(first),
            fleetUsagePerDay);
  }

  /** Judges the silence up to a date: from an earlier one, or else from each unit's own start. */
  private static @Nullable LogStart between(
      List<UnitLog> units,
      LogSpan span,
      @Nullable LocalDate earlier,
      LocalDate date,
      double fleetUsagePerDay) {
    double[] stated = new double[units.size()];
    double[] logged = new double[units.size()];
    double[] ends = new double[units.size()];
    DoubleStream.Builder failures = DoubleStream.builder();
    for (int i = 0; i < ends.length; i++) {
      UnitLog unit = units.get(i);
      boolean own = unit.statesItsStart();
      Timeline timeline = unit.timeline(span, own ? null : date, fleetUsagePerDay);
      logged[i] = timeline.start();
      stated[i] = own ? logged[i] : unit.timeline(span, earlier, fleetUsagePerDay).start();
      ends[i] = timeline.end();
      for (Timeline.Moment moment : timeline.moments()) {
        if (moment.event().fails(LoggedEvent.WHOLE_UNIT) && timeline.watched(moment)) {
          failures.add(moment.usage());
        }
      }
    }
    double before = Arrays.stream(stated).sum();
    double share = (Arrays.stream(logged).sum() - before) / (Arrays.stream(ends).sum() - before);
    return share > HARMLESS_SHARE
        ? new LogStart(
            date, share, silence(failures.build(), logged, stated, ends) > UNLIKELY_SILENCE)
        : null;
  }

  /**
   * G = −Σ ln(1 − s) over the failures, where s is the share of the units that reached a failure's
   * usage which did so before the log. Whatever the distribution, e⁻ᴳ is the chance that every one
   * of them fell to a unit inside the log.
   */
  private static double silence(
      DoubleStream failures, double[] logged, double[] stated, double[] ends) {
    Arrays.sort(logged);
    Arrays.sort(stated);
    Arrays.sort(ends);
    return failures
        .map(
            usage -> {
              int unseen = above(stated, usage);
              double reached = above(ends, Math.nextDown(usage)) - unseen;
              return -Math.log1p(-(above(logged, usage) - unseen) / reached);
            })
        .sum();
  }

  private static int above(double[] sorted, double value) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] > value) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return sorted.length - low;
  }

  /** With no date in service and no rate of usage, nothing says when a unit's usage took place. */
  private static boolean mostlyUndated(List<UnitLog> units) {
    return 2 * units.stream().filter(unit -> unit.metered() && unit.inService() == null).count()
        > units.size();
  }

  /** No unit ran more before the log than its first reading, which spares most fleets a pass. */
  private static boolean plainlyHarmless(List<UnitLog> units, int firstDay) {
    double unloggedAtMost = 0;
    double usedAtLeast = 0;
    for (UnitLog unit : units) {
      LocalDate inService = unit.inService();
      List<LoggedEvent> events = unit.events();
      boolean fromNew = inService == null ? !unit.metered() : inService.toEpochDay() >= firstDay;
      if (unit.statesItsStart() || (unit.metered() && events.isEmpty())) {
        continue;
      }
      boolean read = unit.metered() && events.get(0).hasReading();
      if (!fromNew && !read) {
        return false;
      }
      unloggedAtMost += fromNew ? 0 : events.get(0).meter();
      usedAtLeast +=
          read && events.get(events.size() - 1).hasReading()
              ? events.get(events.size() - 1).meter()
              : 0;
    }
    return unloggedAtMost <= HARMLESS_SHARE * usedAtLeast;
  }
}
