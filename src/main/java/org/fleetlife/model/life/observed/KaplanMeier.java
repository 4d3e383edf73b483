package org.fleetlife.model.life.observed;

import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.Tally;

/** The product-limit estimate. A row is at risk at t when entry &lt; t ≤ time. */
final class KaplanMeier {
  private KaplanMeier() {}

  static ObservedSurvival estimate(LifeData data) {
    int rows = data.size();
    Tally failures = data.failureAges();
    Tally entries = Tally.of(rows, row -> !continues(data, row), data::entry, data::count);
    Tally exits = Tally.of(rows, row -> !continues(data, row + 1), data::time, data::count);
    double[] ages = new double[failures.size()];
    double[] hazards = new double[ages.length];
    double atRisk = 0;
    int entered = 0;
    int left = 0;
    for (int i = 0; i < ages.length; i++) {
      ages[i] = failures.age(i);
      while (entered < entries.size() && entries.age(entered) < ages[i]) {
        atRisk += entries.count(entered++);
      }
      while (left < exits.size() && exits.age(left) < ages[i]) {
        atRisk -= exits.count(left++);
      }
      hazards[i] = failures.count(i) / Math.max(1, atRisk);
    }
    return new ObservedSurvival("Kaplan-Meier", ages, hazards);
  }

  /** Whether a row's entry undoes the exit of the row before, so that neither needs sorting. */
  private static boolean continues(LifeData data, int row) {
    return row > 0
        && row < data.size()
        && data.entry(row) == data.time(row - 1)
        && data.count(row) == data.count(row - 1);
  }
}
