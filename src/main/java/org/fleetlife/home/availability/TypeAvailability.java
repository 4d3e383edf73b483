package org.fleetlife.home.availability;

import java.util.ArrayList;
import java.util.List;
import org.fleetlife.model.life.trend.RateChange;
import org.fleetlife.web.Coded;
import org.jspecify.annotations.Nullable;

/**
 * How a type fared in the last 52 weeks. Rates are failures per unit and year in service. A period
 * with no event at all has no figures: its records are more likely missing than perfect.
 *
 * @param units in service today
 * @param availability the share of the time in service that was not downtime; null with none logged
 * @param earlierFailureRate in the 52 weeks before
 * @param quarterlyRates for eight quarters of 13 weeks, the oldest first
 */
public record TypeAvailability(
    long typeId,
    String type,
    long units,
    @Nullable Double availability,
    double downtimeHours,
    long failures,
    long failuresWithoutDowntime,
    @Nullable Double failureRate,
    @Nullable Double earlierFailureRate,
    FailureTrend trend,
    List<@Nullable Double> quarterlyRates) {

  private static final double SIGNIFICANCE = 0.05;
  private static final double DAYS_A_YEAR = 365.25;

  /** The last 52 weeks against the 52 before. */
  public enum FailureTrend implements Coded {
    RISING,
    FALLING,
    /** Chance could explain the difference. */
    NO_CLEAR_CHANGE,
    /** One of the two periods has no records. */
    UNKNOWN
  }

  static TypeAvailability of(long typeId, String type, Tally tally) {
    long days = Tally.ofYear(tally.days, 0);
    long failures = Tally.ofYear(tally.failures, 0);
    long earlierDays = Tally.ofYear(tally.days, 1);
    long earlierFailures = Tally.ofYear(tally.failures, 1);
    Double rate = tally.events == 0 ? null : rate(failures, days);
    Double earlierRate = tally.earlierEvents == 0 ? null : rate(earlierFailures, earlierDays);
    FailureTrend trend = FailureTrend.UNKNOWN;
    if (rate != null && earlierRate != null) {
      boolean clear =
          RateChange.pValue(
                  (int) earlierFailures, (double) earlierDays, (int) failures, (double) days)
              < SIGNIFICANCE;
      trend =
          !clear
              ? FailureTrend.NO_CLEAR_CHANGE
              : rate > earlierRate ? FailureTrend.RISING : FailureTrend.FALLING;
    }
    List<@Nullable Double> quarterly = new ArrayList<>();
    for (int quarter = Tally.QUARTERS - 1; quarter >= 0; quarter--) {
      boolean recorded = (quarter < Tally.YEAR_QUARTERS ? rate : earlierRate) != null;
      quarterly.add(recorded ? rate(tally.failures[quarter], tally.days[quarter]) : null);
    }
    return new TypeAvailability(
        typeId,
        type,
        tally.units,
        tally.eventsWithDowntime == 0 || days == 0
            ? null
            : 1 - (double) tally.downSeconds / (days * Tally.DAY_SECONDS),
        tally.downSeconds / 3600.0,
        failures,
        tally.failuresWithoutDowntime,
        rate,
        earlierRate,
        trend,
        quarterly);
  }

  private static @Nullable Double rate(long failures, long days) {
    return days == 0 ? null : failures * DAYS_A_YEAR / days;
  }
}
