package org.fleetlife.fleet.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.report.Numbers;
import org.junit.jupiter.api.Test;

/** Every unit is watched, also through its quiet time. Day 0 is the day in service. */
class WatchEndTest {
  private static final double NONE = Double.NaN;

  @Test
  void aUnitThatNeverFailsIsWatchedToTheLastEventOfItsType() {
    assertThat(rows(null, days("A", failure(30, NONE)), days("B", failure(90, NONE)), days("C")))
        .containsExactly("A 0-30 failed", "A 30-90", "B 0-90 failed", "C 0-90");
    assertThat(rows(120, days("A", failure(30, NONE)), days("C")))
        .containsExactly("A 0-30 failed", "A 30-120", "C 0-120");
  }

  @Test
  void aMeterIsCarriedForwardAtItsOwnUsageOrElseTheFleets() {
    assertThat(
            rows(
                null,
                hours("A", failure(10, 20), failure(20, 40)),
                hours("B", failure(50, 500)),
                hours("C")))
        .containsExactly(
            "A 0-20 failed", "A 20-40 failed", "A 40-100", "B 0-500 failed", "C 0-100");
  }

  @Test
  void aLogOfReadingsSaysWhereEachWatchEnds() {
    assertThat(rows(200, hours("A", reading(10, 20)), hours("B", reading(50, 500)), hours("C")))
        .containsExactly("A 0-20", "B 0-500");
    assertThat(rows(null, days("A", reading(10, NONE)), days("B", reading(50, NONE))))
        .containsExactly("A 0-10", "B 0-50");
    assertThat(rows(200, days("A", reading(10, NONE)), days("B", reading(50, NONE))))
        .containsExactly("A 0-200", "B 0-200");
  }

  @Test
  void aUnitThatHasGoneQuietIsWatchedToItsLastEventAndCounted() {
    // At their rates, A would have had 10.7 events in its silence of 80 days, and B 5.8 in its 50.
    LifeRows life =
        life(
            null,
            days("A", every(10, 10, 40)),
            days("B", every(10, 10, 70)),
            days("C", every(10, 10, 120)));

    assertThat(life.rows().stream().filter(row -> !row.failed()).map(LifeRow::serial))
        .containsExactly("B");
    assertThat(life.warnings())
        .singleElement()
        .asString()
        .startsWith("Gone quiet")
        .contains("1 unit (A)");
  }

  @Test
  void aStrayOrderLongAfterTheRestDoesNotMakeTheOtherUnitsLookGone() {
    LoggedEvent[] strayed =
        Stream.concat(Stream.of(every(2, 2, 60)), Stream.of(failure(500, NONE)))
            .toArray(LoggedEvent[]::new);
    FleetLog log = log(null, days("A", strayed), days("B", every(2, 1, 57)));

    assertThat(log.lastDay()).isEqualTo(60);
    assertThat(LifeRows.of(log).warnings()).isEmpty();
    assertThat(LifeRows.of(log).rows())
        .extracting(LifeRow::time)
        .contains(500.0)
        .endsWith(57.0, 60.0);
  }

  @Test
  void anUndatedUnitIsWatchedFromTheStartOfTheLogUnlessItCameLater() {
    FleetLog log =
        log(
            null,
            undated("A", every(10, 0, 300)),
            undated("B", failure(100, NONE)),
            undated("C", every(10, 200, 300)));
    List<DatedRow> rows = new ArrayList<>();
    LifeRows.dated(log, timeline -> {}, rows::add);

    assertThat(rows.stream().filter(each -> each.row().entry() == 0).map(DatedRow::from))
        .containsExactly(-1, -1, 199);
    assertThat(rows.stream().filter(each -> each.row().failed()))
        .hasSize(31 + 1 + 11)
        .allMatch(DatedRow::midLife);
    assertThat(LifeRows.of(log).rows().stream().filter(LifeRow::failed)).hasSize(30 + 10);
  }

  @Test
  void aUnitBoughtUsedIsWatchedFromWhatItCameWith() {
    UnitLog used = hours("A", reading(20, 9100), failure(60, 9300)).withPace(new Pace(24, "h"));

    assertThat(rows(null, used)).containsExactly("A 9000-9300 failed");
    assertThat(used.timeline(null).usagePerDay()).isEqualTo(5);
    assertThat(used.timeline(null).startsLate()).isTrue();
    assertThat(used.suspects()).isEmpty();
    // Neither slower use of late nor a first reading with a digit too many makes it a used one.
    assertThat(rows(null, hours("A", reading(100, 1000), failure(200, 1400))))
        .containsExactly("A 0-1400 failed");
    assertThat(
            hours("A", reading(10, 1000), reading(20, 200), reading(120, 1200))
                .timeline(null)
                .start())
        .isZero();
  }

  @Test
  void aMissingReadingAfterTheLastIsPlacedAtTheRecentUsage() {
    assertThat(
            rows(
                null,
                hours(
                    "A",
                    reading(100, 720),
                    reading(1000, 7200),
                    reading(1400, 7800),
                    failure(1410, NONE))))
        .containsExactly("A 0-7815 failed");
  }

  @Test
  void failuresThatStartLaterThanTheLogMoveTheWatchAndKeepTheAges() {
    Random random = new Random(3);
    UnitLog[] units = new UnitLog[40];
    for (int i = 0; i < units.length; i++) {
      int inService = 20 * i;
      List<LoggedEvent> events = new ArrayList<>(List.of(reading(inService + 1, 1)));
      for (int day = 900; (day += 1 + random.nextInt(100)) < 1400; ) {
        events.add(new LoggedEvent(day, day, EventKind.FAILURE, day - inService, 0, 0, true));
      }
      events.add(reading(1400, 1400 - inService));
      units[i] = new UnitLog(i, "U" + i, true, null, LocalDate.ofEpochDay(inService), 0, events);
    }
    LifeRows life = life(null, units);

    assertThat(life.warnings())
        .singleElement()
        .asString()
        .startsWith("Failures seem to be written down only from 1972-06-");
    assertThat(life.rows().get(0).entry()).isBetween(899.0, 910.0);
  }

  private static LoggedEvent[] every(int step, int from, int to) {
    return IntStream.iterate(from, day -> day <= to, day -> day + step)
        .mapToObj(day -> failure(day, NONE))
        .toArray(LoggedEvent[]::new);
  }

  private static LoggedEvent failure(int day, double meter) {
    return new LoggedEvent(day, day, EventKind.FAILURE, meter, 0, 0, false);
  }

  private static LoggedEvent reading(int day, double meter) {
    return new LoggedEvent(day, day, EventKind.READING, meter, 0, 0, false);
  }

  private static UnitLog hours(String serial, LoggedEvent... events) {
    return new UnitLog(1, serial, true, null, LocalDate.EPOCH, 0, List.of(events));
  }

  private static UnitLog days(String serial, LoggedEvent... events) {
    return new UnitLog(1, serial, false, null, LocalDate.EPOCH, 0, List.of(events));
  }

  private static UnitLog undated(String serial, LoggedEvent... events) {
    return new UnitLog(1, serial, false, null, null, 0, List.of(events));
  }

  private static FleetLog log(Integer until, UnitLog... units) {
    return FleetLog.of(
        List.of(units),
        new RecordScope(
            List.of(new RecordScope.Named(1, "Type")),
            units[0].metered() ? UsageUnit.HOURS : UsageUnit.DAYS,
            null,
            null,
            until == null ? null : LocalDate.ofEpochDay(until),
            null));
  }

  private static LifeRows life(Integer until, UnitLog... units) {
    return LifeRows.of(log(until, units));
  }

  private static List<String> rows(Integer until, UnitLog... units) {
    return life(until, units).rows().stream()
        .map(
            row ->
                "%s %s-%s%s"
                    .formatted(
                        row.serial(),
                        Numbers.exact(row.entry()),
                        Numbers.exact(row.time()),
                        row.failed() ? " failed" : ""))
        .toList();
  }
}
