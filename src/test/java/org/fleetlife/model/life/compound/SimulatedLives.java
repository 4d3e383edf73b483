package org.fleetlife.model.life.compound;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.law.Delayed;
import org.fleetlife.model.life.law.Limited;
import org.fleetlife.model.life.law.Mixture;
import org.fleetlife.model.life.repair.RepairLog;

/** Seeded life data under any law, and under the models that need more than a law. */
public final class SimulatedLives {
  public static final LifeLaw MIXTURE = new Mixture(0.3, new Weibull(2, 100), new Weibull(4, 1000));
  public static final LifeLaw LIMITED = new Limited(0.3, new Weibull(2.5, 300));
  public static final LifeLaw DELAYED = new Delayed(400, new Weibull(2.5, 500));
  public static final Weibull SHOCK = new Weibull(0.9, 2000);
  public static final Weibull WEAR = new Weibull(5, 1000);

  private SimulatedLives() {}

  /** Units from new, each watched to an age from 600 to 1,600, until so many have failed. */
  public static LifeData censored(LifeLaw law, int failures, SplittableRandom random) {
    LifeData.Builder data = LifeData.builder();
    int failed = 0;
    while (failed < failures) {
      double age = law.quantile(random.nextDouble());
      double end = random.nextDouble(600, 1600);
      if (age < end) {
        data.failed(0, age, 1);
        failed++;
      } else {
        data.suspended(0, end, 1);
      }
    }
    return data.build();
  }

  /** The same under the risks of a shock and of wear, as the data of each mode. */
  public static Map<String, LifeData> modes(int failures, SplittableRandom random) {
    List<LifeData.Builder> data = List.of(LifeData.builder(), LifeData.builder());
    int failed = 0;
    while (failed < failures) {
      double[] ages = {SHOCK.quantile(random.nextDouble()), WEAR.quantile(random.nextDouble())};
      double end = Math.min(random.nextDouble(600, 1600), Math.min(ages[0], ages[1]));
      for (int mode = 0; mode < 2; mode++) {
        if (ages[mode] == end) {
          data.get(mode).failed(0, end, 1);
          failed++;
        } else {
          data.get(mode).suspended(0, end, 1);
        }
      }
    }
    return new TreeMap<>(Map.of("shock", data.get(0).build(), "wear", data.get(1).build()));
  }

  /** The ages at which a unit fails before an end, where each repair keeps a share of the usage. */
  public static List<Double> repairs(
      Weibull life, double ageKept, double end, SplittableRandom random) {
    List<Double> ages = new ArrayList<>();
    double usage = 0;
    while (true) {
      double age = ageKept * usage;
      double load = life.cumulativeHazard(age) + random.nextExponential();
      usage += life.scale() * Math.pow(load, 1 / life.shape()) - age;
      if (usage >= end) {
        return ages;
      }
      ages.add(usage);
    }
  }

  /** Such units, each watched to 2,500, until at least so many failures have come. */
  public static RepairLog repaired(
      Weibull life, double ageKept, int failures, SplittableRandom random) {
    RepairLog log = new RepairLog(2 * failures + 500);
    while (log.failures() < failures) {
      double from = 0;
      for (double age : repairs(life, ageKept, 2500, random)) {
        log.add(from > 0, from, age, true, false, 0.0);
        from = age;
      }
      log.add(from > 0, from, 2500, false, false, 0.0);
    }
    return log;
  }
}
