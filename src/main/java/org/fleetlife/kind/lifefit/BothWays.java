package org.fleetlife.kind.lifefit;

import java.util.List;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.fit.LifeFit;
import org.fleetlife.model.maintenance.Overhaul;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The Weibull of a log whose start is not known: watched from new, and from its first event. Either
 * is null where it has no estimate.
 */
record BothWays(@Nullable Weibull fromNew, @Nullable Weibull fromStart) {
  private static final double TOLERANCE = 0.05;

  static BothWays of(List<Observation> fromNew, List<Observation> fromStart) {
    return new BothWays(fit(fromNew), fit(fromStart));
  }

  /**
   * A fit knows no costs, so an overhaul is taken to cost what a failure does. The plans differ if
   * only one way shows wear, or if the first's interval is a poor one by the second.
   */
  boolean plansDiffer() {
    if (fromNew == null || fromStart == null) {
      return fromNew != null;
    }
    Overhaul one = new Overhaul(fromNew.shape(), fromNew.scale(), 1, 1);
    Overhaul other = new Overhaul(fromStart.shape(), fromStart.scale(), 1, 1);
    return (one.worthwhile() && other.worthwhile())
        ? other.costRate(one.optimum()) > (1 + TOLERANCE) * other.costRate(other.optimum())
        : one.worthwhile() != other.worthwhile();
  }

  static String describe(@Nullable Weibull law, UsageUnit unit) {
    return law == null
        ? "there is no Weibull estimate."
        : "Weibull shape %s, scale %s %s."
            .formatted(Numbers.format(law.shape()), Numbers.format(law.scale()), unit.symbol());
  }

  private static @Nullable Weibull fit(List<Observation> rows) {
    try {
      return (Weibull) LifeFit.of(Observations.toData(rows), Family.WEIBULL).distribution();
    } catch (Refusal noEstimate) {
      return null;
    }
  }
}
