package org.fleetlife.bench;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.fit.LifeFit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The Weibull fit, from two plain arrays to shape and scale. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx512m")
public class WeibullFitJmh {
  @Param({"100000", "1000000"})
  public int rows;

  double[] times;
  boolean[] failed;

  /** Distinct lives with shape 2 and scale 1,000, each suspended at a random age up to 2,000. */
  @Setup
  public void draw() {
    Random random = new Random(1);
    times = new double[rows];
    failed = new boolean[rows];
    for (int i = 0; i < rows; i++) {
      double life = 1000 * Math.sqrt(-Math.log(1 - random.nextDouble()));
      times[i] = Math.min(life, 2000 * (1 - random.nextDouble()));
      failed[i] = times[i] == life;
    }
  }

  @Benchmark
  public Weibull fit() {
    var data = LifeData.builder();
    for (int i = 0; i < rows; i++) {
      if (failed[i]) {
        data.failed(0, times[i], 1);
      } else {
        data.suspended(0, times[i], 1);
      }
    }
    return (Weibull) LifeFit.of(data.build(), Family.WEIBULL).distribution();
  }
}
