package org.fleetlife.fleet.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.report.Numbers;
import org.junit.jupiter.api.Test;

/** Tiny logs, worked out exactly. Day 0 is the day that the unit entered service. */
class LifeRowsTest {
  private static final double NONE = Double.NaN;
  private static final long PUMP = 7;

  private final List<LoggedEvent> events = new ArrayList<>();
  private UsageUnit usageUnit = UsageUnit.HOURS;
  private LocalDate inService = LocalDate.EPOCH;
  private LocalDate until;
  private RecordScope.Named component;

  @Test
  void aFailureComesBeforeARenewalAtTheSameReading() {
    log(10, EventKind.OVERHAUL, 500);
    log(11, EventKind.FAILURE, 500);
    log(20, EventKind.READING, 800.1);
    assertThat(rows()).containsExactly("0-500 failed", "0-300.1");
  }

  @Test
  void aFailureAtAgeZeroIsLeftOutAndCounted() {
    log(0, EventKind.FAILURE, 0);
    log(5, EventKind.READING, 40);
    assertThat(rows()).containsExactly("0-40");
    assertThat(history().warnings())
        .singleElement()
        .asString()
        .contains("dead on arrival: 1 failure");
  }

  @Test
  void aRenewalThatNamesNoComponentSuspendsEachComponent() {
    component = new RecordScope.Named(PUMP, "Pump");
    events.add(new LoggedEvent(1, 1, EventKind.FAILURE, 100, 0, 0, true));
    events.add(new LoggedEvent(2, 2, EventKind.FAILURE, 150, 0, PUMP + 1, true));
    events.add(new LoggedEvent(3, 3, EventKind.FAILURE, 170, 0, PUMP, false));
    assertThat(rows()).containsExactly("0-100", "0-70 failed");
  }

  @Test
  void missingReadingsAreInterpolatedAndThenExtrapolatedAtRecentUsage() {
    log(5, EventKind.FAILURE, NONE);
    log(10, EventKind.READING, 100);
    log(15, EventKind.FAILURE, NONE);
    log(20, EventKind.READING, 400);
    log(30, EventKind.FAILURE, NONE);
    assertThat(rows()).containsExactly("0-50 failed", "50-250 failed", "250-600 failed");
    assertThat(history().warnings())
        .singleElement()
        .asString()
        .contains("3 missing meter readings");
  }

  @Test
  void aFailureThatNothingCanPlaceIsRefused() {
    log(5, EventKind.FAILURE, NONE);
    assertThatThrownBy(this::rows).hasMessageContaining("count calendar days");
    inService = null;
    log(9, EventKind.READING, 70);
    assertThatThrownBy(this::rows)
        .hasMessageContaining("failure of A on 1970-01-06 has no meter reading");
  }

  @Test
  void eventsAreTakenInMeterOrderUnlessAReadingFallsByMoreThanHalf() {
    log(10, EventKind.FAILURE, 1000);
    log(20, EventKind.FAILURE, 500);
    assertThat(rows()).containsExactly("0-500 failed", "500-1000 failed");
    assertThat(history().warnings())
        .singleElement()
        .asString()
        .contains("Below an earlier reading: 1 meter reading (of unit ");
    log(30, EventKind.READING, 499);
    assertThatThrownBy(this::rows).hasMessageContaining("Was the meter replaced?");
  }

  @Test
  void usageIsSummedAcrossMeters() {
    log(10, EventKind.FAILURE, 900);
    log(20, EventKind.FAILURE, 55);
    events.add(new LoggedEvent(99, 20, EventKind.METER_REPLACED, 1000, 50, 0, false));
    log(20, EventKind.FAILURE, 998);
    log(25, EventKind.FAILURE, NONE);
    log(30, EventKind.METER_REPLACED, 255);
    log(40, EventKind.READING, 95);
    assertThat(rows())
        .containsExactly(
            "0-900 failed", "900-998 failed", "998-1005 failed", "1005-1105 failed", "1105-1300");
    assertThat(unit().falls()).isEmpty();
  }

  @Test
  void calendarAgeEndsAtRetirementOrElseTheCutOffOrElseTheLastEvent() {
    usageUnit = UsageUnit.DAYS;
    log(30, EventKind.FAILURE, NONE);
    log(45, EventKind.CHECK, NONE);
    assertThat(rows()).containsExactly("0-30 failed", "30-45");
    until = LocalDate.ofEpochDay(100);
    assertThat(rows()).containsExactly("0-30 failed", "30-100");
    assertThat(history().notes()).anyMatch(note -> note.contains("the cut-off date, 1970-04-11"));
    log(60, EventKind.RETIRED, NONE);
    assertThat(rows()).containsExactly("0-30 failed", "30-60");
  }

  @Test
  void withNoDateInServiceCalendarAgeCountsFromTheFirstEvent() {
    usageUnit = UsageUnit.DAYS;
    inService = null;
    log(30, EventKind.CHECK, NONE);
    log(45, EventKind.FAILURE, NONE);
    assertThat(rows()).containsExactly("0-15 failed");
    assertThat(history().warnings()).singleElement().asString().contains("no date in service");
  }

  private void log(int day, EventKind kind, double meter) {
    events.add(new LoggedEvent(events.size() + 1, day, kind, meter, 0, 0, false));
  }

  private UnitLog unit() {
    return new UnitLog(1, "A", usageUnit.metered(), null, inService, 0, events);
  }

  private LifeRows history() {
    return LifeRows.of(
        List.of(unit()),
        new RecordScope(
            List.of(new RecordScope.Named(1, "Type")), usageUnit, component, null, until, null));
  }

  private List<String> rows() {
    return history().rows().stream()
        .map(
            row ->
                Numbers.exact(row.entry())
                    + "-"
                    + Numbers.exact(row.time())
                    + (row.failed() ? " failed" : ""))
        .toList();
  }
}
