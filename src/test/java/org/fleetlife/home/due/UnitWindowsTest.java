package org.fleetlife.home.due;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.home.due.job.Marks;
import org.fleetlife.home.due.job.Schedule;
import org.fleetlife.home.due.job.UnitWindows;
import org.fleetlife.study.Plan;
import org.junit.jupiter.api.Test;

/** Small histories worked out by hand, against a plan of 1,000 in a window of 800 to 1,200. */
class UnitWindowsTest {
  static final LocalDate TODAY = LocalDate.of(2024, 6, 1);
  private static final double NONE = Double.NaN;
  private static final long BRAKES = 7;

  static Schedule schedule(long study, UsageUnit unit, Long component, Long site) {
    return new Schedule(
        study,
        new Plan(Plan.Work.OVERHAUL, 1000, 800, 1200),
        new RecordScope.Named(1, "Truck"),
        unit,
        component == null ? null : new RecordScope.Named(component, "Brakes"),
        site);
  }

  @Test
  void theWindowBecomesDatesAtTheUnitsRecentUsage() {
    // 1 a day for 500 days, then 10 a day for the last year.
    DueItem item =
        metered(875, reading(375, 500), event(60, EventKind.OVERHAUL, 3650), reading(10, 4150));
    assertThat(item.state()).isEqualTo(DueState.COMING);
    assertThat(item.age()).isEqualTo(600);
    assertThat(List.of(item.earliestMeter(), item.dueMeter(), item.latestMeter()))
        .containsExactly(4450.0, 4650.0, 4850.0);
    assertThat(List.of(item.earliestDate(), item.dueDate(), item.latestDate()))
        .containsExactly(ago(-20), ago(-40), ago(-60));
    assertThat(item.note()).isEmpty();
  }

  @Test
  void datesThatArePastComeFromTheReadingsAroundThem() {
    // 10 a day for 200 days, and idle since.
    DueItem item = metered(1000, reading(800, 2000), reading(0, 2000));
    assertThat(List.of(item.earliestDate(), item.dueDate(), item.latestDate()))
        .containsExactly(ago(920), ago(900), ago(880));
  }

  @Test
  void bothEndsBelongToTheWindow() {
    assertThat(
            Stream.of(799, 800, 1200, 1201).map(meter -> metered(100, reading(0, meter)).state()))
        .containsExactly(DueState.COMING, DueState.DUE, DueState.DUE, DueState.OVERDUE);
  }

  @Test
  void aStateThatRestsOnAnOldReadingSaysSo() {
    DueItem item = metered(300, reading(200, 500));
    assertThat(item.stateLabel()).isEqualTo("Likely overdue");
    assertThat(item.latestDate()).isEqualTo(ago(60));
    assertThat(item.note()).isEqualTo("The last reading is 200 days old.");
  }

  @Test
  void metersAreThoseOfThePresentMeter() {
    DueItem item = metered(70, replaced(20, 500, 30), reading(0, 230));
    assertThat(item.age()).isEqualTo(700);
    assertThat(item.lastReading()).isEqualTo(230);
    assertThat(item.dueMeter()).isEqualTo(530);
  }

  @Test
  void aPointPassedOnTheOldMeterHasNoReading() {
    DueItem item = metered(110, replaced(0, 1100, 0));
    assertThat(item.state()).isEqualTo(DueState.DUE);
    assertThat(item.dueMeter()).isNull();
    assertThat(item.latestMeter()).isEqualTo(100);
    assertThat(item.note()).contains("before its meter was replaced");
  }

  @Test
  void workLoggedWithNoReadingStillMovesTheDate() {
    DueItem item = metered(150, reading(20, 1300), event(0, EventKind.OVERHAUL, NONE));
    assertThat(item.state()).isEqualTo(DueState.COMING);
    assertThat(item.dueMeter()).isEqualTo(2500);
    assertThat(item.dueDate()).isEqualTo(ago(-100));
    assertThat(item.lastReading()).isEqualTo(1300);
    assertThat(item.note()).contains("estimated by date");
  }

  @Test
  void withUnknownOrNoUsageThereIsAStateButNoDate() {
    DueItem once = metered(null, reading(5, 900));
    DueItem idle = metered(900, reading(400, 900), reading(5, 900));
    assertThat(List.of(once, idle))
        .extracting(DueItem::state, DueItem::dueDate, DueItem::dueMeter)
        .containsOnly(tuple(DueState.DUE, null, 1000.0));
    assertThat(once.note()).contains("readings on two days");
    assertThat(idle.note()).contains("little or no recent use");
    assertThat(metered(100, reading(0, 1e-6)).dueDate()).isNull();
  }

  @Test
  void anAgeThatTheRecordsDoNotGiveIsNotGuessed() {
    List<DueItem> items =
        List.of(
            metered(100),
            metered(null, reading(9, 1500), event(2, EventKind.OVERHAUL, NONE)),
            metered(100, reading(9, 1500), reading(2, 20)));
    assertThat(items)
        .extracting(DueItem::state, DueItem::age, DueItem::dueMeter)
        .containsOnly(tuple(DueState.UNKNOWN, null, null));
    assertThat(items.get(0).note()).contains("no meter reading yet");
    assertThat(items.get(1).note()).contains("renewal on " + ago(2));
    assertThat(items.get(2).note()).contains("Was the meter replaced?");
  }

  @Test
  void calendarDaysCountUpToTodayAndAreExact() {
    Schedule days = schedule(1, UsageUnit.DAYS, null, null);
    DueItem item = item(unit(false, 2000, event(900, EventKind.OVERHAUL, NONE)), days);
    assertThat(item.stateLabel()).isEqualTo("Due");
    assertThat(item.age()).isEqualTo(900);
    assertThat(List.of(item.earliestDate(), item.dueDate(), item.latestDate()))
        .containsExactly(ago(100), ago(-100), ago(-300));
    assertThat(item.dueMeter()).isNull();
    assertThat(item(unit(false, 1201), days).state()).isEqualTo(DueState.OVERDUE);
    assertThat(item(unit(false, null), days).state()).isEqualTo(DueState.UNKNOWN);
  }

  @Test
  void aComponentHasItsOwnAgeAndIsNeverLoggedAsAnOverhaul() {
    UnitLog unit =
        unit(true, 130, new LoggedEvent(1, day(0), EventKind.MAINTENANCE, 1300, 0, BRAKES, true));
    DueItem brakes = item(unit, schedule(1, UsageUnit.KM, BRAKES, null));
    assertThat(brakes.dueMeter()).isEqualTo(2300);
    assertThat(brakes.logPath())
        .isEqualTo("/events/new?serial=T-1&kind=maintenance&component=Brakes&restoration=renewed");
    assertThat(item(unit, schedule(1, UsageUnit.KM, null, null)).state())
        .isEqualTo(DueState.OVERDUE);
  }

  @Test
  void aRetiredUnitHasNoWindow() {
    UnitLog unit = unit(true, 100, event(1, EventKind.RETIRED, 5000));
    assertThat(
            new UnitWindows(List.of(schedule(1, UsageUnit.KM, null, null)), Marks.NONE, TODAY)
                .of(unit))
        .isEmpty();
  }

  @Test
  void aSitesOwnPlanComesFirstAndThenTheLastApproved() {
    List<Schedule> latestFirst =
        List.of(
            schedule(4, UsageUnit.KM, null, null),
            schedule(3, UsageUnit.KM, BRAKES, null),
            schedule(2, UsageUnit.KM, null, 50L),
            schedule(1, UsageUnit.KM, null, null));
    assertThat(Schedule.followedAt(50L, latestFirst))
        .extracting(Schedule::studyId)
        .containsExactlyInAnyOrder(2L, 3L);
    assertThat(Schedule.followedAt(51L, latestFirst))
        .extracting(Schedule::studyId)
        .containsExactlyInAnyOrder(4L, 3L);
    assertThat(Schedule.followedAt(null, latestFirst))
        .extracting(Schedule::studyId)
        .containsExactlyInAnyOrder(4L, 3L);
  }

  static DueItem metered(Integer daysInService, LoggedEvent... events) {
    return item(unit(true, daysInService, events), schedule(1, UsageUnit.KM, null, null));
  }

  static LoggedEvent reading(int daysAgo, double meter) {
    return event(daysAgo, EventKind.READING, meter);
  }

  static UnitLog unit(boolean metered, Integer daysInService, LoggedEvent... events) {
    return new UnitLog(
        1,
        "T-1",
        metered,
        null,
        daysInService == null ? null : ago(daysInService),
        0,
        List.of(events));
  }

  private static DueItem item(UnitLog unit, Schedule schedule) {
    return DueItem.of(
        new UnitWindows(List.of(schedule), Marks.NONE, TODAY).of(unit).get(0), null, TODAY);
  }

  private static LoggedEvent event(int daysAgo, EventKind kind, double meter) {
    return new LoggedEvent(
        10_000 - daysAgo, day(daysAgo), kind, meter, 0, LoggedEvent.WHOLE_UNIT, false);
  }

  private static LoggedEvent replaced(int daysAgo, double last, double first) {
    return new LoggedEvent(
        10_000 - daysAgo,
        day(daysAgo),
        EventKind.METER_REPLACED,
        last,
        first,
        LoggedEvent.WHOLE_UNIT,
        false);
  }

  private static LocalDate ago(int days) {
    return TODAY.minusDays(days);
  }

  private static int day(int daysAgo) {
    return (int) ago(daysAgo).toEpochDay();
  }
}
