package org.fleetlife.fleet.history;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.report.Numbers;

/**
 * The most that a meter of a type can gain in a day: 24 hours, or else ten times what is usual.
 *
 * @param symbol what follows a reading
 */
public record Pace(double mostPerDay, String symbol) {
  /** Where nothing is known, no gain is too much. */
  public static final Pace UNKNOWN = new Pace(Double.POSITIVE_INFINITY, "");

  /** What is usual is taken from the latest readings of so many units. */
  public static final int UNITS_SAMPLED = 100;

  private static final Pace HOURS = new Pace(24, UsageUnit.HOURS.symbol());
  private static final int TIMES_USUAL = 10;

  /**
   * The pace of a type that counts in this unit.
   *
   * @param dailyGains between neighbouring readings; their median is not moved by the wrong ones
   */
  public static Pace of(UsageUnit unit, Supplier<DoubleStream> dailyGains) {
    if (unit == UsageUnit.HOURS) {
      return HOURS;
    }
    double[] gains = unit.metered() ? dailyGains.get().sorted().toArray() : new double[0];
    double most =
        gains.length < 2 ? Double.POSITIVE_INFINITY : TIMES_USUAL * gains[(gains.length - 1) / 2];
    return unit.metered() ? new Pace(most, unit.symbol()) : UNKNOWN;
  }

  /** The gain a day from each reading of a log to the next, where it rises. */
  public static DoubleStream dailyGains(List<LoggedEvent> byDate) {
    List<LoggedEvent> read = byDate.stream().filter(LoggedEvent::hasReading).toList();
    return IntStream.range(1, read.size())
        .filter(i -> read.get(i).day() > read.get(i - 1).day())
        .mapToDouble(
            i ->
                (read.get(i).meter() - read.get(i - 1).meter())
                    / (read.get(i).day() - read.get(i - 1).day()))
        .filter(gain -> gain > 0);
  }

  /** A date has no time of day, so a day's slack is allowed. */
  boolean allows(double gain, int days) {
    return gain <= mostPerDay * (days + 1);
  }

  /** A reading with its unit: 2,019 km. */
  String words(double reading) {
    return words(reading, symbol);
  }

  static String words(double reading, String symbol) {
    return (Numbers.entered(reading) + " " + symbol).strip();
  }

  String limit() {
    return equals(HOURS)
        ? "An hour meter cannot gain more than 24 hours a day."
        : "That is over ten times the type's usual %s %s a day."
            .formatted(Numbers.format(mostPerDay / TIMES_USUAL, 3), symbol);
  }
}
