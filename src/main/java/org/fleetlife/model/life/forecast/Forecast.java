package org.fleetlife.model.life.forecast;

import java.util.List;
import java.util.stream.IntStream;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.life.LifeDistribution;
import org.fleetlife.model.life.LifeLaw;
import org.jspecify.annotations.Nullable;

/**
 * The failures of a fleet over its coming usage, for one law of life. Under minimal repair a unit's
 * count is Poisson with mean Λ(age + usage) − Λ(age), Λ = −ln S. Under renewal it is the renewal
 * process whose first life is conditional on the present age.
 */
public final class Forecast {
  private static final double MOST_FAILURES = 1e9;
  private static final int MOST_TO_CONVOLVE = 3000;

  private final LifeLaw life;
  private final List<Exposure> fleet;
  private final @Nullable Renewals renewals;
  private final int cells;
  private final List<Moments> byUnit;
  private final Moments total;

  private Forecast(LifeLaw life, List<Exposure> fleet, boolean renewed, boolean fine) {
    this.life = life;
    this.fleet = fleet;
    double span = fleet.stream().mapToDouble(Exposure::usage).max().orElse(0);
    renewals =
        renewed && span > 0 ? new Renewals(life, span, fine ? 2048 : 48, fine ? 4096 : 192) : null;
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
    Forecast forecast = new Forecast(life, fleet, renewed, true);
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
    return exposure.usage() == 0 ? 0 : -Math.expm1(-hazardAhead(exposure.age(), exposure.usage()));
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

  /** The demand for spares, were the life distribution known exactly. */
  public Demand demand() {
    CountLaw exact =
        renewals != null && Math.max(fleet.size(), expected()) <= MOST_TO_CONVOLVE
            ? renewals.law(fleet, Math.min(256, cells))
            : null;
    return new Demand(exact == null ? total : exact, List.of(total));
  }

  /**
   * The demand mixed over the distributions that a fit allows. Each is worked out coarsely, on
   * stand-ins for a large fleet, and scaled by the error which that makes at the fit itself.
   */
  public Demand demand(List<? extends LifeLaw> draws) {
    boolean renewed = renewals != null;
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
    if (renewals != null) {
      return renewals.moments(unit.age(), usage, cellCount).times(unit.units());
    }
    double mean = hazardAhead(unit.age(), usage);
    return new Moments(mean, mean).times(unit.units());
  }

  private double hazardAhead(double age, double usage) {
    return usage < 1e-7 * age
        ? usage * life.hazard(age)
        : Math.max(0, life.logSurvival(age) - life.logSurvival(age + usage));
  }
}
