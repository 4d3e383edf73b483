package org.fleetlife.model.life.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fleetlife.model.life.Weibull;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Against a simulation that follows each unit from one event to the next, and shares no code with
 * the forecast.
 */
class ForecastUnderPlanTest {
  private static final double SHAPE = 2.5;
  private static final double SCALE = 1000;
  private static final int PERIODS = 4;

  @ParameterizedTest
  @CsvSource({
    "false, true, 20, 0",
    "true, true, 20, 0",
    "true, false, 20, 0",
    "true, true, 400, 1"
  })
  void aSimulatedFleetFailsAndIsRenewedAsOftenAsForecast(
      boolean renewed, boolean restarts, int units, double intervalStep) {
    List<Exposure> fleet =
        IntStream.range(0, units)
            .mapToObj(
                i -> {
                  double age = 55.0 * (i % 20);
                  double interval = 700 + intervalStep * i;
                  // One unit in five has an extension.
                  return new Exposure(
                      age,
                      1510 + 100 * (i % 7),
                      1,
                      new RenewalPlan(
                          i % 5 == 0 ? 450 : Math.max(0, interval - age), interval, restarts));
                })
            .toList();
    Forecast forecast = Forecast.of(new Weibull(SHAPE, SCALE), fleet, renewed);
    long stock = forecast.demand().law().quantile(0.9);
    Random random = new Random(units);
    int trials = 400_000 / units;
    double[] failures = new double[PERIODS];
    double[] planned = new double[PERIODS];
    int enough = 0;
    for (int trial = 0; trial < trials; trial++) {
      enough +=
          fleet.stream().mapToInt(unit -> follow(unit, renewed, random, failures, planned)).sum()
                  <= stock
              ? 1
              : 0;
    }
    double chance = forecast.demand().law().cdf(stock);
    System.out.printf(
        "Under a plan (%s, %s, %d): failures %.2f and %.2f, planned %.2f and %.2f, stock enough"
            + " %.3f and %.3f%n",
        renewed,
        restarts,
        units,
        forecast.expected(),
        Arrays.stream(failures).sum() / trials,
        Arrays.stream(forecast.plannedByPeriod(PERIODS)).sum(),
        Arrays.stream(planned).sum() / trials,
        chance,
        (double) enough / trials);
    assertThat(forecast.expected())
        .isCloseTo(Arrays.stream(failures).sum() / trials, withinPercentage(0.6));
    for (int period = 0; period < PERIODS; period++) {
      assertThat(forecast.byPeriod(PERIODS)[period])
          .isCloseTo(failures[period] / trials, withinPercentage(1.5));
      assertThat(forecast.plannedByPeriod(PERIODS)[period])
          .isCloseTo(planned[period] / trials, withinPercentage(1.5));
    }
    assertThat((double) enough / trials).isCloseTo(chance, within(4 * Math.sqrt(0.09 / trials)));
    assertThat(forecast.demand(List.of(new Weibull(SHAPE, SCALE))).law().quantile(0.9))
        .isCloseTo(stock, within(1L));
  }

  @Test
  void aPlanThatEndsEveryLifeBeforeItCanFailLeavesOnlyPlannedWork() {
    Forecast forecast =
        Forecast.of(
            new Weibull(400, 1000),
            List.of(new Exposure(5000, 1005, 1, new RenewalPlan(0, 10, true))),
            true);
    assertThat(forecast.expected()).isZero();
    assertThat(forecast.plannedByPeriod(1)).containsExactly(101);
  }

  /** Gives the unit's failures, and adds its events to their periods. */
  private static int follow(
      Exposure unit, boolean renewed, Random random, double[] failures, double[] planned) {
    int count = 0;
    double age = unit.age();
    double due = unit.plan().first();
    double now = 0;
    while (true) {
      double life =
          SCALE * Math.pow(Math.pow(age / SCALE, SHAPE) + random.nextExponential(), 1 / SHAPE);
      boolean fails = now + life - age < due;
      now = fails ? now + life - age : due;
      if (now > unit.usage()) {
        return count;
      }
      (fails ? failures : planned)
          [Math.max(0, (int) Math.ceil(PERIODS * now / unit.usage()) - 1)]++;
      count += fails ? 1 : 0;
      age = fails && !renewed ? life : 0;
      if (!fails || (renewed && unit.plan().failureRestarts())) {
        due = now + unit.plan().interval();
      }
    }
  }
}
