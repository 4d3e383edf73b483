package org.fleetlife.home.due;

import java.time.LocalDate;
import java.util.List;
import org.fleetlife.fleet.Restoration;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.fleet.history.Doubt;
import org.fleetlife.fleet.history.Timeline;
import org.fleetlife.fleet.schedule.FixedJob;
import org.fleetlife.home.due.job.Schedule;
import org.fleetlife.home.due.job.Standing;
import org.fleetlife.home.due.job.Window;
import org.fleetlife.study.Plan;
import org.fleetlife.web.Link;
import org.fleetlife.web.Params;
import org.jspecify.annotations.Nullable;

/**
 * One job on one unit, or on one lot in storage. Meters are readings of the unit's present meter:
 * null for calendar days, where the age is unknown, and for a point passed before that meter was
 * fitted.
 *
 * @param unitId 0 for a batch in storage
 * @param serial or a batch's name
 * @param estimated whether the state rests on usage expected since the last reading
 * @param usageUnit of the interval and the age: the type's own, or days for a job that counts only
 *     those
 * @param age since the job's count last started, as expected today
 * @param note what limits the figures; may be empty
 * @param studyId 0 for a fixed schedule
 * @param job the name of its fixed schedule, if it has one
 * @param everyDays a fixed schedule's limit in days
 * @param renews whether the work leaves its subject as good as new
 * @param quantity the units that it is for: 1, or all that a lot still holds
 * @param everyMonths a fixed schedule's limit in months
 * @param countsFrom the day on which its count last started; null for a count from new
 * @param doubtfulEvents the records that it rests on and that may be wrong; the note says why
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
    long studyId,
    @Nullable String job,
    @Nullable Long scheduleId,
    @Nullable Integer everyDays,
    boolean renews,
    @Nullable Long lotId,
    int quantity,
    @Nullable Integer everyMonths,
    @Nullable LocalDate countsFrom,
    List<DoubtfulEvent> doubtfulEvents) {

  /** An event that may be wrong. */
  public record DoubtfulEvent(long id, LocalDate date) {
    public static List<DoubtfulEvent> of(List<Doubt> doubts) {
      return doubts.stream()
          .map(doubt -> new DoubtfulEvent(doubt.eventId(), doubt.date()))
          .distinct()
          .toList();
    }

    public Link link() {
      return Link.to("Open the record of " + date, "/events/" + id);
    }
  }

  /** Work with no limit in months, that counts from new and rests on no doubtful record. */
  public DueItem(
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
      long studyId,
      @Nullable String job,
      @Nullable Long scheduleId,
      @Nullable Integer everyDays,
      boolean renews,
      @Nullable Long lotId,
      int quantity) {
    this(
        unitId,
        serial,
        type,
        site,
        work,
        componentId,
        component,
        state,
        estimated,
        usageUnit,
        interval,
        age,
        earliestMeter,
        dueMeter,
        latestMeter,
        earliestDate,
        dueDate,
        latestDate,
        lastReading,
        lastReadingDate,
        usagePerDay,
        note,
        studyId,
        job,
        scheduleId,
        everyDays,
        renews,
        lotId,
        quantity,
        null,
        null,
        List.of());
  }

  /** An approved plan's work on one unit. */
  public DueItem(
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
    this(
        unitId,
        serial,
        type,
        site,
        work,
        componentId,
        component,
        state,
        estimated,
        usageUnit,
        interval,
        age,
        earliestMeter,
        dueMeter,
        latestMeter,
        earliestDate,
        dueDate,
        latestDate,
        lastReading,
        lastReadingDate,
        usagePerDay,
        note,
        studyId,
        null,
        null,
        null,
        work.renews(),
        null,
        1);
  }

  static DueItem of(Window window, @Nullable String site, LocalDate today) {
    Standing unit = window.unit();
    Schedule schedule = window.schedule();
    Plan ages = window.ages();
    FixedJob fixed = schedule.fixed();
    boolean known = window.state() != DueState.UNKNOWN;
    // Readings that are out of step give no last reading worth showing.
    boolean read = schedule.usageUnit().metered() && known;
    return new DueItem(
        unit.unitId(),
        unit.serial(),
        schedule.type().name(),
        site,
        schedule.plan().work(),
        schedule.component() == null ? null : schedule.subject(),
        schedule.componentName(),
        window.state(),
        window.estimated(),
        schedule.usageUnit(),
        (fixed == null ? schedule.plan() : ages).interval(),
        known ? window.age() : null,
        read ? meterAt(window, ages.earliest()) : null,
        read ? meterAt(window, ages.interval()) : null,
        read ? meterAt(window, ages.latest()) : null,
        date(window.opens()),
        date(window.due()),
        date(window.closes()),
        read ? Timeline.difference(unit.usage(), unit.meterOffset()) : null,
        read ? unit.readOn() : null,
        read ? unit.usagePerDay() : null,
        DueNotes.withDoubts(
            read ? DueNotes.onReadings(window, today) : window.note(), window.doubts().records()),
        schedule.studyId(),
        fixed == null ? null : fixed.name(),
        fixed == null ? null : fixed.id(),
        fixed == null ? null : fixed.everyDays(),
        schedule.renews(),
        unit.lotId() == 0 ? null : unit.lotId(),
        unit.quantity(),
        fixed == null ? null : fixed.everyMonths(),
        date(window.countsFrom()),
        DoubtfulEvent.of(window.doubts().records()));
  }

  /** The work in words: "Maintenance of Brake set", "Oil change". */
  public String title() {
    return title(work, job, component);
  }

  /**
   * The words for any work, with the name of its fixed schedule and its component where it has
   * them.
   */
  public static String title(Plan.Work work, @Nullable String job, @Nullable String component) {
    if (job != null) {
      return component == null ? job : job + " (" + component + ")";
    }
    return work.label() + (component == null ? "" : " of " + component);
  }

  /** The page of its lot, or else of its unit. */
  public String path() {
    return lotId == null ? "/units/" + unitId : "/storage/lots/" + lotId;
  }

  public String stateLabel() {
    return estimated ? "Likely " + state.code() : state.label();
  }

  /** The form that logs it. */
  String logPath() {
    if (lotId != null) {
      return path() + "/preserve";
    }

    return Params.NONE
        .with("serial", serial)
        .with("kind", Schedule.loggedAs(work, component != null))
        .with("component", component)
        .with("restoration", renews ? Restoration.RENEWED : Restoration.MINIMAL)
        .with("job", job)
        .appendedTo("/events/new");
  }

  static @Nullable Double meterAt(Window window, double age) {
    double meter = Timeline.difference(window.renewedAt() + age, window.unit().meterOffset());
    return meter < 0 ? null : meter;
  }

  private static @Nullable LocalDate date(int day) {
    return day == Window.NO_DAY ? null : LocalDate.ofEpochDay(day);
  }
}
