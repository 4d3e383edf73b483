package org.fleetlife.model.life.fit;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.gamma.LogGamma;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LawBounds;

/** Two-sided profile-likelihood bounds on whatever a fit says. */
public final class LikelihoodRegion implements LawBounds {
  private final Family family;
  private final Kernel kernel;
  private final Contour contour;

  LikelihoodRegion(Maximum maximum, Contour contour) {
    this.family = maximum.working().family();
    this.kernel = maximum.working().kernel();
    this.contour = contour;
  }

  /** Whether these are Wald bounds, from the covariance, as they are for very large data. */
  public boolean nearNormal() {
    return contour.nearNormal();
  }

  /** The bounds of each parameter, by its name in the API. */
  public Map<String, Bounds> parameters() {
    Bounds location = contour.extremes(LocationScale::location, true);
    Bounds spread = contour.extremes(point -> Math.log(point.spread()), true).map(Math::exp);
    spread = contour.openNarrow() ? new Bounds(0, spread.high()) : spread;
    return family.named(
        switch (family) {
          case WEIBULL -> List.of(spread.map(value -> 1 / value), location.map(Math::exp));
          case EXPONENTIAL -> List.of(location.map(Math::exp));
          case LOGNORMAL, NORMAL -> List.of(location, spread);
        });
  }

  public Bounds mean() {
    return ages(
        point ->
            point.location()
                + switch (family) {
                  case WEIBULL -> LogGamma.value(1 + point.spread());
                  case LOGNORMAL -> point.spread() * point.spread() / 2;
                  case NORMAL, EXPONENTIAL -> 0;
                });
  }

  @Override
  public Bounds quantile(double share) {
    double score = kernel.quantile(share);
    return ages(point -> point.location() + point.spread() * score);
  }

  @Override
  public Bounds cumulativeHazard(double age) {
    if (age <= 0 && family != Family.NORMAL) {
      return new Bounds(0, 0);
    }
    return contour.extremes(point -> point.score(place(age)), false).map(kernel::cumulative);
  }

  @Override
  public Bounds hazard(double age) {
    double perAge = family == Family.NORMAL ? 1 : 1 / age;
    return contour
        .extremes(
            point -> kernel.logHazard(point.score(place(age))) - Math.log(point.spread()), false)
        .map(logHazard -> Math.exp(logHazard) * perAge);
  }

  private Bounds ages(ToDoubleFunction<LocationScale> place) {
    Bounds bounds = contour.extremes(place, true);
    return family == Family.NORMAL ? bounds : bounds.map(Math::exp);
  }

  private double place(double age) {
    return family == Family.NORMAL ? age : Math.log(age);
  }
}
