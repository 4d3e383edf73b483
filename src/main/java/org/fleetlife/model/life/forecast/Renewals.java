package org.fleetlife.model.life.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.util.MathArrays;
import org.fleetlife.model.life.IntegratedLaw;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.law.TabulatedLaw;
import org.jspecify.annotations.Nullable;

/**
 * The renewal process of a part that is replaced at each failure, tabulated over a span of usage.
 * Tables are taken as linear between their nodes and integrated exactly against the life
 * distribution, so the long-run rate is right however coarse the grid.
 */
final class Renewals {
  private static final double NEGLIGIBLE = 1e-13;
  private static final int MOST_IN_TURN = 200;

  private final IntegratedLaw life;
  private final double step;

  /** The chance that a new part fails by each node. */
  private final double[] failed;

  /** A life's probability, shared between the nodes on either side of it. */
  private final double[] lattice;

  /** For a new part, the mean of the count N and of N² at each node. */
  private final double[] mean;

  private final double[] square;

  Renewals(LifeLaw law, double span, int leastNodes, int mostNodes) {
    life = TabulatedLaw.of(law);
    double ever = life.cdf(Double.POSITIVE_INFINITY);
    double wanted = 8 * span / (life.quantile(0.75 * ever) - life.quantile(0.25 * ever));
    int nodes = wanted > leastNodes ? (int) Math.min(mostNodes, wanted) : leastNodes;
    step = span / nodes;
    failed = new double[nodes + 1];
    Arrays.setAll(failed, i -> -Math.expm1(life.logSurvival(i * step) - life.logSurvival(0)));
    lattice = lattice(nodes);
    mean = solve(failed);
    double[] source = new double[nodes + 1];
    Arrays.setAll(source, i -> 2 * mean[i] - failed[i]);
    square = solve(source);
  }

  /** The failures of a part of the given age, its first life being cut into so many cells. */
  Moments moments(double age, double usage, int cells) {
    return moments(new FirstFailure(life, age, usage, cells));
  }

  /** The failures of a part whose first one comes in this way. */
  Moments moments(FirstFailure first) {
    double later = first.expect(left -> at(mean, left));
    double total = first.chance() + later;
    double second = first.chance() + 2 * later + first.expect(left -> at(square, left));
    return new Moments(total, Math.max(0, second - total * total));
  }

  /** The exact law of a fleet's failures, or null where one part can fail too often to list. */
  @Nullable CountLaw law(List<Exposure> fleet, Function<Exposure, FirstFailure> firstFailure) {
    List<double[]> atLeast = new ArrayList<>();
    for (double[] table = failed; table[table.length - 1] > NEGLIGIBLE; table = convolve(table)) {
      if (atLeast.size() == MOST_IN_TURN) {
        return null;
      }
      atLeast.add(table);
    }
    double[] total = {1};
    for (Exposure unit : fleet) {
      FirstFailure first = firstFailure.apply(unit);
      double[] chances = new double[atLeast.size() + 2];
      double tail = first.chance();
      chances[0] = 1 - tail;
      for (int k = 1; k < chances.length && tail > 0; k++) {
        double[] table = k <= atLeast.size() ? atLeast.get(k - 1) : null;
        double beyond = table == null ? 0 : first.expect(left -> at(table, left));
        chances[k] = Math.max(0, tail - beyond);
        tail = beyond;
      }
      total = trimmed(MathArrays.convolve(total, trimmed(chances)));
    }
    double[] cumulative = total;
    for (int count = 1; count < cumulative.length; count++) {
      cumulative[count] += cumulative[count - 1];
    }
    return count -> count >= cumulative.length - 1 ? 1 : cumulative[(int) count];
  }

  private static double[] trimmed(double[] chances) {
    int length = chances.length;
    while (length > 1 && chances[length - 1] < NEGLIGIBLE * NEGLIGIBLE) {
      length--;
    }
    return Arrays.copyOf(chances, length);
  }

  /** Differences of the mean survival in successive cells, up to where none survive. */
  private double[] lattice(int nodes) {
    double[] weights = new double[nodes];
    double born = life.survival(0);
    double before = 1;
    double area = 0;
    int used = 0;
    while (used < nodes && before > NEGLIGIBLE) {
      double next = life.integratedSurvival((used + 1) * step);
      double surviving = Math.max(0, Math.min(before, (next - area) / (step * born)));
      weights[used++] = before - surviving;
      before = surviving;
      area = next;
    }
    return Arrays.copyOf(weights, used);
  }

  /** Solves g(t) = source(t) + ∫ g(t − x) dF(x). */
  private double[] solve(double[] source) {
    double[] table = new double[source.length];
    for (int i = 1; i < table.length; i++) {
      table[i] = (source[i] + against(table, i)) / (1 - lattice[0]);
    }
    return table;
  }

  private double[] convolve(double[] table) {
    double[] next = new double[table.length];
    Arrays.setAll(next, i -> against(table, i));
    return next;
  }

  private double against(double[] table, int node) {
    double sum = 0;
    for (int j = Math.min(node, lattice.length) - 1; j >= 0; j--) {
      sum += lattice[j] * table[node - j];
    }
    return sum;
  }

  private double at(double[] table, double usage) {
    double place = Math.max(0, usage / step);
    int node = Math.min(table.length - 2, (int) place);
    return table[node] + (place - node) * (table[node + 1] - table[node]);
  }
}
