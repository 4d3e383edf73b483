package org.fleetlife.kind.runinduration;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.fleetlife.kind.uncertainty.Spread;
import org.fleetlife.model.runin.RunInDecision;
import org.fleetlife.model.runin.SettlingRate;
import org.fleetlife.report.Axis;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Marker;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Picture;
import org.fleetlife.report.Series;
import org.jspecify.annotations.Nullable;

/** Cost and rate against the duration of run-in. */
final class RunInDurationPictures {
  private static final Axis HOURS = Axis.fromZero("Run-in duration (h)");

  private RunInDurationPictures() {}

  static List<Picture> all(
      RunInDecision decision, RunInDurationResult result, @Nullable Spread spread) {
    SettlingRate rate = decision.rate();
    double service = decision.costs().serviceTime();
    double settling = rate.falls() ? Math.min(3 / rate.decay(), service) : service / 10;
    double[] hours = Series.grid(0, Math.max(2.5 * decision.bestPossible(), settling), 90);
    return List.of(cost(decision, result, spread, hours), rate(decision, hours));
  }

  private static Chart cost(
      RunInDecision decision, RunInDurationResult result, @Nullable Spread spread, double[] hours) {
    List<Series> series =
        new ArrayList<>(List.of(Series.curve("Total cost", 0, hours, decision::cost)));
    if (spread != null) {
      series.add(spread.band(hours));
    }
    series.add(
        Series.curve("No run-in", 6, hours, t -> result.costWithoutRunIn())
            .as(Series.Style.DASHED));
    List<Marker> markers = markers(decision);
    List<@Nullable Double> window = result.window();
    if (window != null && decision.duration() > 0) {
      double end = hours[hours.length - 1];
      markers.add(
          Marker.spanX(
              "About as good",
              requireNonNull(window.get(0)),
              Math.min(end, requireNonNullElse(window.get(1), end))));
    }
    return new Chart(
        "Total cost against duration",
        "The cost of one unit's run-in, and of its failures in the service that follows.",
        HOURS,
        Axis.linear("Total cost per unit"),
        series,
        markers);
  }

  private static Chart rate(RunInDecision decision, double[] hours) {
    List<Series> series =
        new ArrayList<>(List.of(Series.curve("Rate on leaving", 0, hours, decision.rate()::at)));
    if (Double.isFinite(decision.limit())) {
      series.add(Series.curve("Limit", 1, hours, t -> decision.limit()).as(Series.Style.DASHED));
    }
    return new Chart(
        "Failure rate against duration",
        "The rate at which a unit fails when it leaves after a run-in of this length.",
        HOURS,
        Axis.fromZero("Failures per hour"),
        series,
        markers(decision));
  }

  private static List<Marker> markers(RunInDecision decision) {
    List<Marker> markers = new ArrayList<>();
    if (decision.cheapest() > 0) {
      markers.add(
          Marker.atX(
              "Least cost: " + Numbers.format(decision.cheapest(), 3) + " h", decision.cheapest()));
    }
    if (decision.feasible() && decision.required() > 0) {
      markers.add(
          Marker.atX(
              "Limit met: " + Numbers.format(decision.required(), 3) + " h", decision.required()));
    }
    return markers;
  }
}
