package org.fleetlife.model.advice;

import java.util.Arrays;
import java.util.List;

/** What any policy would cost, under each draw, for the groups of units that share one plan. */
public final class Prospects {
  /** Where repairs renew, a life is followed to this many times the greatest age seen. */
  static final double WHOLE_LIFE = 30;

  /** Where they do not, the curves are trusted to this many times the greatest age. */
  static final double HORIZON = 2;

  private static final int AGE_CLASSES = 64;

  private final Cycles cycles;
  private final List<Costs> costs;
  private final List<Integer> groups;
  private final double[] shares;
  private final double greatest;
  private final List<History.Working> working;

  /** Each draw's factor on time in each group; only one where it has the same in all. */
  private final double[][] factors;

  Prospects(
      Cycles cycles,
      List<Costs> costs,
      List<Integer> groups,
      double[] shares,
      double greatest,
      List<History.Working> working) {
    this.cycles = cycles;
    this.costs = costs;
    this.groups = groups;
    this.shares = shares;
    this.greatest = greatest;
    this.working = working;
    factors =
        cycles.draws.stream()
            .map(
                draw ->
                    groups.stream()
                        .mapToDouble(group -> draw.factor().applyAsDouble(group))
                        .toArray())
            .map(
                own ->
                    Arrays.stream(own).allMatch(factor -> factor == own[0])
                        ? new double[] {own[0]}
                        : own)
            .toArray(double[][]::new);
  }

  /** The greatest age seen in these groups, counted as the advised action counts it. */
  public double greatest() {
    return greatest;
  }

  /** Their share of the fleet's usage. */
  public double share() {
    return groups.stream().mapToDouble(group -> shares[group]).sum();
  }

  /** The cost per unit of usage, draw by draw. */
  public double[] costs(Policy policy) {
    if (policy.planned()) {
      return eachAlike(
          policy.action(),
          (cycle, factor, prices) -> cycle.cost(policy.interval() / factor, prices));
    }
    Policy.Action own = cycles.repairs.action();
    if (own == Policy.Action.RENEW_AT_AGE) {
      return eachAlike(
          own, (cycle, factor, prices) -> cycle.cost(WHOLE_LIFE * greatest / factor, prices));
    }
    return eachAlike(
        own,
        (cycle, factor, prices) ->
            Math.max(
                cycle.cost(HORIZON * greatest / factor, new Costs(prices.failure(), 0)),
                prices.failure() * cycle.failureRate(HORIZON * greatest / factor)));
  }

  /**
   * As {@link #costs}, but running on is costed at the ages that units have now, not at later ones.
   */
  public double[] costsToday(Policy policy) {
    if (policy.planned()
        || cycles.repairs.action() == Policy.Action.RENEW_AT_AGE
        || working.isEmpty()) {
      return costs(policy);
    }
    double[][] weights = new double[shares.length][AGE_CLASSES];
    double[][] ages = new double[shares.length][AGE_CLASSES];
    for (History.Working unit : working) {
      int place = (int) Math.min(AGE_CLASSES - 1, AGE_CLASSES * unit.sincePlanned() / greatest);
      double weight = Math.max(1e-9, unit.usagePerYear());
      weights[unit.group()][place] += weight;
      ages[unit.group()][place] += weight * unit.sincePlanned();
    }
    List<Cycle> all = cycles.of(Policy.Action.OVERHAUL_EVERY);
    double[] rates = new double[all.size()];
    double total = share();
    for (int draw = 0; draw < rates.length; draw++) {
      for (int group : groups) {
        double factor = cycles.draws.get(draw).factor().applyAsDouble(group);
        double cost =
            costs.get(draw).failure()
                * failureRate(all.get(draw), factor, weights[group], ages[group]);
        rates[draw] += shares[group] / total * cost / factor;
      }
    }
    return rates;
  }

  /** The mean over a group's classes of age, each with its weight and its weighted sum of ages. */
  private double failureRate(Cycle cycle, double factor, double[] weights, double[] ages) {
    double sum = 0;
    double total = 0;
    for (int place = 0; place < AGE_CLASSES; place++) {
      double weight = weights[place];
      sum += weight > 0 ? weight * cycle.failureRate(ages[place] / weight / factor) : 0;
      total += weight;
    }
    return total > 0 ? sum / total : cycle.failureRate(greatest / factor);
  }

  private interface CostOfAny {
    double of(Cycle cycle, double factor, Costs prices);
  }

  /**
   * A group whose lives last f times as long has the same cycle at ages/f, over f times the usage.
   * So groups which are alike count once.
   */
  private double[] eachAlike(Policy.Action action, CostOfAny cost) {
    List<Cycle> all = cycles.of(action);
    double[] rates = new double[all.size()];
    double total = share();
    for (int draw = 0; draw < rates.length; draw++) {
      double[] own = factors[draw];
      for (int i = 0; i < own.length; i++) {
        double weight = own.length == 1 ? 1 : shares[groups.get(i)] / total;
        rates[draw] += weight * cost.of(all.get(draw), own[i], costs.get(draw)) / own[i];
      }
    }
    return rates;
  }
}
