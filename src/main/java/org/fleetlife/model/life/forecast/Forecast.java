package org.fleetlife.model.life.forecast;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.life.IntegratedLaw;
import org.fleetlife.model.life.LifeDistribution;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.law.TabulatedLaw;
import org.jspecify.annotations.Nullable;

/**
 * The failures of a fleet over its coming usage, for one law of life. Under minimal repair a unit's
 * count is Poisson with mean Λ(age + usage) − Λ(age), Λ = −ln S. Under renewal it is the renewal
 * process whose first life is conditional on the present age. Under a plan, each life is that of
 * {@link UnderPlan}.
 */
public final class Forecast {
  private static final double MOST_FAILURES = 1e9;
  private static final int MOST_TO_CONVOLVE = 3000;

  /** A sum over more planned intervals than this is taken in so many blocks. */
  private static final int MOST_TERMS = 24;

  private final LifeLaw life;
  private final List<Exposure> fleet;
  private final boolean renewed;
  private final double span;
  private final boolean fine;

  /** By the interval that a failure starts anew; infinite for none. */
  private final Map<Double, Renewals> tables = new HashMap<>();

  private @Nullable IntegratedLaw integrated;
  private final int cells;
  private final List<Moments> byUnit;
  private final Moments total;

  private Forecast(LifeLaw life, List<Exposure> fleet, boolean renewed, boolean fine) {
    this.life = life;
    this.fleet = fleet;
    span = fleet.stream().mapToDouble(Exposure::usage).max().orElse(0);
    this.renewed = renewed && span > 0;
    this.fine = fine;
    cells = fine ? Math.max(16, Math.min(1024, 500_000 / fleet.size())) : 8;
    byUnit = fleet.stream().map(unit -> moments(unit, 1, cells)).toList();
    total = byUnit.stream().reduce(Moments.NONE, Moments::plus);
  }

  /** For a life of one of the plain families. */
  public static Forecast of(LifeDistribution life, List<Exposure> fleet, boolean renewed) {
    return of((LifeLaw) life, fleet, renewed);
  }

  /** For a fleet of at least one unit, each listed alone. */
  public static Forecast of(LifeLaw life, List<Exposure> fleet, boolean renewed) {
    Forecast forecast =
        new Forecast(life, renewed ? Exposure.withFewIntervals(fleet) : fleet, renewed, true);
    if (!(forecast.expected() <= MOST_FAILURES)) {
      throw new Refusal(
          "The ages or the usage lie so far beyond the life of this equipment that no forecast"
              + " can be made. Check that they and the scale are in the same unit.");
    }
    return forecast;
  }

  public double expected() {
    return total.mean();
  }

  /** The mean failures of the unit at this place in the fleet. */
  public double expected(int unit) {
    return byUnit.get(unit).mean();
  }

  /** The chance that this unit fails at least once. */
  public double risk(int unit) {
    Exposure exposure = fleet.get(unit);
    return exposure.usage() == 0 ? 0 : -Math.expm1(-hazardAhead(exposure, exposure.usage()));
  }

  /** The mean failures in each of so many equal periods, with usage spread evenly. */
  public double[] byPeriod(int periods) {
    List<Exposure> standIns = Exposure.representatives(fleet, 32);
    double[] running = new double[periods + 1];
    for (int period = 1; period <= periods; period++) {
      for (Exposure unit : standIns) {
        running[period] += moments(unit, (double) period / periods, 32).mean();
      }
    }
    double scale = running[periods] > 0 ? expected() / running[periods] : 0;
    return IntStream.range(0, periods)
        .mapToDouble(period -> scale * Math.max(0, running[period + 1] - running[period]))
        .toArray();
  }

  /**
   * The mean planned renewals in each of so many equal periods. Those that are due at once fall in
   * the first.
   */
  public double[] plannedByPeriod(int periods) {
    List<Exposure> standIns = Exposure.representatives(fleet, 12);
    double[] running = new double[periods + 1];
    for (int period = 1; period <= periods; period++) {
      double share = (double) period / periods;
      running[period] =
          fleet.stream().mapToDouble(unit -> plannedBeforeRestart(unit, share * unit.usage())).sum()
              + standIns.stream()
                  .filter(this::restarts)
                  .mapToDouble(unit -> plannedAfterFailures(unit, share))
                  .sum();
    }
    return IntStream.range(0, periods)
        .mapToDouble(period -> Math.max(0, running[period + 1] - running[period]))
        .toArray();
  }

  /** The demand for spares, were the life distribution known exactly. */
  public Demand demand() {
    double rule = fleet.get(0).rule();
    boolean alike = rule > 0 && fleet.stream().allMatch(unit -> unit.rule() == rule);
    CountLaw exact =
        renewed && alike && Math.max(fleet.size(), expected()) <= MOST_TO_CONVOLVE
            ? table(rule).law(fleet, unit -> firstFailure(unit, unit.usage(), Math.min(256, cells)))
            : null;
    return new Demand(exact == null ? total : exact, List.of(total));
  }

  /**
   * The demand mixed over the distributions that a fit allows. Each is worked out coarsely, on
   * stand-ins for a large fleet, and scaled by the error which that makes at the fit itself.
   */
  public Demand demand(List<? extends LifeLaw> draws) {

    List<Exposure> standIns = Exposure.representatives(fleet, renewed ? 12 : 32);
    double coarse = new Forecast(life, standIns, renewed, false).expected();
    double scale = coarse > 0 ? expected() / coarse : 1;
    List<Moments> parts =
        draws.stream()
            .map(draw -> new Forecast(draw, standIns, renewed, false).total.times(scale))
            .toList();
    return new Demand(CountLaw.mixture(parts), parts);
  }

  private Moments moments(Exposure unit, double shareOfUsage, int cellCount) {
    double usage = unit.usage() * shareOfUsage;
    if (usage == 0) {
      return Moments.NONE;
    }
    if (!renewed) {
      double mean = hazardAhead(unit, usage);
      return new Moments(mean, mean).times(unit.units());
    }
    RenewalPlan plan = unit.plan();
    Moments one =
        plan == null || plan.failureRestarts()
            ? table(unit.rule()).moments(firstFailure(unit, usage, cellCount))
            : inStretches(unit.age(), usage, plan, cellCount);
    return one.times(unit.units());
  }

  /** Renewals that failures do not move cut the usage into independent stretches. */
  private Moments inStretches(double age, double usage, RenewalPlan plan, int cellCount) {
    Renewals table = table(Double.POSITIVE_INFINITY);
    double count = plan.countWithin(usage);
    Moments sum = table.moments(age, Math.min(usage, plan.first()), cellCount);
    if (count > 1) {
      sum = sum.plus(table.moments(0, plan.interval(), cellCount).times(count - 1));
    }
    return count > 0 ? sum.plus(table.moments(0, plan.restOf(usage), cellCount)) : sum;
  }

  private double plannedBeforeRestart(Exposure unit, double usage) {
    RenewalPlan plan = unit.plan();
    if (plan == null) {
      return 0;
    }
    return restarts(unit)
        ? underPlan(unit, plan).plannedBeforeFailure(usage)
        : plan.countWithin(usage);
  }

  /**
   * Σ S(T)ᵏ·M(usage − k·T): each failure is followed by a k-th planned renewal if k new parts last.
   */
  private double plannedAfterFailures(Exposure unit, double shareOfUsage) {
    double interval = unit.rule();
    UnderPlan fresh = UnderPlan.fromNew(integrated(), interval);
    double terms = Math.floor(shareOfUsage * unit.usage() / interval);
    double block = Math.ceil(terms / MOST_TERMS);
    double sum = 0;
    for (double from = 1; from <= terms; from += block) {
      double to = Math.min(terms, from + block - 1);
      double share = Math.max(0, shareOfUsage - (from + to) / 2 * interval / unit.usage());
      sum +=
          (fresh.intervalsBegun(to + 1) - fresh.intervalsBegun(from))
              * moments(unit, share, 32).mean();
    }
    return sum;
  }

  private boolean restarts(Exposure unit) {
    RenewalPlan plan = unit.plan();
    return renewed && plan != null && plan.failureRestarts();
  }

  private FirstFailure firstFailure(Exposure unit, double usage, int cellCount) {
    RenewalPlan plan = unit.plan();
    return plan == null
        ? new FirstFailure(integrated(), unit.age(), usage, cellCount)
        : new FirstFailure(underPlan(unit, plan), 0, usage, cellCount);
  }

  private Renewals table(double interval) {
    return tables.computeIfAbsent(
        interval,
        key ->
            new Renewals(
                Double.isInfinite(key) ? integrated() : UnderPlan.fromNew(integrated(), key),
                span,
                fine ? 2048 : 48,
                fine ? 4096 : 192));
  }

  private UnderPlan underPlan(Exposure unit, RenewalPlan plan) {
    return new UnderPlan(integrated(), unit.age(), plan);
  }

  private IntegratedLaw integrated() {
    if (integrated == null) {
      integrated = TabulatedLaw.of(life);
    }
    return integrated;
  }

  private double hazardAhead(Exposure unit, double usage) {
    RenewalPlan plan = unit.plan();
    double age = unit.age();
    if (plan != null && usage > plan.first()) {
      return underPlan(unit, plan).cumulativeHazard(usage);
    }
    return usage < 1e-7 * age
        ? usage * life.hazard(age)
        : Math.max(0, life.logSurvival(age) - life.logSurvival(age + usage));
  }
}
