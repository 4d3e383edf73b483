package org.fleetlife.home.due;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.history.MeterFall;
import org.fleetlife.fleet.history.Timeline;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.study.Plan;
import org.jspecify.annotations.Nullable;

/** Turns one unit's history into a window for each schedule that it follows. */
final class UnitWindows {
  /** A date further off than this says only that the unit is all but idle. */
  private static final int FURTHEST_DAYS = 100 * 365;

  private final Timeline timeline;
  private final Standing standing;
  private final long today;

  private UnitWindows(UnitLog unit, LocalDate today) {
    timeline = unit.timeline(null);
    standing = Standing.of(timeline);
    this.today = today.toEpochDay();
  }

  /** None for a retired unit. The type's schedules come with the last approved first. */
  static List<Window> of(UnitLog unit, List<Schedule> schedules, LocalDate today) {
    List<Schedule> followed = Schedule.followedAt(unit.siteId(), schedules);
    if (followed.isEmpty() || unit.retirement().isPresent()) {
      return List.of();
    }
    UnitWindows windows = new UnitWindows(unit, today);
    return followed.stream().map(windows::window).toList();
  }

  /** Age against date: a straight line through one known age. */
  private record Ageing(double age, long day, double perDay) {
    double on(long date) {
      return age + perDay * (double) Math.max(0, date - day);
    }

    double dayOf(double target) {
      return (double) day + (target - age) / perDay;
    }
  }

  private Window window(Schedule schedule) {
    Timeline.Moment renewal = lastRenewal(schedule);
    String obstacle = obstacle(schedule, renewal);
    if (obstacle != null) {
      return Window.unknown(standing, schedule, obstacle);
    }
    Plan plan = schedule.plan();
    double renewedAt = renewal == null ? 0 : renewal.usage();
    Ageing ageing = ageing(renewal, renewedAt);
    DueState state = DueState.at(ageing.on(today), plan);
    boolean estimated = timeline.unit().metered() && state != DueState.at(ageing.age(), plan);
    int opens = Window.NO_DAY;
    int due = Window.NO_DAY;
    int closes = Window.NO_DAY;
    double last = dayOf(plan.latest(), ageing, renewal);
    // False also where a unit that stands idle gives an infinity or NaN.
    boolean dated = standing.usagePerDay() != null && last < (double) (today + FURTHEST_DAYS);
    if (dated) {
      closes = (int) Math.floor(last);
      opens = Math.min(closes, (int) Math.ceil(dayOf(plan.earliest(), ageing, renewal)));
      due =
          Math.max(
              opens, Math.min(closes, (int) Math.rint(dayOf(plan.interval(), ageing, renewal))));
    }
    return new Window(
        standing,
        schedule,
        state,
        estimated,
        renewedAt,
        ageing.on(today),
        opens,
        due,
        closes,
        note(renewal, dated));
  }

  /** From the last reading, or from a renewal that was logged since with none. */
  private Ageing ageing(Timeline.@Nullable Moment renewal, double renewedAt) {
    LocalDate readOn = standing.readOn();
    long day = readOn == null ? today : readOn.toEpochDay();
    return new Ageing(
        Math.max(0, Timeline.difference(standing.usage(), renewedAt)),
        renewal == null ? day : Math.max(day, renewal.event().day()),
        requireNonNullElse(standing.usagePerDay(), 0.0));
  }

  /** Of renewals at one usage, the last in the log. */
  private Timeline.@Nullable Moment lastRenewal(Schedule schedule) {
    Timeline.Moment last = null;
    for (Timeline.Moment moment : timeline.moments()) {
      if (schedule.restartsAt(moment.event())
          && (last == null
              || moment.usage() > last.usage()
              || moment.event().day() > last.event().day())) {
        last = moment;
      }
    }
    return last;
  }

  /**
   * When an age was or will be reached: between the readings around it, or else at recent usage.
   */
  private double dayOf(double age, Ageing ageing, Timeline.@Nullable Moment renewal) {
    if (!timeline.unit().metered() || age > ageing.age()) {
      return ageing.dayOf(age);
    }
    LocalDate inService = timeline.unit().inService();
    double usage = renewal == null ? 0 : renewal.usage();
    double target = usage + age;
    double day = inService == null ? Double.NaN : (double) inService.toEpochDay();
    day = renewal == null ? day : renewal.event().day();
    for (Timeline.Moment moment : timeline.moments()) {
      if (moment.usage() < usage) {
        continue;
      }
      int next = moment.event().day();
      if (moment.usage() >= target) {
        double between = day + (next - day) * (target - usage) / (moment.usage() - usage);
        return Double.isNaN(between) ? next : between;
      }
      usage = moment.usage();
      day = next;
    }
    return (double) ageing.day();
  }

  /** Why the age cannot be known, or null where it can. */
  private @Nullable String obstacle(Schedule schedule, Timeline.@Nullable Moment renewal) {
    if (!timeline.unit().metered()) {
      return standing.known() ? null : "It has no date in service and no event.";
    }
    for (MeterFall fall : timeline.falls()) {
      if (fall.severe()) {
        return fall.message();
      }
    }
    for (LoggedEvent event : timeline.unplaced()) {
      if (schedule.restartsAt(event) && (renewal == null || event.day() > renewal.event().day())) {
        return "Its renewal on " + event.date() + " has no meter reading. Add one to that event.";
      }
    }
    return standing.known() ? null : "It has no meter reading yet.";
  }

  private String note(Timeline.@Nullable Moment renewal, boolean dated) {
    List<String> notes = new ArrayList<>();
    if (standing.usagePerDay() == null) {
      notes.add("No date: its daily usage needs readings on two days.");
    } else if (!dated) {
      notes.add("No date: its readings show little or no recent use.");
    }
    if (renewal != null && renewal.estimated()) {
      notes.add("Its last renewal has no reading, so the meter then is estimated by date.");
    } else if (renewal == null && timeline.unit().metered() && timeline.start() > 0) {
      notes.add("Its records begin in mid-life and hold no renewal, so age counts from new.");
    } else if (renewal == null
        && !timeline.unit().metered()
        && timeline.unit().inService() == null) {
      notes.add("It has no date in service, so age counts from its first event.");
    }
    // A few texts recur on thousands of units.
    return String.join(" ", notes).intern();
  }
}
