package org.fleetlife.model.life.compound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fleetlife.model.life.Bounds;

/**
 * Counts, over seeded simulations, how often bounds hold the truth and where the estimates centre.
 */
public final class Coverage {
  private final double[] truth;
  private final int[] held;
  private final List<double[]> estimates = new ArrayList<>();

  public Coverage(double... truth) {
    this.truth = truth;
    held = new int[truth.length];
  }

  public void add(List<Double> estimate, List<Bounds> bounds) {
    estimates.add(estimate.stream().mapToDouble(Double::doubleValue).toArray());
    for (int i = 0; i < truth.length; i++) {
      held[i] += bounds.get(i).low() <= truth[i] && truth[i] <= bounds.get(i).high() ? 1 : 0;
    }
  }

  /** Every simulation counts, so one that was refused counts as a miss. */
  public void check(String name, int simulations) {
    System.out.printf("%s: held %s of %d%n", name, Arrays.toString(held), simulations);
    for (int i = 0; i < truth.length; i++) {
      int place = i;
      double[] sorted = estimates.stream().mapToDouble(each -> each[place]).sorted().toArray();
      assertThat(sorted[sorted.length / 2])
          .as("%s, median %d", name, i)
          .isCloseTo(truth[i], withinPercentage(8));
      assertThat((double) held[i] / simulations)
          .as("%s, coverage %d", name, i)
          .isBetween(0.85, 0.96);
    }
  }
}
