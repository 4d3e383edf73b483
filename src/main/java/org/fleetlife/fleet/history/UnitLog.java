package org.fleetlife.fleet.history;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apiguardian.api.API;
import org.fleetlife.fleet.EventKind;
import org.jspecify.annotations.Nullable;

/**
 * A unit with its current events, by date.
 *
 * @param start the meter when its records began
 * @param startStated whether somebody gave that reading, so that even 0 is known to be right
 * @param recordsFrom the first day from which its records are complete, where that is stated
 * @param departures from its earlier sites, in order; {@code siteId} is where it went last
 */
public record UnitLog(
    long id,
    String serial,
    boolean metered,
    @Nullable Long siteId,
    @Nullable LocalDate inService,
    double start,
    List<LoggedEvent> events,
    boolean startStated,
    @Nullable LocalDate recordsFrom,
    Pace pace,
    List<Departure> departures) {
  /** A unit that has never moved. */
  public UnitLog(
      long id,
      String serial,
      boolean metered,
      @Nullable Long siteId,
      @Nullable LocalDate inService,
      double start,
      List<LoggedEvent> events,
      boolean startStated,
      @Nullable LocalDate recordsFrom,
      Pace pace) {
    this(
        id,
        serial,
        metered,
        siteId,
        inService,
        start,
        events,
        startStated,
        recordsFrom,
        pace,
        List.of());
  }

  /** A unit whose records state no more of their start than a reading above 0. */
  public UnitLog(
      long id,
      String serial,
      boolean metered,
      @Nullable Long siteId,
      @Nullable LocalDate inService,
      double start,
      List<LoggedEvent> events) {
    this(id, serial, metered, siteId, inService, start, events, start > 0, null);
  }

  UnitLog withPace(Pace present) {
    return present.equals(pace)
        ? this
        : new UnitLog(
            id,
            serial,
            metered,
            siteId,
            inService,
            start,
            events,
            startStated,
            recordsFrom,
            present,
            departures);
  }

  /** The same unit with other events, which come by date. */
  @API(status = INTERNAL)
  public UnitLog withEvents(List<LoggedEvent> all) {
    return new UnitLog(
        id,
        serial,
        metered,
        siteId,
        inService,
        start,
        all,
        startStated,
        recordsFrom,
        pace,
        departures);
  }

  /** The same with its moves, as it stood on the cut-off date if there is one. */
  UnitLog moved(List<Departure> all, @Nullable LocalDate until) {
    List<Departure> made =
        all.stream().filter(left -> until == null || left.day() <= until.toEpochDay()).toList();
    Long site = made.size() < all.size() ? all.get(made.size()).siteId() : siteId;
    return new UnitLog(
        id, serial, metered, site, inService, start, events, startStated, recordsFrom, pace, made);
  }

  /** Where it was on an epoch day. The day of a move counts at the site that it left. */
  @API(status = INTERNAL)
  public @Nullable Long siteOn(long day) {
    for (Departure left : departures) {
      if (day <= left.day()) {
        return left.siteId();
      }
    }
    return siteId;
  }

  boolean wasEverAt(long site) {
    return Objects.equals(siteId, site)
        || departures.stream().anyMatch(left -> Objects.equals(left.siteId(), site));
  }

  /** A unit of a type whose usual pace is not known. */
  public UnitLog(
      long id,
      String serial,
      boolean metered,
      @Nullable Long siteId,
      @Nullable LocalDate inService,
      double start,
      List<LoggedEvent> events,
      boolean startStated,
      @Nullable LocalDate recordsFrom) {
    this(
        id,
        serial,
        metered,
        siteId,
        inService,
        start,
        events,
        startStated,
        recordsFrom,
        Pace.UNKNOWN);
  }

  /** Its readings and downtimes that cannot be right. */
  public List<Suspect> suspects() {
    return new Suspects(this, BoughtUsed.meterInService(this)).all();
  }

  /** The readings that are below an earlier one of the same meter. */
  public List<MeterFall> falls() {
    return metered ? new Meters(this).falls() : List.of();
  }

  /** The event at which its present meter was last read, with that meter's reading. */
  @API(status = INTERNAL)
  public Optional<LoggedEvent> lastReading() {
    return Optional.ofNullable(metered ? new Meters(this).latest() : null);
  }

  /** Its events on one scale of usage. The cut-off date ends the watch of a unit with no meter. */
  public Timeline timeline(@Nullable LocalDate until) {
    return metered
        ? new Meters(this).timeline(null, recordsFrom, 0)
        : CalendarAge.timeline(this, null, until, recordsFrom);
  }

  /**
   * Its timeline within its type's log, watched from the later of this day and its own.
   *
   * @param fleetUsagePerDay stands in where its own readings are too few to put a reading to a day
   */
  Timeline timeline(LogSpan span, @Nullable LocalDate since, double fleetUsagePerDay) {
    LocalDate from =
        since == null || (recordsFrom != null && recordsFrom.isAfter(since)) ? recordsFrom : since;
    return metered
        ? new Meters(this).timeline(span.end(this), from, fleetUsagePerDay)
        : CalendarAge.timeline(
            this, undated() ? span.origin(this, from) : null, span.end(this), from);
  }

  /** Whether nothing tells its age: it has no meter, no date in service and no stated age. */
  @API(status = INTERNAL)
  public boolean undated() {
    return !metered && inService == null && !startStated;
  }

  /** Whether its own record says where its watch starts. */
  public boolean statesItsStart() {
    return startStated || recordsFrom != null;
  }

  public Optional<LoggedEvent> retirement() {
    return events.stream().filter(event -> event.kind() == EventKind.RETIRED).findFirst();
  }
}
