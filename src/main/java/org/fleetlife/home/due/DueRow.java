package org.fleetlife.home.due;

import java.util.List;
import java.util.Objects;
import org.fleetlife.fleet.schedule.FixedSchedule;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Numbers;
import org.fleetlife.storage.TimeScale;
import org.fleetlife.study.Study;
import org.fleetlife.web.Link;
import org.jspecify.annotations.Nullable;

/** A due item in the words of a page. Most cells have a main line and a smaller one below it. */
public record DueRow(
    Cell state,
    Cell unit,
    String place,
    String job,
    Cell interval,
    String meter,
    String meterWindow,
    String reading,
    String readOn,
    String date,
    String opens,
    String closes,
    String note,
    String logPath,
    List<Link> doubts) {
  /** A row that rests on no doubtful record. */
  public DueRow(
      Cell state,
      Cell unit,
      String place,
      String job,
      Cell interval,
      String meter,
      String meterWindow,
      String reading,
      String readOn,
      String date,
      String opens,
      String closes,
      String note,
      String logPath) {
    this(
        state,
        unit,
        place,
        job,
        interval,
        meter,
        meterWindow,
        reading,
        readOn,
        date,
        opens,
        closes,
        note,
        logPath,
        List.of());
  }

  static DueRow of(DueItem item) {
    Double age = item.age();
    String reading = amount(item, item.lastReading());
    String readOn = Objects.toString(item.lastReadingDate(), "");
    if (!item.usageUnit().metered() && age != null) {
      reading = item.lotId() == null ? amount(item, age) : stay(age);
      readOn = item.lotId() != null ? "in storage" : item.renews() ? "age today" : "counted so far";
    }
    return new DueRow(
        Cell.badge(item.stateLabel(), item.state().tone()),
        Cell.link(item.serial(), item.path()),
        item.type()
            + (item.site() == null ? "" : " · " + item.site())
            + (item.quantity() == 1 ? "" : " · " + Numbers.count(item.quantity(), "unit")),
        item.title(),
        Cell.link(
            round(item),
            item.scheduleId() == null
                ? Study.path(item.studyId())
                : FixedSchedule.path(item.scheduleId())),
        amount(item, item.dueMeter()),
        meterWindow(item),
        reading,
        readOn,
        Objects.toString(item.dueDate(), Numbers.NONE),
        Objects.toString(item.earliestDate(), ""),
        Objects.toString(item.latestDate(), ""),
        item.note(),
        item.logPath(),
        item.doubtfulEvents().stream().map(DueItem.DoubtfulEvent::link).toList());
  }

  /** The note runs under every column but the first. */
  public int noteColumns(boolean withUnit, boolean mayLog) {
    return 4 + (withUnit ? 1 : 0) + (mayLog ? 1 : 0);
  }

  /** How often the job comes round, in words. */
  private static String round(DueItem item) {
    boolean metered = item.usageUnit().metered();
    if (item.everyMonths() != null || (item.everyDays() != null && metered)) {
      return FixedSchedule.every(
          metered ? item.interval() : null, item.usageUnit(), item.everyDays(), item.everyMonths());
    }
    return switch (item.work()) {
      case INSPECTION -> "at an age of " + amount(item, item.interval());
      case PRESERVATION -> "after " + stay(item.interval());
      default -> "every " + amount(item, item.interval());
    };
  }

  private static String stay(double days) {
    return days < 365
        ? TimeScale.DAYS.format(days)
        : TimeScale.YEARS.format(TimeScale.DAYS.years(days));
  }

  private static String meterWindow(DueItem item) {
    if (item.latestMeter() == null) {
      return "";
    }
    return (item.earliestMeter() == null ? "up" : Numbers.format(item.earliestMeter()))
        + " to "
        + Numbers.format(item.latestMeter());
  }

  private static String amount(DueItem item, @Nullable Double value) {
    return value == null ? Numbers.NONE : Numbers.format(value) + " " + item.usageUnit().symbol();
  }
}
