package org.fleetlife.fleet.history;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.fleetlife.fleet.EventKind;
import org.jspecify.annotations.Nullable;

/**
 * How far a type's units were watched, where their own records do not say. To end each watch at the
 * unit's last event would drop the units that never fail, and the quiet time of the rest.
 */
final class LogSpan {
  /** A silence that should have held so many events has a chance of about one in a thousand. */
  private static final double UNLIKELY_SILENCE = 7;

  private static final int FEWEST_FOR_OWN_RATE = 3;

  private final List<UnitLog> ofType;
  private final @Nullable LocalDate until;
  private final int firstDay;
  private final int lastDay;
  private final boolean saysItsEnds;

  /** Days with an event, over the days that units were in the log. */
  private final double typeRate;

  private int @Nullable [] daysWorked;

  LogSpan(List<UnitLog> ofType, @Nullable LocalDate until) {
    this.ofType = ofType;
    this.until = until;
    List<UnitLog> logged = ofType.stream().filter(unit -> !unit.events().isEmpty()).toList();
    firstDay = logged.stream().mapToInt(LogSpan::firstDayOf).min().orElse(Integer.MAX_VALUE);

    saysItsEnds =
        logged.isEmpty()
            || 2 * logged.stream().filter(LogSpan::endsOnPurpose).count() > ofType.size();
    lastDay =
        saysItsEnds || until != null
            ? logged.stream().mapToInt(LogSpan::lastDayOf).max().orElse(Integer.MIN_VALUE)
            : LogEnd.of(daysWith(event -> true));
    typeRate =
        logged.isEmpty() || (saysItsEnds && ofType.stream().noneMatch(UnitLog::undated))
            ? 0
            : logged.stream().mapToDouble(LogSpan::eventDays).sum()
                / ofType.stream().mapToDouble(unit -> Math.max(1, lastDay - entered(unit))).sum();
  }

  boolean isEmpty() {
    return firstDay > lastDay;
  }

  int firstDay() {
    return firstDay;
  }

  /** That of the last event, or the one on which the log breaks off before a few stray ones. */
  int lastDay() {
    return lastDay;
  }

  /** Found once, as a review asks for each of the type's components. */
  synchronized int[] daysWorked() {
    if (daysWorked == null) {
      daysWorked = daysWith(event -> event.kind().isWork());
    }
    return daysWorked;
  }

  /** Whether most units' last record is a reading or a retirement. */
  boolean saysItsEnds() {
    return saysItsEnds;
  }

  /** The day to which a unit that is not retired was watched; null for that of its last event. */
  @Nullable LocalDate end(UnitLog unit) {
    if (saysItsEnds) {
      return unit.metered() ? null : until;
    }
    boolean strayed = !unit.events().isEmpty() && lastDayOf(unit) > lastDay;
    return strayed || wentQuiet(unit)
        ? null
        : requireNonNullElse(until, LocalDate.ofEpochDay(lastDay));
  }

  /** Whether it has been silent for so long that it has probably left the fleet. */
  boolean wentQuiet(UnitLog unit) {
    if (saysItsEnds) {
      return false;
    }
    int last = unit.events().isEmpty() ? entered(unit) : lastDayOf(unit);
    // A cut-off date always applies to days, so only the silence while others were logged counts.
    long silence = (until == null || !unit.metered() ? lastDay : until.toEpochDay()) - last;
    return isUnlikely(unit, silence, last - entered(unit)) && unit.retirement().isEmpty();
  }

  /**
   * For a unit with no date in service and no meter, the day before it came into the log. That is
   * the rule for the end, run backwards.
   */
  @Nullable LocalDate origin(UnitLog unit, @Nullable LocalDate stated) {
    if (isEmpty()) {
      return null;
    }
    if (!unit.events().isEmpty()) {
      int first = firstDayOf(unit);
      if (isUnlikely(unit, first - firstDay, Math.max(lastDay, lastDayOf(unit)) - first)) {
        return LocalDate.ofEpochDay(first - 1L);
      }
    }
    LocalDate logBegins = LocalDate.ofEpochDay(firstDay - 1L);
    return stated != null && stated.isBefore(logBegins) ? stated : logBegins;
  }

  /** The unit's own rate is over all its other days, so that one burst of orders cannot set it. */
  private boolean isUnlikely(UnitLog unit, long silence, int otherDays) {
    int events = eventDays(unit);
    double rate =
        events < FEWEST_FOR_OWN_RATE ? typeRate : (double) events / Math.max(1, otherDays);
    return rate * (double) silence > UNLIKELY_SILENCE;
  }

  private int[] daysWith(Predicate<LoggedEvent> counts) {
    BitSet days = new BitSet();
    for (UnitLog unit : ofType) {
      for (LoggedEvent event : unit.events()) {
        if (counts.test(event)) {
          days.set(event.day() - firstDay);
        }
      }
    }
    return days.stream().map(day -> day + firstDay).toArray();
  }

  private int entered(UnitLog unit) {
    LocalDate inService = unit.inService();
    return inService == null ? firstDay : Math.max(firstDay, (int) inService.toEpochDay());
  }

  /** Several orders on one day are one sign of life. */
  private static int eventDays(UnitLog unit) {
    int days = 0;
    int before = Integer.MIN_VALUE;
    for (LoggedEvent event : unit.events()) {
      days += event.day() == before ? 0 : 1;
      before = event.day();
    }
    return days;
  }

  private static boolean endsOnPurpose(UnitLog unit) {
    List<LoggedEvent> events = unit.events();
    int last = lastDayOf(unit);
    for (int i = events.size() - 1; i >= 0 && events.get(i).day() == last; i--) {
      EventKind kind = events.get(i).kind();
      if (kind == EventKind.READING || kind == EventKind.RETIRED) {
        return true;
      }
    }
    return false;
  }

  private static int firstDayOf(UnitLog unit) {
    return unit.events().get(0).day();
  }

  private static int lastDayOf(UnitLog unit) {
    return unit.events().get(unit.events().size() - 1).day();
  }
}
