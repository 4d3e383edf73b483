package org.fleetlife.model.advice;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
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

  /** The window of an interval that is kept though it may not be the best. */
  private static final double USUAL_SLACK = 1.1;

  /** How the plan stands to today's practice. */
  public enum Change {
    NONE,
    START,
    SHORTEN,
    LENGTHEN,
    RECOUNT,
    /** No longer advised: a log with planned work shows too little of life without it. */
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
  private final double step;
  private final Range window;
  private final Policy policy;
  private final boolean lacksEvidence;

  /**
   * What prudence allows.
   *
   * @param step the longest interval, where the limit is a step
   * @param shortest the shortest interval worth trying
   * @param frozen whether no change at all may be advised
   */
  record Leeway(Limit limit, double step, double shortest, double tolerance, boolean frozen) {}

  Choice(
      List<Integer> groups,
      Prospects prospects,
      Policy.Action action,
      Policy present,
      Leeway leeway) {
    this.groups = groups;
    this.prospects = prospects;
    this.action = action;
    this.present = present;
    limit = leeway.limit();
    step = leeway.step();
    double longest = longest();
    double first = Math.min(leeway.shortest(), longest / 10);
    intervals =
        IntStream.range(0, INTERVALS)
            .mapToDouble(i -> longest * Math.pow(first / longest, 1 - i / (INTERVALS - 1.0)))
            .toArray();
    double[] running = prospects.costs(Policy.RUN_TO_FAILURE);
    double[] today = prospects.costs(present);
    List<double[]> costs = Arrays.stream(intervals).mapToObj(this::costs).toList();
    least = today.clone();
    costs.forEach(each -> Arrays.setAll(least, draw -> Math.min(least[draw], each[draw])));
    ratios = costs.stream().mapToDouble(this::ratio).toArray();
    best = IntStream.range(0, INTERVALS).reduce(this::cheaper).orElseThrow();
    chancePays = chanceCheaper(costs.get(best), running);
    double tolerance = leeway.tolerance();
    Range near = window((1 + tolerance) * Math.min(ratios[best], ratio(today)), ratio(running));
    boolean asGood =
        present.action() == action
            ? holds(near, present.interval())
            : present.planned() && ratio(today) <= (1 + tolerance) * ratios[best];
    // From today's interval, a shorter step may be sure where the best one is not.
    OptionalInt sure =
        (present.planned()
                ? IntStream.range(0, INTERVALS).filter(i -> holds(near, intervals[i]))
                : IntStream.of(best))
            .filter(i -> !asGood && beats(costs.get(i), today, least))
            .reduce(this::cheaper);
    lacksEvidence = !asGood && sure.isEmpty();
    policy =
        sure.isEmpty() || leeway.frozen()
            ? present
            : new Policy(action, rounded(sure.getAsInt(), near, tolerance, today));
    window =
        !policy.planned() || (policy.action() == action && holds(near, policy.interval()))
            ? near
            : new Range(
                policy.interval() / USUAL_SLACK,
                Math.min(longest, policy.interval() * USUAL_SLACK));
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

  /** Whether today's practice stays only because no other is sure enough to beat it. */
  @API(status = INTERNAL)
  public boolean lacksEvidence() {
    return lacksEvidence;
  }

  /** The share of draws in which the best interval beats today's practice. */
  @API(status = INTERNAL)
  public double chanceBeatsToday() {
    return chanceCheaper(costs(intervals[best]), prospects.costs(present));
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
      case STEP -> Math.max(today, step);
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

  /** The evidence that a change needs: it is cheaper in nine draws of ten, and by over 1%. */
  static boolean beats(double[] costs, double[] today, double[] least) {
    return chanceCheaper(costs, today) >= EVIDENCE
        && 1 - ratio(costs, least) / ratio(today, least) > LEAST_GAIN;
  }

  static double ratio(double[] costs, double[] least) {
    double sum = 0;
    for (int draw = 0; draw < costs.length; draw++) {
      sum += Math.min(WORST_RATIO, costs[draw] / least[draw]);
    }
    return sum / costs.length;
  }

  private double ratio(double[] costs) {
    return ratio(costs, least);
  }

  private static double chanceCheaper(double[] costs, double[] than) {
    return IntStream.range(0, costs.length)
            .filter(draw -> costs[draw] < than[draw] * (1 - 1e-6))
            .count()
        / (double) costs.length;
  }

  private int cheaper(int one, int other) {
    return ratios[one] < ratios[other] ? one : other;
  }

  private static boolean holds(Range range, double interval) {
    return interval >= range.low() && interval <= range.high();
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

  /** The roundest figure beside an interval that costs hardly more, and still beats today. */
  private double rounded(int chosen, Range near, double tolerance, double[] today) {
    double exact = intervals[chosen];
    double allowed = ratios[chosen] * (1 + ROUNDING * tolerance);
    int power = (int) Math.floor(Math.log10(exact));
    for (String digits : List.of("1", "0.5", "0.1", "0.05", "0.01")) {
      BigDecimal size = new BigDecimal(digits).scaleByPowerOfTen(power);
      OptionalDouble found =
          Stream.of(RoundingMode.HALF_UP, RoundingMode.FLOOR)
              .mapToDouble(
                  mode ->
                      BigDecimal.valueOf(exact).divide(size, 0, mode).multiply(size).doubleValue())
              .filter(
                  figure ->
                      holds(near, figure)
                          && figure <= longest()
                          && Math.abs(figure / exact - 1) < 0.15
                          && ratio(costs(figure)) <= allowed
                          && beats(costs(figure), today, least))
              .findFirst();
      if (found.isPresent()) {
        return found.getAsDouble();
      }
    }
    return BigDecimal.valueOf(exact).round(new MathContext(3, RoundingMode.FLOOR)).doubleValue();
  }
}
