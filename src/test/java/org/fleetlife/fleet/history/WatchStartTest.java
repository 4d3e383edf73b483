package org.fleetlife.fleet.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.report.Numbers;
import org.junit.jupiter.api.Test;

/** Where the watch starts, on tiny logs worked out exactly and on seeded fleets. */
class WatchStartTest {
  private static final LocalDate DAY_0 = LocalDate.EPOCH;

  @Test
  void theLatestOfTheStatedStartsApplies() {
    List<LoggedEvent> events =
        List.of(failure(30, 300, false), failure(80, 800, false), reading(100, 1000));
    assertThat(rows(null, unit(0, day(50), events))).containsExactly("500-800 failed", "800-1000");
    assertThat(rows(day(60), unit(0, day(50), events)))
        .containsExactly("600-800 failed", "800-1000");
    assertThat(rows(day(40), unit(550, day(50), events)))
        .containsExactly("550-800 failed", "800-1000");
    assertThat(rows(day(80), unit(0, null, events))).containsExactly("800-800 failed", "800-1000");
    assertThat(rows(day(200), unit(0, null, events))).isEmpty();
    assertThat(rows(day(-5), unit(0, null, events))).first().isEqualTo("0-300 failed");
  }

  @Test
  void aRenewalBeforeTheWatchStillSetsTheAge() {
    List<LoggedEvent> events =
        List.of(failure(30, 300, true), failure(80, 800, true), reading(100, 1000));
    assertThat(rows(day(50), unit(0, null, events))).containsExactly("200-500 failed", "0-200");
  }

  @Test
  void rowsOfUnknownAgeAreLeftOutWhereTenFailuresRemain() {
    IntFunction<LifeRows> fleet =
        size ->
            LifeRows.of(
                IntStream.range(0, size)
                    .mapToObj(
                        i ->
                            unit(
                                0,
                                day(50),
                                List.of(failure(60, 600, true), failure(80, 800, true))))
                    .toList(),
                scope(UsageUnit.HOURS, null));
    assertThat(fleet.apply(10).rows())
        .hasSize(10)
        .allMatch(row -> row.time() == 200 && row.earlierUsage() == 600);
    assertThat(fleet.apply(10).notes()).anyMatch(note -> note.contains("10 rows with 10 failures"));
    assertThat(fleet.apply(9).rows()).hasSize(18);
    assertThat(fleet.apply(9).warnings())
        .singleElement()
        .asString()
        .startsWith("The age is not known in 9 rows");
  }

  @Test
  void aFailureThatStartsTheClockIsNotDeadOnArrival() {
    UnitLog unit =
        new UnitLog(
            1,
            "A",
            false,
            null,
            null,
            0,
            List.of(failure(10, Double.NaN, false), failure(25, Double.NaN, false)));
    LifeRows life = LifeRows.of(List.of(unit), scope(UsageUnit.DAYS, null));
    assertThat(life.rows()).extracting(LifeRow::time).containsExactly(15.0);
    assertThat(life.warnings()).noneMatch(warning -> warning.contains("dead on arrival"));
  }

  @Test
  void aLoneReadingGoesBackAtTheUsageOfTheFleet() {
    UnitLog known =
        new UnitLog(1, "A", true, null, null, 0, List.of(reading(0, 5000), reading(100, 6000)));
    UnitLog lone = new UnitLog(2, "B", true, null, null, 0, List.of(failure(40, 9000, false)));
    assertThat(rows(day(0), known, lone))
        .containsExactly("5000-6000", "8600-9000 failed", "9000-9600");
  }

  @Test
  void onlyFleetsOlderThanTheirLogAreMoved() {
    Random random = new Random(5);
    for (int trial = 0; trial < 50; trial++) {
      FleetLog whole =
          FleetLog.of(
              simulated(random, false, i -> -random.nextInt(1500)), scope(UsageUnit.HOURS, null));
      assertThat(whole.warnings()).isEmpty();
      FleetLog late =
          FleetLog.of(
              simulated(random, true, i -> -random.nextInt(1500)), scope(UsageUnit.HOURS, null));
      assertThat(LifeRows.of(late).warnings())
          .first()
          .asString()
          .startsWith("The log seems to start on 1970-01-");
      assertThat(late.otherWay()).isEmpty();
    }
    FleetLog boughtAtOnce =
        FleetLog.of(simulated(random, true, i -> -1000), scope(UsageUnit.HOURS, null));
    assertThat(boughtAtOnce.warnings()).isEmpty();
    assertThat(boughtAtOnce.otherWay()).isPresent();
  }

  /** Forty units at an hour a day, failing at random; a late log holds nothing before day 0. */
  private static List<UnitLog> simulated(Random random, boolean late, IntUnaryOperator inService) {
    return IntStream.range(0, 40)
        .mapToObj(
            i -> {
              int first = inService.applyAsInt(i);
              List<LoggedEvent> events = new ArrayList<>();
              for (double age = 150 * random.nextExponential();
                  first + age < 400;
                  age += 150 * random.nextExponential()) {
                if (!late || first + age >= 0) {
                  events.add(failure(first + (int) age, age, false));
                }
              }
              events.add(reading(400, 400 - first));
              return new UnitLog(i, "U" + i, true, null, day(first), 0, events);
            })
        .toList();
  }

  private static LocalDate day(int day) {
    return DAY_0.plusDays(day);
  }

  private static LoggedEvent failure(int day, double meter, boolean renewed) {
    return new LoggedEvent(day, day, EventKind.FAILURE, meter, 0, 0, renewed);
  }

  private static LoggedEvent reading(int day, double meter) {
    return new LoggedEvent(day, day, EventKind.READING, meter, 0, 0, false);
  }

  private static UnitLog unit(double start, LocalDate from, List<LoggedEvent> events) {
    return new UnitLog(1, "A", true, null, DAY_0, start, events, start > 0, from);
  }

  private static RecordScope scope(UsageUnit unit, LocalDate since) {
    return new RecordScope(
        List.of(new RecordScope.Named(1, "Type")), unit, null, null, null, null, since);
  }

  private static List<String> rows(LocalDate since, UnitLog... units) {
    return LifeRows.of(List.of(units), scope(UsageUnit.HOURS, since)).rows().stream()
        .map(
            row ->
                Numbers.exact(row.entry())
                    + "-"
                    + Numbers.exact(row.time())
                    + (row.failed() ? " failed" : ""))
        .toList();
  }
}
