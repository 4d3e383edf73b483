package org.fleetlife.home.due.job;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.history.MeterFall;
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
      return Optional.of(window(schedule, plan, start));
    }
    return inspects ? Optional.empty() : Optional.of(afterVerdict(schedule, start, verdict));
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
    double extension = requireNonNull(marks.extensions().get(verdict.event().id()));
    Window window =
        window(schedule, Plan.byLimit(Plan.Work.OVERHAUL, extension, null), Start.at(verdict))
            .countedFromEarlier(Timeline.difference(verdict.usage(), start.usage()));
    return window.saying(
        (extension == 0
                ? "The inspection on %s calls for the overhaul at once. ".formatted(day)
                : "The inspection on %s allows %s more. "
                    .formatted(day, Phrases.age(extension, schedule.usageUnit())))
            + window.note());
  }

  private Window window(Schedule schedule, Plan ages, Start start) {
    LocalDate readOn = standing.readOn();
    Ageing ageing =
        new Ageing(
            Math.max(0, Timeline.difference(standing.usage(), start.usage())),
            Math.max(readOn == null ? today : readOn.toEpochDay(), start.day()),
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
        note(schedule, start, dated));
  }

  /** Of such events at one usage, the last in the log. */
  private Timeline.@Nullable Moment last(Predicate<LoggedEvent> counts) {
    Timeline.Moment last = null;
    for (Timeline.Moment moment : timeline.moments()) {
      if (counts.test(moment.event())
          && (last == null
              || moment.usage() > last.usage()
              || moment.event().day() > last.event().day())) {
        last = moment;
      }
    }
    return last;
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
    LocalDate readOn = standing.readOn();
    long ahead = day - (readOn == null ? today : readOn.toEpochDay());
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
    LocalDate inService = timeline.unit().inService();
    double usage = start.usage();
    double target = usage + age;
    double day = inService == null ? Double.NaN : (double) inService.toEpochDay();
    day = start.isNew() ? day : (double) start.day();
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

  private String note(Schedule schedule, Start start, boolean dated) {
    List<String> notes = new ArrayList<>();
    if (!dated && schedule.inDays() == null) {
      notes.add(undated());
    }
    if (start.estimated()) {
      notes.add(
          !start.logged()
              ? "Its meter on the schedule's first day is estimated."
              : schedule.renews() && schedule.plan().extension() == null
                  ? "Its last renewal has no reading, so the meter then is estimated by date."
                  : "The work that it counts from has no reading, so the meter then is estimated by"
                      + " date.");
    } else if (start.isNew() && metered() && timeline.start() > 0) {
      notes.add(
          schedule.fixed() == null
              ? "Its records begin in mid-life and hold no renewal, so age counts from new."
              : "Its records begin in mid-life and do not hold this job, so it counts from new.");
    } else if (start.isNew() && !metered() && timeline.unit().inService() == null) {
      notes.add("It has no date in service, so age counts from its first event.");
    }
    if (schedule.plan().work() == Plan.Work.CHECK && schedule.plan().interval() < 1) {
      notes.add("Checks are less than a day apart, and the list counts whole days.");
    }
    // A few texts recur on thousands of units.
    return String.join(" ", notes).intern();
  }

  private String undated() {
    if (!metered()) {
      return "No date: it lies over a hundred years ahead.";
    }
    return standing.usagePerDay() == null
        ? "No date: its daily usage needs readings on two days."
        : "No date: its readings show little or no recent use.";
  }

  private boolean metered() {
    return timeline.unit().metered();
  }
}
