package org.fleetlife.model.life;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/** Seeded life data from known parameters. */
public final class Simulated {
  private Simulated() {}

  public static double life(LifeDistribution life, SplittableRandom random) {
    return Math.max(1e-9, life.quantile(random.nextDouble()));
  }

  /** Units from new, each watched to an age between the median and the 95% quantile. */
  public static LifeData censored(LifeDistribution life, int units, SplittableRandom random) {
    LifeData.Builder data = LifeData.builder();
    for (int unit = 0; unit < units; unit++) {
      double age = life(life, random);
      double end = life.quantile(0.5 + 0.45 * random.nextDouble());
      if (age < end) {
        data.failed(0, age, 1);
      } else {
        data.suspended(0, end, 1);
      }
    }
    return data.build();
  }

  /** The ages at which a minimally repaired unit fails between two ages. */
  public static double[] repairs(Weibull life, double from, double to, SplittableRandom random) {
    return DoubleStream.iterate(
            Math.pow(from / life.scale(), life.shape()) + random.nextExponential(),
            sum -> sum + random.nextExponential())
        .map(sum -> life.scale() * Math.pow(sum, 1 / life.shape()))
        .takeWhile(age -> age < to)
        .toArray();
  }

  public static LifeData repaired(
      Weibull life, int units, double from, double to, SplittableRandom random) {
    LifeData.Builder data = LifeData.builder();
    for (int unit = 0; unit < units; unit++) {
      double entry = from;
      data.unit("U" + unit);
      for (double age : repairs(life, from, to, random)) {
        data.failed(entry, age, 1);
        entry = age;
      }
      data.suspended(entry, to, 1);
    }
    return data.build();
  }
}
