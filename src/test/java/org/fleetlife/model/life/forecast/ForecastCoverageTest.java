package org.fleetlife.model.life.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.Simulated;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.fit.LifeFit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fits the first part of simulated histories, and counts how often the stock covers the rest. */
class ForecastCoverageTest {
  private static final Weibull TRUTH = new Weibull(2, 1000);
  private static final int FLEETS = Integer.getInteger("fleets", 200);
  private static final int UNITS = 12;
  private static final int DRAWS = Integer.getInteger("draws", 100);
  private static final double LEVEL = 0.9;
  private static final double AHEAD = 2000;

  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @CsvSource({"false", "true"})
  void theStockCoversAtAboutItsLevel(boolean renewed) {
    int covered = 0;
    int coveredIfExact = 0;
    for (int fleet = 0; fleet < FLEETS; fleet++) {
      LifeData.Builder past = LifeData.builder();
      List<Exposure> units = new ArrayList<>();
      int later = 0;
      for (int unit = 0; unit < UNITS; unit++) {
        later += live(renewed, 1000 + 100 * unit, past, units);
      }
      LifeFit fit = LifeFit.of(past.build(), Family.WEIBULL);
      Forecast forecast = Forecast.of(fit.distribution(), units, renewed);
      covered +=
          later <= forecast.demand(fit.draws(fleet).subList(0, DRAWS)).law().quantile(LEVEL)
              ? 1
              : 0;
      coveredIfExact +=
          later <= forecast.demand(List.of(fit.distribution())).law().quantile(LEVEL) ? 1 : 0;
    }
    System.out.printf(
        "Renewed %s: %d of %d covered, %d if the fit is taken as exact%n",
        renewed, covered, FLEETS, coveredIfExact);
    assertThat((double) covered / FLEETS).isBetween(0.85, 0.96);
    assertThat(coveredIfExact).isLessThan(covered);
  }

  /** Runs one unit, records it up to the present, and gives its failures after that. */
  private int live(boolean renewed, double now, LifeData.Builder past, List<Exposure> units) {
    double[] failures =
        renewed
            ? DoubleStream.iterate(
                    Simulated.life(TRUTH, random), at -> at + Simulated.life(TRUTH, random))
                .takeWhile(at -> at < now + AHEAD)
                .toArray()
            : Simulated.repairs(TRUTH, 0, now + AHEAD, random);
    double last = 0;
    int seen = 0;
    for (; seen < failures.length && failures[seen] < now; seen++) {
      past.failed(renewed ? 0 : last, failures[seen] - (renewed ? last : 0), 1);
      last = failures[seen];
    }
    double age = renewed ? now - last : now;
    past.suspended(renewed ? 0 : last, age, 1);
    units.add(new Exposure(age, AHEAD));
    return failures.length - seen;
  }
}
