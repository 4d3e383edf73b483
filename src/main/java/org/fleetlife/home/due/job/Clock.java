package org.fleetlife.home.due.job;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.history.Doubt;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.history.MeterFall;
import org.fleetlife.fleet.history.OutOfWatch;
import org.fleetlife.fleet.history.Timeline;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.fleet.schedule.FixedJob;
import org.fleetlife.home.due.DueState;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.study.Plan;
import org.jspecify.annotations.Nullable;

/** One unit's history on one scale, its usage or its days, which turns any job into a window. */
final class Clock {
  /** A date further off than this says only that the unit is all but idle. */
  private static final int FURTHEST_DAYS = 100 * 365;

  private final Timeline timeline;
  private final Standing standing;
  private final Marks marks;
  private final long today;

  Clock(UnitLog unit, UnaryOperator<Standing> described, Marks marks, LocalDate today) {
    timeline = unit.timeline(null);
    standing = described.apply(Standing.of(timeline));
    this.marks = marks;
    this.today = today.toEpochDay();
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

  List<MeterFall> falls() {
    return timeline.falls();
  }

  /** A meter that is read below the start of its records, and never above, may be a new one. */
  List<Doubt> doubts() {
    if (standing.readOn() != null || timeline.unit().start() == 0) {
      return List.of();
    }
    return Stream.ofNullable(last(event -> event.kind() == EventKind.READING && event.hasReading()))
        .map(Timeline.Moment::event)
        .map(
            event ->
                new Doubt(
                    event.id(), event.date(), OutOfWatch.BEFORE_RECORDS.of(timeline.unit(), event)))
        .toList();
  }

  /** Empty for an inspection that has been made: its verdict has moved the overhaul instead. */
  Optional<Window> window(Schedule schedule) {
    Plan plan = schedule.plan();
    Predicate<LoggedEvent> restarts = event -> schedule.restartsAt(event, marks);
    Timeline.Moment last = last(restarts);
    Start start = last == null ? firstStart(schedule) : Start.at(last);
    String obstacle = obstacle(start, restarts, schedule.renews() ? "renewal" : "last job");
    boolean inspects = plan.work() == Plan.Work.INSPECTION;
    Predicate<LoggedEvent> judges = event -> marks.isVerdict(event, schedule.subject());
    Timeline.Moment verdict =
        (inspects || plan.work() == Plan.Work.OVERHAUL) && !marks.extensions().isEmpty()
            ? last(judges)
            : null;
    if (verdict != null && !Start.at(verdict).follows(start)) {
      verdict = null;
    }
    if (obstacle == null && (inspects || plan.extension() != null)) {
      obstacle = obstacle(verdict == null ? start : Start.at(verdict), judges, "inspection");
    }
    if (obstacle != null) {
      return Optional.of(Window.unknown(standing, schedule, obstacle));
    }
    if (verdict == null) {
      return Optional.of(window(schedule, ages(schedule, start), start));
    }
    return inspects ? Optional.empty() : Optional.of(afterVerdict(schedule, start, verdict));
  }

  /** Months differ in length, so a limit in months is counted out from the day of the start. */
  private Plan ages(Schedule schedule, Start start) {
    FixedJob fixed = schedule.fixed();
    if (fixed == null || fixed.everyMonths() == null || metered()) {
      return schedule.plan();
    }
    long day =
        start.isNew()
            ? requireNonNull(timeline.endDate()).toEpochDay() - Math.round(timeline.end())
            : start.day();
    double days = fixed.daysAfter(LocalDate.ofEpochDay(day));
    Double usage = fixed.usageUnit().metered() ? null : fixed.everyUsage();
    return Plan.byDays(
        Plan.Work.SCHEDULED,
        usage == null ? days : Math.min(usage, days),
        schedule.plan().restart());
  }

  /** The extension is a limit, counted from the inspection. */
  private Window afterVerdict(Schedule schedule, Start start, Timeline.Moment verdict) {
    String day = verdict.event().date().toString();
    if (schedule.plan().extension() == null) {
      Window plain = window(schedule, schedule.plan(), start);
      return plain.saying(
          "The extension given on "
              + day
              + " does not count, as this plan has no inspection. "
              + plain.note());
    }
    double extension = extension(verdict);
    Window window =
        window(schedule, Plan.byLimit(Plan.Work.OVERHAUL, extension, null), Start.at(verdict))
            .countedFromEarlier(Timeline.difference(verdict.usage(), start.usage()));
    boolean disputed =
        timeline.moments().stream()
            .anyMatch(
                other ->
                    marks.isVerdict(other.event(), schedule.subject())
                        && !Start.at(verdict).follows(Start.at(other))
                        && extension(other) > extension);
    if (disputed) {
      String message =
          "The inspections on %s at one reading disagree, so the shortest extension counts. Void the one that is wrong."
              .formatted(day);
      window =
          window.doubting(new Doubt(verdict.event().id(), verdict.event().date(), message), false);
    }
    return window.saying(
        (extension == 0
                ? "The inspection on %s calls for the overhaul at once. ".formatted(day)
                : "The inspection on %s allows %s more. "
                    .formatted(day, Phrases.age(extension, schedule.usageUnit())))
            + window.note());
  }

  private Window window(Schedule schedule, Plan ages, Start start) {
    Ageing ageing =
        new Ageing(
            Math.max(0, Timeline.difference(standing.usage(), start.usage())),
            Math.max(readDay(), start.day()),
            requireNonNullElse(standing.usagePerDay(), 0.0));
    DueState state = DueState.at(ageing.on(today), ages);
    boolean estimated = metered() && state != DueState.at(ageing.age(), ages);
    int opens = Window.NO_DAY;
    int due = Window.NO_DAY;
    int closes = Window.NO_DAY;
    double last = dayOf(ages.latest(), ageing, start);
    // False also where a unit that stands idle gives an infinity or NaN.
    boolean dated = standing.usagePerDay() != null && last < (double) (today + FURTHEST_DAYS);
    if (dated) {
      closes = (int) Math.floor(last);
      opens = Math.min(closes, (int) Math.ceil(dayOf(ages.earliest(), ageing, start)));
      due =
          Math.max(opens, Math.min(closes, (int) Math.rint(dayOf(ages.interval(), ageing, start))));
    }
    return new Window(
        standing,
        schedule,
        ages,
        state,
        estimated,
        start.usage(),
        ageing.on(today),
        opens,
        due,
        closes,
        new ClockNotes(timeline, standing).note(schedule, start, dated),
        start.isNew() ? Window.NO_DAY : (int) start.day(),
        Doubts.NONE);
  }

  /**
   * The epoch day of the standing's usage. The start of the records is dated by what led up to it.
   */
  private long readDay() {
    LocalDate readOn = standing.readOn();
    Timeline.Moment earlier = readOn == null ? last(LoggedEvent::hasReading) : null;
    if (earlier == null) {
      return readOn == null ? today : readOn.toEpochDay();
    }
    LocalDate began = timeline.unit().recordsFrom();
    double days =
        (standing.usage() - earlier.usage()) / requireNonNullElse(standing.usagePerDay(), 0.0);
    return began == null
        ? (long) Math.min((double) today, earlier.event().day() + Math.ceil(days))
        : began.toEpochDay();
  }

  /**
   * The last of such events by date, and on one day by usage. Where nothing tells their order, the
   * one that allows least.
   */
  private Timeline.@Nullable Moment last(Predicate<LoggedEvent> counts) {
    Timeline.Moment last = null;
    for (Timeline.Moment moment : timeline.moments()) {
      if (counts.test(moment.event())
          && (last == null
              || Start.at(moment).follows(Start.at(last))
              || (!Start.at(last).follows(Start.at(moment))
                  && extension(moment) < extension(last)))) {
        last = moment;
      }
    }
    return last;
  }

  private double extension(Timeline.Moment moment) {
    return marks.extensions().getOrDefault(moment.event().id(), Double.POSITIVE_INFINITY);
  }

  /** A fixed schedule's first day, unless the unit entered service after it; else from new. */
  private Start firstStart(Schedule schedule) {
    FixedJob fixed = schedule.fixed();
    LocalDate first = fixed == null ? null : fixed.startsOn();
    LocalDate inService = timeline.unit().inService();
    if (first == null || (inService != null && !inService.isBefore(first))) {
      return Start.NEW;
    }
    long day = first.toEpochDay();
    long ahead = day - readDay();
    double usage =
        metered() && ahead < 0
            ? timeline.usageOn((double) day)
            : standing.usage() + requireNonNullElse(standing.usagePerDay(), 0.0) * (double) ahead;
    boolean read =
        timeline.moments().stream()
            .anyMatch(moment -> moment.event().day() == day && !moment.estimated());
    return new Start(usage, day, metered() && !read, false);
  }

  /**
   * When an age was or will be reached: between the readings around it, or else at recent usage.
   */
  private double dayOf(double age, Ageing ageing, Start start) {
    if (!metered() || age > ageing.age()) {
      return ageing.dayOf(age);
    }
    if (age == 0 && !start.isNew()) {
      return (double) start.day();
    }
    double day = timeline.dayOf(start.usage() + age);
    return Double.isNaN(day) ? (double) ageing.day() : Math.max(day, (double) start.day());
  }

  /**
   * Why the age cannot be known, or null where it can. The events are those that would move the
   * start.
   */
  private @Nullable String obstacle(Start start, Predicate<LoggedEvent> events, String noun) {
    if (!metered()) {
      return standing.known() || !start.isNew() ? null : "It has no date in service and no event.";
    }
    for (MeterFall fall : timeline.falls()) {
      if (fall.severe()) {
        return fall.message();
      }
    }
    for (LoggedEvent event : timeline.unplaced()) {
      if (events.test(event) && (!start.logged() || event.day() > start.day())) {
        return "Its "
            + noun
            + " on "
            + event.date()
            + " has no meter reading. Add one to that event.";
      }
    }
    return standing.known() ? null : "It has no meter reading yet.";
  }

  private boolean metered() {
    return timeline.unit().metered();
  }
}
