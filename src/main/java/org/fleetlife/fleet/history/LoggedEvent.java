package org.fleetlife.fleet.history;

import java.time.LocalDate;
import java.util.Set;
import org.fleetlife.fleet.EventKind;

/**
 * What the age of a unit depends on in one event. A million may be held at once, so it is flat.
 *
 * @param day the date, as an epoch day
 * @param meter NaN where the reading is missing
 * @param newMeter for a replaced meter, the new one's first reading
 * @param componentId {@link #WHOLE_UNIT} where it names no component
 * @param daysDown the whole days of its downtime
 * @param alsoRenews the components, or the whole unit, that the jobs included in its own renew
 */
public record LoggedEvent(
    long id,
    int day,
    EventKind kind,
    double meter,
    double newMeter,
    long componentId,
    boolean renewed,
    short daysDown,
    Set<Long> alsoRenews) {
  /** An event whose job includes no other. */
  public LoggedEvent(
      long id,
      int day,
      EventKind kind,
      double meter,
      double newMeter,
      long componentId,
      boolean renewed,
      short daysDown) {
    this(id, day, kind, meter, newMeter, componentId, renewed, daysDown, Set.of());
  }

  /** An event with less than a day of downtime. */
  public LoggedEvent(
      long id,
      int day,
      EventKind kind,
      double meter,
      double newMeter,
      long componentId,
      boolean renewed) {
    this(id, day, kind, meter, newMeter, componentId, renewed, (short) 0);
  }

  /** For {@link #daysDown}, which stops at 89 years. */
  public static short wholeDays(double hours) {
    return (short) Math.min(Short.MAX_VALUE, hours / 24);
  }

  /** In place of a component's id. */
  public static final long WHOLE_UNIT = 0;

  public LocalDate date() {
    return LocalDate.ofEpochDay(day);
  }

  /** The same with another reading, or with none for NaN. */
  LoggedEvent reading(double other) {
    return new LoggedEvent(
        id, day, kind, other, newMeter, componentId, renewed, daysDown, alsoRenews);
  }

  LoggedEvent alsoRenewing(Set<Long> parts) {
    return new LoggedEvent(id, day, kind, meter, newMeter, componentId, renewed, daysDown, parts);
  }

  public boolean hasReading() {
    return !Double.isNaN(meter);
  }

  /** Whether it is a failure of this component, or for the whole unit any failure. */
  public boolean fails(long subject) {
    return kind == EventKind.FAILURE && (subject == WHOLE_UNIT || subject == componentId);
  }

  /** Whether it makes this component, or the whole unit, as good as new. */
  public boolean renews(long subject) {
    return kind == EventKind.OVERHAUL
        || (renewed
            && (kind == EventKind.FAILURE || kind == EventKind.MAINTENANCE)
            && (componentId == WHOLE_UNIT || componentId == subject))
        || (!alsoRenews.isEmpty()
            && (alsoRenews.contains(subject) || alsoRenews.contains(WHOLE_UNIT)));
  }
}
