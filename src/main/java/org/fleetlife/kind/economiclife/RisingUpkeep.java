package org.fleetlife.kind.economiclife;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.kind.examination.EventDetails;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.maintenance.Range;
import org.fleetlife.model.replacement.UpkeepHistory;
import org.fleetlife.study.StudyContext;

/** Tells, with no price, whether a type's upkeep clearly rises with age. */
@API(status = INTERNAL)
public final class RisingUpkeep {
  private static final int DRAWS = 200;
  private static final int FEWEST_AGES = 4;

  /** The older half of the ages must cost so many times the younger half. */
  private static final double RISE = 1.5;

  /** And at least so many in 95% of the draws. */
  private static final double SURE_RISE = 1.2;

  private RisingUpkeep() {}

  /**
   * A sentence with its figures; empty where upkeep does not clearly rise, or the log cannot tell.
   */
  public static Optional<String> of(FleetLog log, EventDetails details) {
    return of(log, details::cost);
  }

  static Optional<String> of(FleetLog log, LongToDoubleFunction cost) {
    try {
      // Where the start is in question, the later one cannot invent a rise.
      List<UnitYear> rows =
          new LoggedYears(log.otherWay().orElse(log), cost).rows(event -> 0, Map.of());
      return sentence(new FleetYears(rows, 0, 0));
    } catch (Refusal unsoundLog) {
      return Optional.empty();
    }
  }

  private static Optional<String> sentence(FleetYears fleet) {
    UpkeepHistory history = fleet.history;
    int first = history.firstAge();
    int last = history.lastAge();
    if (fleet.size() < LifeWarnings.FEW_UNITS
        || last - first + 1 < FEWEST_AGES
        || !history.hasCurve()) {
      return Optional.empty();
    }
    int half = (last - first + 1) / 2;
    ToDoubleFunction<double[]> young = upkeep -> mean(upkeep, first, first + half - 1);
    ToDoubleFunction<double[]> old = upkeep -> mean(upkeep, last - half + 1, last);
    ToDoubleFunction<double[]> rise =
        upkeep -> old.applyAsDouble(upkeep) / young.applyAsDouble(upkeep);
    double[] upkeep = history.smoothed();
    if (!(rise.applyAsDouble(upkeep) >= RISE)
        || !(Range.middle(
                    history.draws(DRAWS, StudyContext.DEFAULT_SEED).stream()
                        .mapToDouble(rise)
                        .toArray(),
                    0.9)
                .low()
            >= SURE_RISE)) {
      return Optional.empty();
    }
    return Optional.of(
        "Upkeep rises with age. At the same usage, and before inflation is allowed for, a unit costs about %s a year in its years %d to %d, and about %s in its years %d to %d."
            .formatted(
                LifeSentence.about(young.applyAsDouble(upkeep)),
                first,
                first + half - 1,
                LifeSentence.about(old.applyAsDouble(upkeep)),
                last - half + 1,
                last));
  }

  private static double mean(double[] upkeep, int firstAge, int lastAge) {
    return Arrays.stream(upkeep, firstAge - 1, lastAge).average().orElseThrow();
  }
}
