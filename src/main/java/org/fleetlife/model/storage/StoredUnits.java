package org.fleetlife.model.storage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fleetlife.model.life.LifeLaw;

/**
 * Stored units that share their ages, in years.
 *
 * @param age in storage today
 * @param soundAt the age at which they were last known to be sound
 */
public record StoredUnits(double age, double soundAt, long count) {
  /** 1 − S(age + years)/S(soundAt): the chance that one has failed by so many years from now. */
  public double chanceLost(LifeLaw life, double years) {
    double drop = life.logSurvival(age + years) - life.logSurvival(soundAt);
    return Double.isNaN(drop) ? 1 : Math.max(0, -Math.expm1(drop));
  }

  /** The same units in at most so many groups, with ages rounded only as far as that takes. */
  public static List<StoredUnits> pooled(List<StoredUnits> all, int most) {
    List<StoredUnits> groups = all;
    for (double step = 0.01; groups.size() > most; step *= 1.5) {
      Map<List<Long>, List<StoredUnits>> cells = new LinkedHashMap<>();
      for (StoredUnits units : all) {
        cells
            .computeIfAbsent(
                List.of(Math.round(units.age / step), Math.round(units.soundAt / step)),
                key -> new ArrayList<>())
            .add(units);
      }
      groups = cells.values().stream().map(StoredUnits::mean).toList();
    }
    return groups;
  }

  private static StoredUnits mean(List<StoredUnits> cell) {
    long count = cell.stream().mapToLong(StoredUnits::count).sum();
    return new StoredUnits(
        cell.stream().mapToDouble(units -> units.age * (double) units.count).sum() / (double) count,
        cell.stream().mapToDouble(units -> units.soundAt * (double) units.count).sum()
            / (double) count,
        count);
  }
}
