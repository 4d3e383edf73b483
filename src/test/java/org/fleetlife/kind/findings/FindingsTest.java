package org.fleetlife.kind.findings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.kind.examination.EventDetails;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded fleets of 40 metered units with four years of log, at two stops a unit a year. */
class FindingsTest {
  private static final int DAYS = 4 * 364;
  private static final double RATE = 2 / 365.25;

  /** The chance of a failure on a day. */
  private interface Risk {
    double of(int unit, int day, double pace, int daysSinceOverhaul, int daysSinceFailure);
  }

  static Stream<Arguments> nothingToFind() {
    return Stream.of(
        Arguments.of("a steady rate", 1, (Risk) (unit, day, pace, age, since) -> RATE),
        Arguments.of(
            "wear between overhauls",
            1,
            (Risk) (unit, day, pace, age, since) -> 3 * RATE * Math.pow(age / 1000.0, 2)),
        Arguments.of(
            "seasons",
            1,
            (Risk) (unit, day, pace, age, since) -> RATE * (day % 364 < 91 ? 2 : 0.67)),
        Arguments.of("uneven usage", 6, (Risk) (unit, day, pace, age, since) -> RATE * pace / 2.8));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("nothingToFind")
  void atMostOneTypeInTenGetsAFinding(String name, double usageRatio, Risk risk) {
    long found =
        IntStream.range(0, 100)
            .filter(seed -> !findings(fleet(seed, usageRatio, risk)).isEmpty())
            .count();
    System.out.println("Types with a finding, under " + name + ": " + found + " of 100");
    assertThat(found).isLessThanOrEqualTo(10);
  }

  @Test
  void aUnitWithFourTimesTheRateIsNamedTwoTimesInThree() {
    long named =
        IntStream.range(0, 100)
            .filter(
                seed ->
                    new BadUnits(
                            fleet(
                                seed,
                                1,
                                (unit, day, pace, age, since) -> RATE * (unit == 7 ? 4 : 1)))
                        .ratios()
                        .containsKey("U7"))
            .count();
    System.out.println("The bad unit is named in " + named + " of 100");
    assertThat(named).isGreaterThanOrEqualTo(67);
  }

  @Test
  void comebacksHaveAboutTheirTrueRatio() {
    Finding finding =
        new Comebacks(fleet(1, 1, (unit, day, pace, age, since) -> RATE * (since <= 14 ? 4 : 1)))
            .finding(Map.of())
            .orElseThrow();
    assertThat(finding.ratio()).isBetween(2.0, 4.5);
    assertThat(finding.text())
        .contains("Most follow the repair of a failure.")
        .doesNotContain("booked twice");
  }

  @Test
  void comebacksOfTheNextDayAloneMayBeOneFailureBookedTwice() {
    assertThat(
            new Comebacks(fleet(1, 1, (unit, day, pace, age, since) -> since == 1 ? 0.3 : RATE))
                .finding(Map.of())
                .orElseThrow()
                .text())
        .contains("one failure booked twice");
  }

  @Test
  void aComponentThatIsOnlyNewlyNamedIsNotRising() {
    IntUnaryOperator lastYear = day -> day > DAYS - 364 ? 5 : 0;
    assertThat(
            Rise.of(fleet(1, 1, (unit, day, pace, age, since) -> RATE, lastYear), 5)
                .orElseThrow()
                .finding())
        .isNull();
    // Here its failures come on top of those that name none.
    Risk more = (unit, day, pace, age, since) -> RATE * (day > DAYS - 364 ? 2 : 1);
    assertThat(
            Rise.of(fleet(1, 1, more, day -> day % 2 * lastYear.applyAsInt(day)), 5)
                .orElseThrow()
                .finding())
        .isNotNull();
  }

  @Test
  void aRateThatDoublesIsRisingWithItsExtraFailuresAtStake() {
    List<Finding> found =
        findings(fleet(1, 1, (unit, day, pace, age, since) -> RATE * (day > DAYS - 364 ? 2 : 1)));
    assertThat(found).extracting(Finding::kind).containsExactly(Finding.RISING);
    assertThat(found.get(0).failuresPerYear()).isCloseTo(80, within(35.0));
  }

  @Test
  void theFalseDiscoveryRateIsOverTheWholeReview() {
    // With four tests, the limits are 0.0125, 0.025, 0.0375 and 0.05.
    assertThat(
            Rise.threshold(
                DoubleStream.of(0.02, 0.024, 0.04, 0.9).mapToObj(p -> new Rise(p, null)).toList()))
        .isEqualTo(0.024);
    assertThat(
            Rise.threshold(
                DoubleStream.of(0.02, 0.03, 0.04, 0.9).mapToObj(p -> new Rise(p, null)).toList()))
        .isNegative();
  }

  private static List<Finding> findings(RecentLog log) {
    List<Rise> rises = Rise.of(log, LoggedEvent.WHOLE_UNIT).stream().toList();
    return Stream.of(
            new BadUnits(log).finding().stream(),
            new Comebacks(log).finding(Map.of()).stream(),
            rises.stream()
                .filter(rise -> rise.pValue() <= Rise.threshold(rises))
                .flatMap(rise -> Stream.ofNullable(rise.finding())))
        .flatMap(some -> some)
        .toList();
  }

  private static RecentLog fleet(long seed, double usageRatio, Risk risk) {
    return fleet(seed, usageRatio, risk, day -> 0);
  }

  /** Each unit is overhauled every 1,000 days, and they are spread evenly over that cycle. */
  private static RecentLog fleet(
      long seed, double usageRatio, Risk risk, IntUnaryOperator componentOn) {
    Random random = new Random(seed * 7919 + 1);
    List<UnitLog> units = new ArrayList<>();
    for (int unit = 0; unit < 40; unit++) {
      double pace = Math.pow(usageRatio, unit / 39.0);
      int born = -25 * unit;
      int failed = Integer.MIN_VALUE / 2;
      List<LoggedEvent> events = new ArrayList<>();
      for (int day = born + 1; day <= DAYS; day++) {
        int age = (day - born) % 1000;
        boolean fails =
            random.nextDouble() < risk.of(unit, Math.max(0, day), pace, age, day - failed);
        if (fails || age == 0 || day == DAYS) {
          EventKind kind =
              day == DAYS ? EventKind.READING : age == 0 ? EventKind.OVERHAUL : EventKind.FAILURE;
          events.add(
              new LoggedEvent(
                  day - born,
                  day,
                  kind,
                  Math.rint(pace * (day - born)),
                  0,
                  componentOn.applyAsInt(day),
                  false));
          failed = fails ? day : failed;
        }
      }
      units.add(
          new UnitLog(
              unit, "U" + unit, true, null, LocalDate.ofEpochDay(born), 0, events, true, null));
    }
    RecordScope scope =
        new RecordScope(
            List.of(new RecordScope.Named(1, "Type")), UsageUnit.HOURS, null, null, null, null);
    return new RecentLog(FleetLog.of(units, scope), Map.of(), new EventDetails());
  }
}
