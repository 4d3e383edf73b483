package org.fleetlife.model.storage;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parameter that holds its nominal value until the onset, then drifts at a constant rate. */
public record Ramp(double nominal, double onset, double rate) {
  /** A later onset must gain more than rounding to displace an earlier one. */
  private static final double TIE = 1 + 1e-13;

  /** A parameter's value at an inspection. */
  public record Reading(double time, double value) {}

  /**
   * The least-squares ramp, whose onset lies from 0 to the second-last inspection. Null with fewer
   * than two distinct times.
   *
   * <p>Between two inspections the readings after the onset are a fixed set, so the best onset is
   * where their regression line meets the nominal value, or else an end of that stretch. Trying
   * every stretch gives the global minimum without a search.
   */
  public static @Nullable Ramp fit(double nominal, List<Reading> readings) {
    List<Reading> sorted =
        readings.stream().sorted(Comparator.comparingDouble(Reading::time)).toList();
    if (sorted.isEmpty() || sorted.get(0).time() == sorted.get(sorted.size() - 1).time()) {
      return null;
    }
    double timeScale = sorted.get(sorted.size() - 1).time();
    double driftScale =
        sorted.stream().mapToDouble(each -> Math.abs(each.value() - nominal)).max().orElse(0);
    if (driftScale == 0) {
      return new Ramp(nominal, 0, 0);
    }
    Tail tail = new Tail();
    Ramp best = new Ramp(nominal, 0, 0);
    double bestGain = 0;
    for (int i = sorted.size() - 1; i >= 0; i--) {
      double to = sorted.get(i).time() / timeScale;
      double from = i == 0 ? 0 : sorted.get(i - 1).time() / timeScale;
      tail.add(to, (sorted.get(i).value() - nominal) / driftScale);
      if (from == to) {
        continue;
      }
      double crossing = tail.crossing();
      boolean inside = to < 1 && crossing > from && crossing < to;
      for (double onset : inside ? new double[] {crossing, from} : new double[] {from}) {
        double gain = tail.gain(onset);
        if (gain * TIE >= bestGain) {
          bestGain = Math.max(bestGain, gain);
          best = new Ramp(nominal, onset * timeScale, tail.rate(onset) * driftScale / timeScale);
        }
      }
    }
    return best;
  }

  public double valueAt(double time) {
    return nominal + rate * Math.max(0, time - onset);
  }

  /** onset + (limit − nominal)/rate, or null where the drift is not toward the limit. */
  public @Nullable Double life(double limit) {
    double travel = (limit - nominal) / rate;
    return travel > 0 && Double.isFinite(onset + travel) ? onset + travel : null;
  }

  /** Running moments, by Welford's updates, of the readings that follow an onset. */
  private static final class Tail {
    private int count;
    private double meanTime;
    private double meanDrift;
    private double timeSquares;
    private double products;

    void add(double time, double drift) {
      count++;
      double step = time - meanTime;
      meanTime += step / count;
      meanDrift += (drift - meanDrift) / count;
      timeSquares += step * (time - meanTime);
      products += step * (drift - meanDrift);
    }

    double crossing() {
      return meanTime - meanDrift * timeSquares / products;
    }

    /** Σ y·(t − onset) / Σ (t − onset)². */
    double rate(double onset) {
      return (products + count * meanDrift * (meanTime - onset)) / spread(onset);
    }

    /** How much the ramp from this onset takes off the sum of squares. */
    double gain(double onset) {
      return rate(onset) * rate(onset) * spread(onset);
    }

    private double spread(double onset) {
      return timeSquares + count * (meanTime - onset) * (meanTime - onset);
    }
  }
}
