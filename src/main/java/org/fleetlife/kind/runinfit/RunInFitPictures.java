package org.fleetlife.kind.runinfit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.model.maintenance.Range;
import org.fleetlife.model.runin.Bin;
import org.fleetlife.model.runin.Refits;
import org.fleetlife.model.runin.RunInData;
import org.fleetlife.model.runin.SettlingRate;
import org.fleetlife.model.runin.TimedRuns;
import org.fleetlife.report.Axis;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Picture;
import org.fleetlife.report.Point;
import org.fleetlife.report.Series;
import org.fleetlife.report.Series.Style;
import org.jspecify.annotations.Nullable;

/** The fitted rate and its integral, each against what was observed. */
final class RunInFitPictures {
  private static final Axis HOURS = Axis.fromZero("Time into the run (h)");

  private final RunInData data;
  private final RunInFitResult result;
  private final @Nullable Refits refits;
  private final SettlingRate rate;
  private final double[] hours;

  RunInFitPictures(RunInData data, RunInFitResult result, @Nullable Refits refits) {
    this.data = data;
    this.result = result;
    this.refits = refits;
    rate = result.rate();
    // Denser at the start, where the rate bends.
    hours = Arrays.stream(Series.grid(0, 1, 70)).map(share -> share * share * data.end()).toArray();
  }

  List<Picture> all() {
    return List.of(rateChart(), totalChart());
  }

  private Chart rateChart() {
    List<Bin> bins = data.steps(rate);
    Series band = band(SettlingRate::at);
    List<Series> series =
        new ArrayList<>(
            List.of(observedRate(bins), Series.curve("Fitted rate", 0, hours, rate::at), band));
    if (rate.falls() && !result.rateFalls()) {
      series.add(
          Series.curve("Constant rate", 6, hours, t -> result.failures() / result.hours())
              .as(Style.DASHED));
    }
    // A spike at the start, of the fit or of its band, must not flatten the rest.
    double ceiling = 2.2 * bins.stream().mapToDouble(Bin::rate).max().orElseThrow();
    boolean spiked =
        band.points().stream().anyMatch(point -> requireNonNullElse(point.high(), 0.0) > ceiling);
    return new Chart(
        "Failure rate during run-in",
        "The observed rate in each stretch should scatter about the fitted curve.",
        HOURS,
        Axis.linear("Failures per hour").between(0.0, spiked ? ceiling : null),
        series,
        List.of());
  }

  /** Steps, or dots where the bins overlap or leave gaps. */
  private Series observedRate(List<Bin> bins) {
    if (IntStream.range(1, bins.size()).anyMatch(i -> bins.get(i).from() != bins.get(i - 1).to())) {
      return new Series(
          "Observed",
          Style.DOTS,
          1,
          bins.stream().map(bin -> new Point(bin.from() + bin.width() / 2, bin.rate())).toList());
    }
    Stream<Point> starts = bins.stream().map(bin -> new Point(bin.from(), bin.rate()));
    Point end = new Point(data.end(), bins.get(bins.size() - 1).rate());
    return new Series("Observed", Style.STEP, 1, Stream.concat(starts, Stream.of(end)).toList());
  }

  private Chart totalChart() {
    List<Point> totals =
        data.totals().stream().map(total -> new Point(total.time(), total.failures())).toList();
    return new Chart(
        "Cumulative failures per unit",
        "The curve is steep while hidden defects surface, and straight once the rate has settled.",
        HOURS,
        Axis.fromZero("Failures per unit"),
        List.of(
            new Series("Observed", data instanceof TimedRuns ? Style.STEP : Style.DOTS, 1, totals),
            Series.curve("Fitted", 0, hours, rate::cumulative),
            band(SettlingRate::cumulative)),
        List.of());
  }

  private Series band(BiFunction<SettlingRate, Double, Double> curve) {
    List<Point> points = new ArrayList<>();
    for (double hour : hours) {
      Range range = bounds(each -> curve.apply(each, hour));
      points.add(new Point(hour, range.low(), range.high()));
    }
    return new Series(Numbers.percent(result.confidence()) + " band", Style.BAND, 0, points);
  }

  private Range bounds(ToDoubleFunction<SettlingRate> value) {
    if (refits != null) {
      return refits.bounds(value, result.confidence());
    }
    List<@Nullable Double> constant = result.bounds().steadyRate();
    return new Range(requireNonNull(constant.get(0)), requireNonNull(constant.get(1)))
        .times(value.applyAsDouble(SettlingRate.constant(1)));
  }
}
