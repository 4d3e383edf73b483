package org.fleetlife.model.advice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.model.life.repair.Practice;
import org.fleetlife.model.maintenance.Range;

/**
 * The plan for some groups of units: the least mean, over the draws, of its cost divided by that
 * draw's best.
 */
public final class Choice {
  private static final int INTERVALS = 240;

  /** A draw in which a plan is ruinous counts for no more than one in which it is merely bad. */
  private static final double WORST_RATIO = 3;

  private static final double EVIDENCE = 0.9;
  private static final double LEAST_GAIN = 0.01;

  /** The part of the tolerance that may be spent on a rounder figure. */
  private static final double ROUNDING = 0.1;

  /** How the plan stands to today's practice. */
  public enum Change {
    NONE,
    START,
    SHORTEN,
    LENGTHEN,
    RECOUNT,
    STOP
  }

  private final List<Integer> groups;
  private final Prospects prospects;
  private final Policy present;
  private final Limit limit;
  private final Policy.Action action;
  private final double[] intervals;
  private final double[] ratios;
  private final double[] least;
  private final int best;
  private final double chancePays;
  private final Range window;
  private final Policy policy;

  Choice(
      List<Integer> groups,
      Prospects prospects,
      Policy.Action action,
      Policy present,
      Limit limit,
      double shortest,
      double tolerance) {
    this.groups = groups;
    this.prospects = prospects;
    this.action = action;
    this.present = present;
    this.limit = limit;
    double longest = longest();
    double first = Math.min(shortest, longest / 10);
    intervals =
        IntStream.range(0, INTERVALS)
            .mapToDouble(i -> longest * Math.pow(first / longest, 1 - i / (INTERVALS - 1.0)))
            .toArray();
    double[] running = prospects.costs(Policy.RUN_TO_FAILURE);
    List<double[]> costs = Arrays.stream(intervals).mapToObj(this::costs).toList();
    least = (limit == Limit.NONE ? running : costs.get(0)).clone();
    costs.forEach(each -> Arrays.setAll(least, draw -> Math.min(least[draw], each[draw])));
    ratios = costs.stream().mapToDouble(this::ratio).toArray();
    best =
        IntStream.range(0, INTERVALS)
            .reduce((one, other) -> ratios[one] < ratios[other] ? one : other)
            .orElseThrow();
    double[] planned = costs.get(best);
    chancePays =
        IntStream.range(0, least.length)
                .filter(draw -> planned[draw] < running[draw] * (1 - 1e-6))
                .count()
            / (double) least.length;
    double gain = 1 - ratios[best] / ratio(running);
    boolean acts =
        limit != Limit.NONE || (gain > LEAST_GAIN && (present.planned() || chancePays >= EVIDENCE));
    double allowed =
        (1 + tolerance) * (acts ? ratios[best] : Math.min(ratios[best], ratio(running)));
    window = window(allowed, ratio(running));
    if (present.action() == action
        && present.interval() >= window.low()
        && present.interval() <= window.high()) {
      policy = present;
    } else {
      policy =
          acts
              ? new Policy(action, rounded(ratios[best] * (1 + ROUNDING * tolerance)))
              : Policy.RUN_TO_FAILURE;
    }
  }

  public List<Integer> groups() {
    return groups;
  }

  public Prospects prospects() {
    return prospects;
  }

  public Policy present() {
    return present;
  }

  public Policy policy() {
    return policy;
  }

  /**
   * The allowed intervals that are within the tolerance; open above if running to failure is too.
   */
  public Range window() {
    return window;
  }

  /** The share of draws in which the best interval beats running to failure. */
  public double chancePays() {
    return chancePays;
  }

  /** The interval that would be best, whether or not it is advised. */
  public double bestInterval() {
    return intervals[best];
  }

  /** The rule that keeps the interval from being longer still, if one does. */
  public Limit heldBy() {
    return best == INTERVALS - 1 ? limit : Limit.NONE;
  }

  public Change change() {
    if (policy.equals(present)) {
      return Change.NONE;
    }
    if (!policy.planned() || !present.planned()) {
      return policy.planned() ? Change.START : Change.STOP;
    }
    if (policy.action() != present.action()) {
      return Change.RECOUNT;
    }
    return policy.interval() < present.interval() ? Change.SHORTEN : Change.LENGTHEN;
  }

  /** The longest interval that is allowed. */
  public double longest() {
    double today = present.planned() ? present.interval() : 0;
    return switch (limit) {
      case FIXED -> today;
      case STEP -> Math.max(today, Practice.STEP * prospects.greatest());
      case NONE ->
          Math.max(
              today,
              (action == Policy.Action.RENEW_AT_AGE ? Practice.STEP : Prospects.HORIZON)
                  * prospects.greatest());
    };
  }

  /** Draw by draw. To change nothing costs just what today does. */
  public double[] advisedCosts() {
    return policy.equals(present) ? prospects.costsToday(policy) : prospects.costs(policy);
  }

  /** Whether another plan is a different one: of another action, or dearer beyond the tolerance. */
  public boolean rejects(Policy other, double tolerance) {
    if (other.action() != policy.action()) {
      return true;
    }
    return ratio(prospects.costs(other)) > (1 + tolerance) * ratio(prospects.costs(policy));
  }

  /** The cost of the best plan allowed, draw by draw. */
  double[] least() {
    return least;
  }

  private double[] costs(double interval) {
    return prospects.costs(new Policy(action, interval));
  }

  private double ratio(double[] costs) {
    double sum = 0;
    for (int draw = 0; draw < costs.length; draw++) {
      sum += Math.min(WORST_RATIO, costs[draw] / least[draw]);
    }
    return sum / costs.length;
  }

  private Range window(double allowed, double running) {
    if (ratios[best] > allowed) {
      return new Range(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    int low = best;
    while (low > 0 && ratios[low - 1] <= allowed) {
      low--;
    }
    int high = best;
    while (high < INTERVALS - 1 && ratios[high + 1] <= allowed) {
      high++;
    }
    boolean open = high == INTERVALS - 1 && limit == Limit.NONE && running <= allowed;
    return new Range(intervals[low], open ? Double.POSITIVE_INFINITY : intervals[high]);
  }

  /** The roundest figure beside the best interval that costs hardly more. */
  private double rounded(double allowed) {
    double exact = intervals[best];
    int power = (int) Math.floor(Math.log10(exact));
    for (String step : List.of("1", "0.5", "0.1", "0.05", "0.01")) {
      BigDecimal size = new BigDecimal(step).scaleByPowerOfTen(power);
      OptionalDouble found =
          Stream.of(RoundingMode.HALF_UP, RoundingMode.FLOOR)
              .mapToDouble(
                  mode ->
                      BigDecimal.valueOf(exact).divide(size, 0, mode).multiply(size).doubleValue())
              .filter(
                  figure ->
                      figure >= window.low()
                          && figure <= Math.min(window.high(), longest())
                          && Math.abs(figure / exact - 1) < 0.15
                          && ratio(costs(figure)) <= allowed)
              .findFirst();
      if (found.isPresent()) {
        return found.getAsDouble();
      }
    }
    return BigDecimal.valueOf(exact).round(new MathContext(3, RoundingMode.FLOOR)).doubleValue();
  }
}
