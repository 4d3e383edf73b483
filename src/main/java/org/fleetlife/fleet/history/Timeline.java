package org.fleetlife.fleet.history;

import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A unit's events on one scale of usage: the sum across its meters, or calendar days.
 *
 * @param start the usage at which the watch began
 * @param end the usage at which it ends
 * @param endDate the day on which it ends; null where nothing is known of the unit
 * @param moments in order of usage
 * @param unplaced events that have no place on the scale: before service or after retirement for a
 *     unit with no meter; for a metered one, those whose missing reading nothing can estimate
 * @param usagePerDay over the last year of its readings, or all of them if fewer; null if unknown
 * @param meterOffset usage less the reading of the present meter; 0 unless one was replaced
 * @param from the day on which the watch began, where a date set it
 * @param renewalsKnown whether the renewals before that day are on record all the same
 */
public record Timeline(
    UnitLog unit,
    double start,
    double end,
    @Nullable LocalDate endDate,
    List<Moment> moments,
    List<LoggedEvent> unplaced,
    List<MeterFall> falls,
    @Nullable Double usagePerDay,
    double meterOffset,
    @Nullable LocalDate from,
    boolean renewalsKnown) {
  /** A century: a unit that has hardly run of late would otherwise be dated to antiquity. */
  private static final int MOST_DAYS_BACK = 36_525;

  /** A timeline of which nothing is known before the day on which its watch began. */
  public Timeline(
      UnitLog unit,
      double start,
      double end,
      @Nullable LocalDate endDate,
      List<Moment> moments,
      List<LoggedEvent> unplaced,
      List<MeterFall> falls,
      @Nullable Double usagePerDay,
      double meterOffset,
      @Nullable LocalDate from) {
    this(
        unit, start, end, endDate, moments, unplaced, falls, usagePerDay, meterOffset, from, false);
  }

  /** A timeline whose watch does not start at a date. */
  public Timeline(
      UnitLog unit,
      double start,
      double end,
      @Nullable LocalDate endDate,
      List<Moment> moments,
      List<LoggedEvent> unplaced,
      List<MeterFall> falls,
      @Nullable Double usagePerDay,
      double meterOffset) {
    this(unit, start, end, endDate, moments, unplaced, falls, usagePerDay, meterOffset, null);
  }

  /** An event at its usage, which is estimated where the reading is missing. */
  public record Moment(LoggedEvent event, double usage, boolean estimated) {}

  /** The same, watched from the start of a day on which the usage was about so much. */
  Timeline watchedFrom(LocalDate date, double usage) {
    double first = Math.min(end, usage);
    boolean earlier = unit.inService() != null && unit.inService().isBefore(date);
    for (Moment moment : moments) {
      if (moment.event().day() < date.toEpochDay()) {
        earlier = true;
      } else {
        first = Math.min(first, moment.usage());
      }
    }
    return first <= 0 && !earlier
        ? this
        : new Timeline(
            unit,
            Math.max(start, difference(first, 0)),
            end,
            endDate,
            moments,
            unplaced,
            falls,
            usagePerDay,
            meterOffset,
            date);
  }

  /** The same, where only its failures are missing before the watch. */
  Timeline withRenewalsKnown() {
    return new Timeline(
        unit, start, end, endDate, moments, unplaced, falls, usagePerDay, meterOffset, from, true);
  }

  /** The same, with its last reading carried forward to a later day, as for a missing reading. */
  Timeline carriedTo(LocalDate date, double fleetUsagePerDay) {
    // With no event, only the date in service says when the meter stood at its start.
    LocalDate last =
        endDate == null && start == 0 && unplaced.isEmpty() ? unit.inService() : endDate;
    double perDay =
        Math.min(requireNonNullElse(usagePerDay, fleetUsagePerDay), unit.pace().mostPerDay());
    if (last == null || !date.isAfter(last) || (usagePerDay == null && perDay == 0)) {
      return this;
    }
    double reached = difference(end + perDay * (double) (date.toEpochDay() - last.toEpochDay()), 0);
    return new Timeline(
        unit, start, reached, date, moments, unplaced, falls, perDay, meterOffset, from);
  }

  /** The epoch day on which the watch began: where no date says so, by the unit's usage a day. */
  int startDay() {
    long last = requireNonNullElse(endDate, LocalDate.EPOCH).toEpochDay();
    if (!unit.metered()) {
      return (int) (last - Math.round(end - start));
    }
    LocalDate inService = unit.inService();
    if (from != null || (inService != null && start == 0)) {
      return (int)
          Stream.of(from, inService)
              .filter(Objects::nonNull)
              .mapToLong(LocalDate::toEpochDay)
              .max()
              .orElseThrow();
    }
    if (moments.isEmpty()) {
      return (int) last;
    }
    Moment first = moments.get(0);
    double days =
        usagePerDay == null || usagePerDay == 0 ? 0 : (first.usage() - start) / usagePerDay;
    return first.event().day() - (int) Math.min(days, MOST_DAYS_BACK);
  }

  /** The usage at the end of an epoch day, between the events around it and within the watch. */
  public double usageOn(double day) {
    LocalDate last = endDate;
    if (last == null) {
      return end;
    }
    if (!unit.metered()) {
      return Math.max(start, Math.min(end, end - ((double) last.toEpochDay() - day)));
    }
    double before = BoughtUsed.meterInService(unit);
    double beforeDay =
        unit.inService() == null ? Double.NaN : (double) unit.inService().toEpochDay();
    for (Moment moment : moments) {
      int next = moment.event().day();
      if (next > day) {
        double perDay = requireNonNullElse(usagePerDay, 0.0);
        double usage =
            Double.isNaN(beforeDay)
                ? moment.usage() - perDay * (next - day)
                : before
                    + (moment.usage() - before)
                        * Math.max(0, day - beforeDay)
                        / Math.max(1, next - beforeDay);
        return Math.max(start, usage);
      }
      before = moment.usage();
      beforeDay = next;
    }
    double daysLeft = Math.max(0, (double) last.toEpochDay() - day);
    return Math.max(Math.max(start, before), end - requireNonNullElse(usagePerDay, 0.0) * daysLeft);
  }

  /**
   * The epoch day on which a metered unit reached a usage, between the events around it; NaN if no
   * event has reached it.
   */
  @API(status = INTERNAL)
  public double dayOf(double usage) {
    double before = BoughtUsed.meterInService(unit);
    double beforeDay =
        unit.inService() == null ? Double.NaN : (double) unit.inService().toEpochDay();
    for (Moment moment : moments) {
      int next = moment.event().day();
      if (moment.usage() >= usage) {
        if (Double.isNaN(beforeDay)) {
          return next;
        }
        return usage <= before
            ? beforeDay
            : beforeDay + (next - beforeDay) * (usage - before) / (moment.usage() - before);
      }
      before = moment.usage();
      beforeDay = next;
    }
    return Double.NaN;
  }

  /** Whether it came after the watch began. An earlier one counts only for the age that it sets. */
  public boolean watched(Moment moment) {
    return moment.usage() >= start && (from == null || moment.event().day() >= from.toEpochDay());
  }

  /** Whether the unit was in use before the date on which its watch began. */
  public boolean startsLate() {
    return from != null && start > birth() && !renewalsKnown;
  }

  /**
   * The usage from which age counts until the first renewal: 0, or an undated unit's first event.
   */
  double birth() {
    if (!unit.undated()) {
      return 0;
    }
    return moments.isEmpty() ? end : moments.get(0).usage();
  }

  /** The usage at which a component, or the whole unit, was last renewed; 0 if it never was. */
  public double lastRenewal(long subject) {
    for (int i = moments.size() - 1; i >= 0; i--) {
      if (moments.get(i).event().renews(subject)) {
        return moments.get(i).usage();
      }
    }
    return 0;
  }

  /** The age of a component, or of the whole unit, at the end of the watch. */
  public double age(long subject) {
    return difference(end, Math.max(birth(), lastRenewal(subject)));
  }

  /** Readings are decimals, so the binary noise of a subtraction (999.9999999999999) is dropped. */
  public static double difference(double later, double earlier) {
    double raw = later - earlier;
    return Math.abs(raw) < 1e9 ? Math.rint(raw * 1e6) / 1e6 : raw;
  }
}
