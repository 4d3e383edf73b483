package org.fleetlife.model.life.forecast;

import java.util.List;
import org.fleetlife.model.life.Bounds;

/** How many spares a forecast calls for. */
public final class Demand {
  private final CountLaw law;
  private final List<Moments> parts;

  Demand(CountLaw law, List<Moments> parts) {
    this.law = law;
    this.parts = parts;
  }

  /** The law of all the failures. */
  public CountLaw law() {
    return law;
  }

  /** The law of one component's failures, given that it had {@code own} of {@code all} so far. */
  public CountLaw ofComponent(long own, long all) {
    return own == all
        ? law
        : CountLaw.mixture(
            parts.stream().map(part -> part.thinned((double) own / (double) all, all)).toList());
  }

  /** Two-sided bounds on the mean failures, over the distributions mixed. */
  public Bounds meanBounds(double confidence) {
    double[] means = parts.stream().mapToDouble(Moments::mean).sorted().toArray();
    int outside = (int) Math.round((means.length - 1) * (1 - confidence) / 2);
    return new Bounds(means[outside], means[means.length - 1 - outside]);
  }
}
