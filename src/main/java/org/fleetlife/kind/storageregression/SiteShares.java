package org.fleetlife.kind.storageregression;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.observed.ObservedSurvival;
import org.fleetlife.storage.Ledger;

/** The share still sound at one site, for each year in which something there was inspected. */
final class SiteShares {
  /**
   * One inspection year.
   *
   * @param years the mean age of the units inspected in it
   */
  record Share(double years, double share) {}

  private SiteShares() {}

  /**
   * Inspections are grouped by the nearest whole year in storage. Where every lot is inspected in
   * every such year the share is Kaplan-Meier's; Turnbull's form of it spreads the failures of a
   * lot that missed some years over those years.
   */
  static List<Share> of(List<Ledger> lots) {
    LifeData.Builder rows = LifeData.builder();
    lots.stream().flatMap(lot -> lot.fates().stream()).forEach(fate -> add(rows, fate));
    LifeData data = rows.build();
    DoubleUnaryOperator survival = data.failures() == 0 ? year -> 1 : ObservedSurvival.of(data)::at;
    SortedMap<Double, Mean> ages = new TreeMap<>();
    lots.forEach(lot -> noteAges(ages, lot));
    return ages.entrySet().stream()
        .map(
            year ->
                new Share(
                    rounded(year.getValue().value(), 1e2),
                    rounded(survival.applyAsDouble(year.getKey()), 1e6)))
        .toList();
  }

  private static void add(LifeData.Builder rows, Ledger.Fate fate) {
    double year = Math.rint(fate.time());
    if (!fate.agedOut()) {
      rows.suspended(0, year, fate.count());
    } else if (fate.time() > 0) {
      double found = Math.max(1, year);
      rows.foundFailed(0, Math.min(found - 1, Math.rint(fate.lastGood())), found, fate.count());
    }
  }

  /** A lot inspected twice in a year counts at the later age, which is what its share reflects. */
  private static void noteAges(Map<Double, Mean> ages, Ledger lot) {
    Map<Double, LocalDate> latest = new HashMap<>();
    lot.inspected().forEach(day -> latest.put(Math.rint(Ledger.years(lot.placed(), day)), day));
    latest.remove(0.0);
    latest.forEach(
        (year, day) -> {
          double units = (double) lot.until(day.minusDays(1)).remaining();
          ages.merge(year, new Mean(units * Ledger.years(lot.placed(), day), units), Mean::plus);
        });
  }

  private static double rounded(double value, double scale) {
    return Math.rint(value * scale) / scale;
  }

  private record Mean(double sum, double weight) {
    Mean plus(Mean other) {
      return new Mean(sum + other.sum, weight + other.weight);
    }

    double value() {
      return sum / weight;
    }
  }
}
