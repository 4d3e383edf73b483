package org.fleetlife.home.due;

import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.Restoration;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.fleet.history.Timeline;
import org.fleetlife.report.Numbers;
import org.fleetlife.study.Plan;
import org.fleetlife.web.Params;
import org.jspecify.annotations.Nullable;

/**
 * One job on one unit. Meters are readings of the unit's present meter: null for calendar days,
 * where the age is unknown, and for a point passed before that meter was fitted.
 *
 * @param estimated whether the state rests on usage expected since the last reading
 * @param age since new or renewed, as expected today
 * @param note what limits the figures; may be empty
 */
public record DueItem(
    long unitId,
    String serial,
    String type,
    @Nullable String site,
    Plan.Work work,
    @Nullable Long componentId,
    @Nullable String component,
    DueState state,
    boolean estimated,
    UsageUnit usageUnit,
    double interval,
    @Nullable Double age,
    @Nullable Double earliestMeter,
    @Nullable Double dueMeter,
    @Nullable Double latestMeter,
    @Nullable LocalDate earliestDate,
    @Nullable LocalDate dueDate,
    @Nullable LocalDate latestDate,
    @Nullable Double lastReading,
    @Nullable LocalDate lastReadingDate,
    @Nullable Double usagePerDay,
    String note,
    long studyId) {

  private static final int OLD_READING_DAYS = 90;

  static DueItem of(Window window, @Nullable String site, LocalDate today) {
    Standing unit = window.unit();
    Schedule schedule = window.schedule();
    Plan plan = schedule.plan();
    boolean metered = schedule.usageUnit().metered();
    boolean known = window.state() != DueState.UNKNOWN;
    // Readings that are out of step give no last reading worth showing.
    boolean read = metered && known;
    return new DueItem(
        unit.unitId(),
        unit.serial(),
        schedule.type().name(),
        site,
        plan.work(),
        schedule.component() == null ? null : schedule.subject(),
        schedule.componentName(),
        window.state(),
        window.estimated(),
        schedule.usageUnit(),
        plan.interval(),
        known ? window.age() : null,
        read ? meterAt(window, plan.earliest()) : null,
        read ? meterAt(window, plan.interval()) : null,
        read ? meterAt(window, plan.latest()) : null,
        date(window.opens()),
        date(window.due()),
        date(window.closes()),
        read ? Timeline.difference(unit.usage(), unit.meterOffset()) : null,
        read ? unit.readOn() : null,
        read ? unit.usagePerDay() : null,
        read ? notes(window, today) : window.note(),
        schedule.studyId());
  }

  /** The work in words: "Maintenance of Brake set". */
  String job() {
    return work.label() + (component == null ? "" : " of " + component);
  }

  String stateLabel() {
    return estimated ? "Likely " + state.code() : state.label();
  }

  /** An overhaul event renews the whole unit, so work on one component is logged as maintenance. */
  String logPath() {
    return Params.NONE
        .with("serial", serial)
        .with(
            "kind",
            work == Plan.Work.OVERHAUL && component == null
                ? EventKind.OVERHAUL
                : EventKind.MAINTENANCE)
        .with("component", component)
        .with("restoration", Restoration.RENEWED)
        .appendedTo("/events/new");
  }

  private static String notes(Window window, LocalDate today) {
    LocalDate readOn = window.unit().readOn();
    long days = readOn == null ? 0 : today.toEpochDay() - readOn.toEpochDay();
    return Stream.of(
            days > OLD_READING_DAYS
                ? "The last reading is " + Numbers.count(days, "day") + " old."
                : "",
            window.note(),
            meterAt(window, window.schedule().plan().earliest()) == null
                ? "The window opened before its meter was replaced."
                : "")
        .filter(note -> !note.isEmpty())
        .collect(Collectors.joining(" "));
  }

  private static @Nullable Double meterAt(Window window, double age) {
    double meter = Timeline.difference(window.renewedAt() + age, window.unit().meterOffset());
    return meter < 0 ? null : meter;
  }

  private static @Nullable LocalDate date(int day) {
    return day == Window.NO_DAY ? null : LocalDate.ofEpochDay(day);
  }
}
