package org.fleetlife.kind.overhaulinterval;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.fleetlife.kind.decision.Studies;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.kind.lifefit.Observations;
import org.fleetlife.kind.uncertainty.Uncertainty;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.fit.LifeFit;
import org.fleetlife.model.maintenance.Overhaul;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * How often the 90% bounds hold the true optimum, over simulated fleets. The properties {@code
 * fleets} and {@code shape} give the figures in the manual.
 */
class OverhaulCoverageTest {
  private static final int FLEETS = Integer.getInteger("fleets", 300);
  private static final double SHAPE = Double.parseDouble(System.getProperty("shape", "2.5"));

  @ParameterizedTest
  @CsvSource({"10, 1", "30, 1", "100, 1", "10, 3", "10, 25", "30, 25", "100, 25"})
  void theBoundsHoldTheTrueOptimumAboutNineTimesInTen(int failures, int units) {
    Overhaul truth = new Overhaul(SHAPE, 1000, 3, 1);
    double age = 1000 * Math.pow(failures / (double) units, 1 / SHAPE);
    Random random = new Random(100L * failures + units);
    int held = 0;
    int near = 0;
    double stated = 0;
    for (int fleet = 0; fleet < FLEETS; fleet++) {
      LifeFit fit =
          LifeFit.of(Observations.toData(withAFailure(random, units, age)), Family.WEIBULL);
      Weibull fitted = (Weibull) fit.distribution();
      Overhaul model = new Overhaul(fitted.shape(), fitted.scale(), 3, 1);
      Uncertainty said = OverhaulStudy.spread(model, fit.draws(fleet), 0.05).uncertainty();
      held += bound(said, 0) <= truth.optimum() && truth.optimum() <= bound(said, 1) ? 1 : 0;
      near += truth.costRate(model.optimum()) <= 1.05 * truth.costRate(truth.optimum()) ? 1 : 0;
      stated += said.chanceWithinTolerance();
    }
    System.out.printf(
        Locale.ROOT,
        "Shape %s, %d failures on %d units: bounds held %.1f%%; within 5%% stated %.1f%%, true"
            + " %.1f%%%n",
        SHAPE,
        failures,
        units,
        100.0 * held / FLEETS,
        100 * stated / FLEETS,
        100.0 * near / FLEETS);
    boolean warned = OverhaulStudy.boundsRunNarrow(failures, units);
    assertThat(held / (double) FLEETS).isBetween(warned ? 0.8 : 0.85, 0.95);
  }

  /** A fleet with no failure has no estimate, and so no bounds to judge. */
  private static List<Observation> withAFailure(Random random, int units, double age) {
    return Stream.generate(() -> Studies.repairedFleet(random, SHAPE, units, age))
        .filter(rows -> rows.size() > units)
        .findFirst()
        .orElseThrow();
  }

  private static double bound(Uncertainty uncertainty, int side) {
    return requireNonNullElse(uncertainty.interval().get(side), Double.POSITIVE_INFINITY);
  }
}
