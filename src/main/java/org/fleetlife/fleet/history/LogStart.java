package org.fleetlife.fleet.history;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Where the log of a type begins, for the units whose records do not say. Counting the years before
 * a log as free of failures would invent wear.
 *
 * @param date that of the type's first event
 * @param unloggedShare the share of all usage that lies before it
 * @param late whether the silence before it is too unlikely to be believed
 */
public record LogStart(LocalDate date, double unloggedShare, boolean late) {
  /** Up to this share, the usage before the first event is an ordinary wait for a failure. */
  private static final double HARMLESS_SHARE = 0.25;

  /** A chance of e⁻⁷, or about one in a thousand. */
  private static final double UNLIKELY_SILENCE = 7;

  /** Null where the units can be taken as watched from new. */
  static @Nullable LogStart of(
      List<UnitLog> units, @Nullable LocalDate until, double fleetUsagePerDay) {
    OptionalInt first =
        units.stream()
            .filter(unit -> !unit.events().isEmpty())
            .mapToInt(unit -> unit.events().get(0).day())
            .min();
    if (first.isEmpty()
        || (fleetUsagePerDay == 0 && mostlyUndated(units))
        || plainlyHarmless(units, first.getAsInt())) {
      return null;
    }
    LocalDate date = LocalDate.ofEpochDay(first.getAsInt());
    double[] unlogged = new double[units.size()];
    double[] stated = new double[units.size()];
    double[] ends = new double[units.size()];
    DoubleStream.Builder failures = DoubleStream.builder();
    for (int i = 0; i < ends.length; i++) {
      UnitLog unit = units.get(i);
      Timeline timeline =
          unit.timeline(until, unit.statesItsStart() ? null : date, fleetUsagePerDay);
      (unit.statesItsStart() ? stated : unlogged)[i] = timeline.start();
      ends[i] = timeline.end();
      for (Timeline.Moment moment : timeline.moments()) {
        if (moment.event().fails(LoggedEvent.WHOLE_UNIT) && timeline.watched(moment)) {
          failures.add(moment.usage());
        }
      }
    }
    double share =
        Arrays.stream(unlogged).sum() / (Arrays.stream(ends).sum() - Arrays.stream(stated).sum());
    return share > HARMLESS_SHARE
        ? new LogStart(
            date, share, silence(failures.build(), unlogged, stated, ends) > UNLIKELY_SILENCE)
        : null;
  }

  /**
   * G = −Σ ln(1 − s) over the failures, where s is the share of the units that reached a failure's
   * usage which did so before the log. Whatever the distribution, e⁻ᴳ is the chance that every one
   * of them fell to a unit inside the log.
   */
  private static double silence(
      DoubleStream failures, double[] unlogged, double[] stated, double[] ends) {
    Arrays.sort(unlogged);
    Arrays.sort(stated);
    Arrays.sort(ends);
    return failures
        .map(
            usage -> {
              double reached = above(ends, Math.nextDown(usage)) - above(stated, usage);
              return -Math.log1p(-above(unlogged, usage) / reached);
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
