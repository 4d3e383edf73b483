package org.fleetlife.model.maintenance;

import java.util.stream.IntStream;
import org.fleetlife.model.search.Scan;

/**
 * The policy against the worst life with a given mean s and standard deviation σ. For an interval T
 * = s − d, that life fails just before T with chance σ²/(σ² + d²), and otherwise lasts well beyond.
 */
public record WorstLife(double mean, double deviation, Criterion criterion)
    implements RenewalPolicy {
  private static final int STEPS = 400;

  @Override
  public double value(double interval) {
    double age = Math.min(interval, mean);
    double odds = Math.pow((mean - age) / deviation, 2);
    return criterion.value(1 / (1 + odds), odds / (1 + odds), age);
  }

  /** Maintenance can pay only below this standard deviation: (s·(1 − β) + m)/2. */
  public double greatestDeviation() {
    return (mean * (1 - lossRatio())
            + criterion.maintenanceSpan()
            - lossRatio() * criterion.repairSpan())
        / 2;
  }

  /**
   * The root of the quartic for K′ = 0, which in z = d/σ reads β·z⁴ + (3 − β)·z² − 2·z·(s·(1 − β) +
   * m)/σ + 1 = 0. It is convex, and negative at z = 1 whenever maintenance can pay, so the root
   * above 1 is K's only minimum.
   */
  @Override
  public double optimum() {
    double farthest = mean / deviation;
    if (!criterion.repairLosesMore()
        || deviation >= greatestDeviation()
        || farthest <= 1
        || quartic(farthest) <= 0) {
      return Double.POSITIVE_INFINITY;
    }
    double logRoot = Scan.root(log -> quartic(Math.exp(log)), 0, Math.log(farthest));
    double best = Math.min(mean - deviation * Math.exp(logRoot), Math.nextDown(mean));
    return best > 0 && pays(best) ? best : Double.POSITIVE_INFINITY;
  }

  /** The stretch in which {@link #value} is the true worst case; it may be empty. */
  @Override
  public double[] ages() {
    return IntStream.range(1, STEPS)
        .mapToDouble(step -> mean * step / STEPS)
        .filter(this::isWorstCase)
        .toArray();
  }

  @Override
  public Range shownAges(double optimum) {
    double[] ages = ages();
    return ages.length == 0 ? new Range(0, 0) : new Range(ages[0], ages[ages.length - 1]);
  }

  @Override
  public boolean openEnded() {
    return false;
  }

  /**
   * Whether no life with these moments does worse here. A cycle's loss less K times its length, as
   * a function of the life, drops by some J at T. The two-point life is worst exactly when the
   * parabola that touches this function at both points lies above it: 2·J·d ≥ K·(σ² + d²).
   */
  public boolean isWorstCase(double interval) {
    double value = value(interval);
    double gap = mean - interval;
    double drop =
        criterion.repairLoss()
            - criterion.maintenanceLoss()
            - value * (criterion.repairSpan() - criterion.maintenanceSpan());
    return gap > 0 && 2 * drop * gap >= value * (deviation * deviation + gap * gap);
  }

  private double lossRatio() {
    return criterion.maintenanceLoss() / criterion.repairLoss();
  }

  private double quartic(double z) {
    double ratio = lossRatio();
    return ((ratio * z * z + 3 - ratio) * z - 4 * greatestDeviation() / deviation) * z + 1;
  }
}
