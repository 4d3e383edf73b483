package org.fleetlife.report.svg;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.report.Axis;
import org.fleetlife.report.Numbers;

/** Chooses round values to label along a ruler, as many as have room. */
final class Ticks {
  /** In order of preference. */
  private static final double[] PROBABILITIES = {
    0.1, 0.01, 0.5, 0.9, 0.99, 1e-3, 1e-4, 1e-6, 1e-5, 1e-9, 1e-12, 0.999, 0.9999, 0.05, 0.2, 0.02,
    0.7, 0.3, 0.95, 0.8, 0.005, 0.002, 5e-4, 2e-4, 0.4, 0.6, 0.03
  };

  private static final double LONGEST_DAYS = 300_000;

  private final Ruler ruler;
  private final double length;
  private final boolean level;

  /** A labelled value, and its share of the way along the axis. */
  record Tick(double share, String label) {}

  /**
   * Prepares the ticks of one axis.
   *
   * @param level whether the labels stand side by side, and not one above another
   */
  Ticks(Ruler ruler, double length, boolean level) {
    this.ruler = ruler;
    this.length = length;
    this.level = level;
  }

  /** The least of 1, 2 or 5 times a power of ten that cuts the span into at most so many parts. */
  static double step(double span, int parts) {
    double rough = span / parts;
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    return power
        * DoubleStream.of(1, 2, 5).filter(m -> m * power >= rough * 0.999).min().orElse(10);
  }

  List<Tick> labelled() {
    List<Tick> ticks =
        switch (ruler.scale()) {
          case LINEAR, PERCENT -> List.of();
          case LOG -> logarithmic();
          case DATE -> dates();
          case WEIBULL_PROBABILITY, NORMAL_PROBABILITY ->
              spaced(ticks(DoubleStream.of(PROBABILITIES), 6));
        };
    return ticks.size() < 3 && ruler.scale() != Axis.Scale.DATE
        ? Stream.of(ticks, even()).max(Comparator.comparing(List::size)).orElseThrow()
        : ticks;
  }

  /** The shares at which a logarithmic axis of a few decades has fine grid lines. */
  double[] fine() {
    return ruler.scale() == Axis.Scale.LOG && ruler.high() - ruler.low() <= 6
        ? decades(1, 2, 3, 4, 5, 6, 7, 8, 9).filter(ruler::shows).map(ruler::share).toArray()
        : new double[0];
  }

  private List<Tick> even() {
    double least = ruler.least();
    double most = ruler.most();
    List<Tick> ticks = List.of();
    for (int parts = 9; parts >= 2 && most - least > 1e-305; parts--) {
      double step = step(most - least, parts);
      double first = Math.ceil(least / step - 1e-9);
      int digits = 2 + (int) Math.log10(Math.max(Math.abs(least), Math.abs(most)) / step);
      ticks = ticks(IntStream.rangeClosed(0, parts).mapToDouble(i -> (first + i) * step), digits);
      if (allFit(ticks)) {
        break;
      }
    }
    return spaced(ticks);
  }

  /** The first days of months or years, as close together as their labels allow. */
  private List<Tick> dates() {
    LocalDate first =
        LocalDate.ofEpochDay((long) Math.max(-LONGEST_DAYS, Math.min(LONGEST_DAYS, ruler.least())));
    if (ruler.most() - ruler.least() < 70) {
      return spaced(
          IntStream.range(0, 72)
              .mapToObj(first::plusDays)
              .filter(day -> ruler.shows((double) day.toEpochDay()))
              .map(day -> new Tick(ruler.share((double) day.toEpochDay()), day.toString()))
              .toList());
    }
    for (int months : new int[] {1, 3, 6, 12, 24, 60, 120, 600}) {
      LocalDate start =
          LocalDate.of(
              first.getYear() - Math.floorMod(first.getYear(), Math.max(1, months / 12)), 1, 1);
      List<Tick> ticks =
          IntStream.range(0, 30)
              .mapToObj(i -> start.plusMonths((long) i * months))
              .filter(day -> ruler.shows((double) day.toEpochDay()))
              .map(
                  day ->
                      new Tick(
                          ruler.share((double) day.toEpochDay()),
                          months < 12
                              ? YearMonth.from(day).toString()
                              : Integer.toString(day.getYear())))
              .toList();
      if (allFit(ticks)) {
        return ticks;
      }
    }
    return List.of();
  }

  private List<Tick> logarithmic() {
    List<Tick> ticks = ticks(decades(1, 1, 2, 5), 1);
    for (int stride = 1; !allFit(ticks); stride += Math.max(1, stride / 2)) {
      ticks = ticks(decades(stride, 1), 1);
    }
    return ticks;
  }

  private DoubleStream decades(int stride, double... multiples) {
    return IntStream.rangeClosed((int) Math.floor(ruler.low()), (int) Math.ceil(ruler.high()))
        .filter(power -> power % stride == 0)
        .mapToDouble(power -> Math.pow(10, power))
        .flatMap(decade -> DoubleStream.of(multiples).map(multiple -> multiple * decade));
  }

  private List<Tick> ticks(DoubleStream values, int digits) {
    boolean percent = ruler.scale() != Axis.Scale.LINEAR && ruler.scale() != Axis.Scale.LOG;
    return values
        .filter(ruler::shows)
        .mapToObj(
            value ->
                new Tick(
                    ruler.share(value),
                    percent
                        ? Numbers.format(100 * value, digits) + "%"
                        : Numbers.format(value, digits)))
        .toList();
  }

  private boolean allFit(List<Tick> ticks) {
    return ticks.size() <= 14 && spaced(ticks).size() == ticks.size();
  }

  /** Drops each tick that would crowd an earlier one. */
  private List<Tick> spaced(List<Tick> wanted) {
    List<Tick> kept = new ArrayList<>();
    for (Tick tick : wanted) {
      if (kept.stream().noneMatch(other -> crowd(tick, other))) {
        kept.add(tick);
      }
    }
    return kept;
  }

  private boolean crowd(Tick one, Tick other) {
    double room = level ? Labels.width(one.label() + other.label()) / 2 + 12 : Labels.LINE + 2;
    return Math.abs(one.share() - other.share()) * length < room;
  }
}
