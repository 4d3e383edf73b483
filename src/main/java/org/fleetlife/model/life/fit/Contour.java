package org.fleetlife.model.life.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.model.life.StandardNormal;

/**
 * The edge of the region in which the log-likelihood is within χ²/2 of its peak, with one degree of
 * freedom. The extremes of any quantity along it are that quantity's profile-likelihood bounds.
 *
 * @param points evenly spaced in angle round the edge, from the largest spread
 * @param openWide whether the region has no edge as the spread grows; it is cut off there
 * @param openNarrow the same as the spread shrinks
 * @param nearNormal whether the ellipse of the covariance stands in for the edge
 */
record Contour(
    List<LocationScale> points, boolean openWide, boolean openNarrow, boolean nearNormal) {
  private static final int SLICES = 48;
  private static final int MOST_TERMS = 6000;
  private static final int FAILURES_FOR_NORMAL = 1000;

  static Contour of(Maximum maximum, boolean spreadIsFree, double confidence) {
    double score = StandardNormal.twoSided(confidence);
    Likelihood likelihood = maximum.working();
    Profile profile = maximum.profile();
    Profile.Crest peak = maximum.crest();
    double drop = score * score / 2;
    double floor = peak.value() - drop;
    if (!spreadIsFree) {
      return new Contour(
          List.of(
              likelihood.parameters(profile.levelAt(peak, floor, -1), peak.slope()),
              likelihood.parameters(profile.levelAt(peak, floor, 1), peak.slope())),
          false,
          false,
          false);
    }
    // With a huge likelihood the drop would be lost in rounding; with many terms it is slow.
    if (Math.abs(peak.value()) > 1e10 * drop
        || (likelihood.size() > MOST_TERMS && likelihood.failures() > FAILURES_FOR_NORMAL)) {
      return ellipse(maximum, score);
    }
    double lowest = profile.fallenBy(peak, drop, -1);
    double highest = profile.fallenBy(peak, drop, 1);
    double from = Math.max(lowest, profile.leastLogSlope());
    double to = Math.min(highest, Profile.MOST_LOG_SLOPE);
    LocationScale[] points = new LocationScale[2 * SLICES];
    for (int i = 0; i <= SLICES; i++) {
      double slope = Math.exp(from + (to - from) * (1 - Math.cos(Math.PI * i / SLICES)) / 2);
      Profile.Crest crest = profile.at(slope);
      boolean tip = (i == 0 && from == lowest) || (i == SLICES && to == highest);
      for (int side = -1; side <= 1; side += 2) {
        points[Math.floorMod(side * i, points.length)] =
            likelihood.parameters(tip ? crest.level() : profile.levelAt(crest, floor, side), slope);
      }
    }
    return new Contour(List.of(points), from != lowest, to != highest, false);
  }

  private static Contour ellipse(Maximum maximum, double score) {
    return new Contour(
        IntStream.range(0, 2 * SLICES)
            .mapToDouble(i -> Math.PI * i / SLICES)
            .mapToObj(
                angle -> maximum.nearNormal(-score * Math.cos(angle), score * Math.sin(angle)))
            .toList(),
        false,
        false,
        true);
  }

  /**
   * The extremes of a quantity along the edge.
   *
   * @param growsWithSpread whether an extreme at the wide cut-off would go on without limit
   */
  Bounds extremes(ToDoubleFunction<LocationScale> quantity, boolean growsWithSpread) {
    double[] values = points.stream().mapToDouble(quantity).toArray();
    double high = largest(values, growsWithSpread);
    return new Bounds(
        -largest(Arrays.stream(values).map(value -> -value).toArray(), growsWithSpread), high);
  }

  /** The top of the parabola through the largest value and its two neighbours. */
  private double largest(double[] values, boolean growsWithSpread) {
    int count = values.length;
    int best = 0;
    for (int i = 1; i < count; i++) {
      best = values[i] > values[best] ? i : best;
    }
    if (openWide && (best <= 1 || best == count - 1)) {
      return growsWithSpread ? Double.POSITIVE_INFINITY : values[best];
    }
    double before = values[Math.floorMod(best - 1, count)];
    double after = values[(best + 1) % count];
    double lift = (after - before) * (after - before) / (8 * (2 * values[best] - before - after));
    return Double.isFinite(lift) ? values[best] + lift : values[best];
  }
}
