package org.fleetlife.home.due;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.fleetlife.home.due.UnitWindowsTest.TODAY;
import static org.fleetlife.home.due.UnitWindowsTest.reading;
import static org.fleetlife.home.due.UnitWindowsTest.unit;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.fleet.schedule.FixedJob;
import org.fleetlife.home.due.job.Marks;
import org.fleetlife.home.due.job.Schedule;
import org.fleetlife.home.due.job.UnitWindows;
import org.fleetlife.study.Plan;
import org.junit.jupiter.api.Test;

/** Fixed schedules, inspections and checks, on small histories worked out by hand. */
class JobWindowsTest {
  private static final RecordScope.Named TRUCK = new RecordScope.Named(1, "Truck");
  private static final long MARKED = 77;
  private static final Marks OIL = new Marks(Map.of(MARKED, "oil change"), Map.of());

  @Test
  void whicheverLimitComesFirstDecides() {
    // 10 km a day; the oil was changed 20 days and 200 km ago.
    UnitLog truck = unit(true, 100, marked(20, EventKind.MAINTENANCE, 800), reading(0, 1000));
    DueItem byUsage = only(truck, oil(250.0, 90, null), OIL);
    DueItem byDays = only(truck, oil(5000.0, 15, null), OIL);
    assertThat(byUsage)
        .extracting(DueItem::state, DueItem::dueMeter, DueItem::dueDate)
        .containsExactly(DueState.COMING, 1050.0, TODAY.plusDays(5));
    assertThat(byDays)
        .extracting(DueItem::state, DueItem::estimated, DueItem::dueMeter, DueItem::dueDate)
        .containsExactly(DueState.OVERDUE, false, 5800.0, TODAY.minusDays(5));
    assertThat(only(truck, oil(210.0, null, null), OIL).state()).isEqualTo(DueState.DUE);
    assertThat(only(truck, oil(null, 20, null), OIL))
        .extracting(DueItem::state, DueItem::dueDate, DueItem::dueMeter)
        .containsExactly(DueState.DUE, TODAY, null);
  }

  @Test
  void untilItIsLoggedAJobCountsFromItsFirstDayOrFromNew() {
    UnitLog truck = unit(true, 100, reading(10, 900));
    assertThat(only(truck, oil(250.0, null, null), Marks.NONE).dueMeter()).isEqualTo(250);
    assertThat(only(truck, oil(250.0, null, 40), Marks.NONE).dueMeter()).isEqualTo(850);
    assertThat(only(truck, oil(250.0, null, 400), Marks.NONE).dueMeter()).isEqualTo(250);
    DueItem fromToday = only(truck, oil(250.0, null, 0), Marks.NONE);
    assertThat(fromToday)
        .extracting(DueItem::age, DueItem::dueMeter, DueItem::dueDate)
        .containsExactly(0.0, 1250.0, TODAY.plusDays(25));
    assertThat(fromToday.note()).contains("estimated");
    assertThat(only(unit(true, null), oil(null, 30, 40), Marks.NONE).dueDate())
        .isEqualTo(TODAY.minusDays(10));
  }

  @Test
  void anOverhaulRestartsOnlyAJobThatRenews() {
    UnitLog truck = unit(true, 100, marked(20, EventKind.OVERHAUL, 800), reading(0, 1000));
    FixedJob renewing =
        new FixedJob(
            1,
            TRUCK,
            UsageUnit.KM,
            null,
            "Rebuild",
            Set.of("rebuild"),
            250.0,
            null,
            null,
            true,
            false,
            null,
            null);
    assertThat(only(truck, oil(250.0, null, null), Marks.NONE).dueMeter()).isEqualTo(250);
    assertThat(only(truck, Schedule.of(renewing), Marks.NONE).dueMeter()).isEqualTo(1050);
  }

  @Test
  void withNoReadingTheDaysStillCountAndTheNoteSaysSo() {
    DueItem item = only(unit(true, 100), oil(250.0, 90, null), Marks.NONE);
    assertThat(item.state()).isEqualTo(DueState.OVERDUE);
    assertThat(item.note()).isEqualTo("Only its days are counted. It has no meter reading yet.");
  }

  @Test
  void aVerdictEndsTheInspectionAndMovesTheOverhaul() {
    Schedule plan =
        new Schedule(
            1,
            new Plan(Plan.Work.OVERHAUL, 1000, 800, 1200).inspected(300),
            TRUCK,
            UsageUnit.KM,
            null,
            null);
    UnitLog truck = unit(true, 95, marked(5, EventKind.CHECK, 900), reading(0, 950));
    assertThat(items(truck, plan, Marks.NONE))
        .extracting(DueItem::work, DueItem::state, DueItem::dueMeter)
        .containsExactly(
            tuple(Plan.Work.INSPECTION, DueState.OVERDUE, 700.0),
            tuple(Plan.Work.OVERHAUL, DueState.DUE, 1000.0));
    assertThat(only(truck, plan, verdict(600)))
        .extracting(
            DueItem::work,
            DueItem::state,
            DueItem::age,
            DueItem::dueMeter,
            DueItem::latestMeter,
            DueItem::dueDate)
        .containsExactly(
            Plan.Work.OVERHAUL, DueState.COMING, 950.0, 1500.0, 1500.0, TODAY.plusDays(55));
    assertThat(only(truck, plan, verdict(0)))
        .extracting(DueItem::state, DueItem::dueMeter, DueItem::dueDate)
        .containsExactly(DueState.OVERDUE, 900.0, TODAY.minusDays(5));
    UnitLog overhauled =
        unit(
            true,
            95,
            marked(0, EventKind.CHECK, 950),
            new LoggedEvent(
                78,
                (int) TODAY.toEpochDay(),
                EventKind.OVERHAUL,
                950,
                0,
                LoggedEvent.WHOLE_UNIT,
                false));
    assertThat(items(overhauled, plan, verdict(0)))
        .extracting(DueItem::dueMeter)
        .containsExactly(1650.0, 1950.0);
  }

  @Test
  void aVerdictWithNoReadingOrNoInspectionIsNotPassedOverInSilence() {
    Schedule plain = UnitWindowsTest.schedule(1, UsageUnit.KM, null, null);
    Schedule inspected =
        new Schedule(1, plain.plan().inspected(300), TRUCK, UsageUnit.KM, null, null);
    assertThat(
            items(
                unit(true, null, reading(9, 900), marked(2, EventKind.CHECK, Double.NaN)),
                inspected,
                verdict(0)))
        .hasSize(2)
        .allMatch(
            item -> item.state() == DueState.UNKNOWN && item.note().contains("Its inspection on"));
    DueItem ignored = only(unit(true, 90, marked(0, EventKind.CHECK, 900)), plain, verdict(5000));
    assertThat(ignored.dueMeter()).isEqualTo(1000);
    assertThat(ignored.note()).contains("does not count");
  }

  @Test
  void aCheckPeriodOfBrokenDaysHasADayOnWhichItIsDue() {
    Schedule checks =
        new Schedule(
            1,
            Plan.byDays(Plan.Work.CHECK, 2.5, Plan.Restart.CHECK),
            TRUCK,
            UsageUnit.DAYS,
            null,
            null);
    assertThat(
            IntStream.range(1, 4)
                .mapToObj(
                    ago ->
                        only(
                                unit(true, 50, marked(ago, EventKind.CHECK, Double.NaN)),
                                checks,
                                Marks.NONE)
                            .state()))
        .containsExactly(DueState.COMING, DueState.DUE, DueState.OVERDUE);
  }

  private static Marks verdict(double extension) {
    return new Marks(Map.of(), Map.of(MARKED, extension));
  }

  private static Schedule oil(Double usage, Integer days, Integer startedAgo) {
    return Schedule.of(
        new FixedJob(
            1,
            TRUCK,
            UsageUnit.KM,
            null,
            "Oil change",
            Set.of("oil change"),
            usage,
            days,
            startedAgo == null ? null : TODAY.minusDays(startedAgo),
            false,
            false,
            null,
            null));
  }

  private static LoggedEvent marked(int daysAgo, EventKind kind, double meter) {
    return new LoggedEvent(
        MARKED, (int) TODAY.toEpochDay() - daysAgo, kind, meter, 0, LoggedEvent.WHOLE_UNIT, false);
  }

  private static DueItem only(UnitLog unit, Schedule schedule, Marks marks) {
    List<DueItem> items = items(unit, schedule, marks);
    assertThat(items).hasSize(1);
    return items.get(0);
  }

  private static List<DueItem> items(UnitLog unit, Schedule schedule, Marks marks) {
    return new UnitWindows(List.of(schedule), marks, TODAY)
        .of(unit).stream().map(window -> DueItem.of(window, null, TODAY)).toList();
  }
}
