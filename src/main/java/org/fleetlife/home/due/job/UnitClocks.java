package org.fleetlife.home.due.job;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.fleetlife.fleet.Restoration;
import org.fleetlife.fleet.history.Doubt;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.history.RivalLog;
import org.fleetlife.fleet.history.SoundLog;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.fleet.schedule.JobRule;
import org.fleetlife.home.due.DueState;
import org.jspecify.annotations.Nullable;

/**
 * One unit's windows, with whatever is doubtful in its log. Doubt may bring a job forward or make
 * it unknown, but never puts it off.
 */
final class UnitClocks {
  private final UnitLog unit;
  private final Marks marks;
  private final LocalDate today;

  /** The events that renew the whole unit as they stand, though their job is on less. */
  private final List<LoggedEvent> tooWide = new ArrayList<>();

  private @Nullable Clock byDays;
  private @Nullable ByUsage byUsage;

  private record ByUsage(SoundLog sound, Clock clock, List<Rival> rivals) {}

  private record Rival(RivalLog reading, Clock clock) {}

  /** The rules are those of the type's fixed schedules, by the keys of their names. */
  UnitClocks(UnitLog logged, Map<String, JobRule> rules, Marks marks, LocalDate today) {
    this.marks = marks;
    this.today = today;
    List<LoggedEvent> events = new ArrayList<>(logged.events());
    if (!marks.jobs().isEmpty()) {
      events.replaceAll(event -> narrowed(event, rules));
    }
    unit = logged.withEvents(events);
  }

  /** Empty for an inspection that has been made. */
  Optional<Window> window(Schedule job) {
    Optional<Window> window =
        job.usageUnit().metered() && unit.metered() ? byUsage(job) : byDays().window(job);
    return tooWide.isEmpty() ? window : window.map(this::namingTooWide);
  }

  /** A record from before its schedule was there has not been completed by its rule. */
  private LoggedEvent narrowed(LoggedEvent event, Map<String, JobRule> rules) {
    if (!event.kind().takesRestoration()
        || !event.renewed()
        || event.componentId() != LoggedEvent.WHOLE_UNIT) {
      return event;
    }
    String job = marks.jobs().get(event.id());
    JobRule rule = job == null ? null : rules.get(job);
    if (rule == null) {
      return event;
    }
    JobRule.Work work = rule.complete(event.kind(), null, Restoration.RENEWED);
    LoggedEvent read =
        new LoggedEvent(
            event.id(),
            event.day(),
            event.kind(),
            event.meter(),
            event.newMeter(),
            requireNonNullElse(work.componentId(), LoggedEvent.WHOLE_UNIT),
            work.restoration() == Restoration.RENEWED,
            event.daysDown(),
            event.alsoRenews());
    if (!read.renews(LoggedEvent.WHOLE_UNIT)) {
      tooWide.add(event);
    }
    return read;
  }

  private Window namingTooWide(Window window) {
    LoggedEvent last = tooWide.get(tooWide.size() - 1);
    if (!window.countsFromBefore(last.day()) || !window.schedule().restartsAt(last, marks)) {
      return window;
    }
    String message =
        "The work on %s is marked as renewed and names no part, but its job does not renew the whole unit, so it does not restart this one. Correct that record."
            .formatted(last.date());
    return window.doubting(new Doubt(last.id(), last.date(), message), false);
  }

  /** With its meter set aside, so that it ages by the calendar. */
  private Clock byDays() {
    if (byDays == null) {
      byDays =
          clock(
              unit.metered()
                  ? new UnitLog(
                      unit.id(),
                      unit.serial(),
                      false,
                      unit.siteId(),
                      unit.inService(),
                      0,
                      unit.events())
                  : unit);
    }
    return byDays;
  }

  private Optional<Window> byUsage(Schedule job) {
    if (byUsage == null) {
      SoundLog sound = SoundLog.of(unit);
      Clock clock = clock(sound.log());
      byUsage =
          new ByUsage(
              sound,
              clock,
              RivalLog.of(sound, clock.falls()).stream()
                  .map(reading -> new Rival(reading, clock(reading.log())))
                  .toList());
    }
    ByUsage read = byUsage;
    return read.clock.window(job).map(window -> doubted(window, read));
  }

  private static Window doubted(Window plain, ByUsage read) {
    Window window = plain;
    LocalDate readOn = plain.unit().readOn();
    for (Doubt doubt : Doubt.latest(read.sound.passedOver())) {
      boolean unsettled =
          readOn == null
              || !readOn.isAfter(doubt.date())
              || plain.countsFrom() == doubt.date().toEpochDay();
      window = window.doubting(doubt, unsettled);
    }
    for (Doubt doubt : read.clock.doubts()) {
      window = window.doubting(doubt, true);
    }
    for (Rival rival : read.rivals) {
      Window other = rival.clock.window(plain.schedule()).orElse(plain);
      Doubt doubt = rival.reading.doubt();
      boolean sooner =
          window.state() != DueState.UNKNOWN && other.state().compareTo(window.state()) < 0;
      if (rival.reading.faint()) {
        window = sooner && !window.state().pressing() ? window.doubting(doubt, true) : window;
      } else if (sooner) {
        window = window.broughtForwardTo(other).doubting(doubt, true);
      } else if (window.doubts().records().stream()
              .noneMatch(known -> known.eventId() == doubt.eventId())
          && (other.state() != plain.state()
              || other.due() != plain.due()
              || plain.countsFromBefore(doubt.date().toEpochDay() + 1))) {
        window = window.doubting(doubt, false);
      }
    }
    return window;
  }

  private Clock clock(UnitLog log) {
    return new Clock(log, UnaryOperator.identity(), marks, today);
  }
}
