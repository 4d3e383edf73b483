package org.fleetlife.kind.economiclife;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fleetlife.model.maintenance.Range;
import org.fleetlife.model.replacement.CostByAge;
import org.fleetlife.model.replacement.UpkeepHistory;
import org.fleetlife.report.Axis;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Marker;
import org.fleetlife.report.Picture;
import org.fleetlife.report.Point;
import org.fleetlife.report.Series;

/** The pictures of an economic-life study. */
record EconomicLifeCharts(LifeStudy study, EconomicLifeResult result) {
  List<Picture> all() {
    List<Picture> pictures = new ArrayList<>();
    if (study.hasEstimate()) {
      pictures.add(costs());
    }
    FleetYears fleet = study.fleet;
    if (fleet == null || fleet.history.lastAge() > 0) {
      pictures.add(fleet == null ? givenUpkeep() : recordedUpkeep(fleet.history));
    }
    return pictures;
  }

  private Chart costs() {
    CostByAge costs = study.estimate().costs();
    int last = costs.lastAge();
    List<Marker> markers = new ArrayList<>();
    List<Integer> window = result.window();
    if (window != null) {
      markers.add(Marker.spanX("Window", window.get(0), window.get(1)));
      markers.add(Marker.atX("Best", costs.bestAge()));
    }
    Double present = result.presentLife();
    if (present != null && LifeStudy.wholeYears(present) <= last) {
      markers.add(Marker.atX("Today", LifeStudy.wholeYears(present)));
    }
    return new Chart(
        "Cost a year, by the age of replacement",
        "What one unit costs a year over its whole life, if it is replaced at each age. Keeping it"
            + " longer spreads its price over more years, but adds the dearer ones.",
        ages("Age at replacement (years)", last),
        Axis.fromZero("Cost a year"),
        List.of(
            series("Sum", Series.Style.LINE, 0, last, costs::annual),
            series("Capital", Series.Style.DASHED, 1, last, costs::capital),
            series(
                "Upkeep",
                Series.Style.DASHED,
                2,
                last,
                age -> costs.annual(age) - costs.capital(age))),
        markers);
  }

  private Chart givenUpkeep() {
    int last = study.upkeep.length;
    return upkeep(
        "One unit's upkeep in each year of its age, as the table gives it.",
        last,
        List.of(series("", Series.Style.COLUMNS, 2, last, age -> study.upkeep[age - 1])));
  }

  private Chart recordedUpkeep(UpkeepHistory history) {
    int last = history.lastAge();
    List<Series> series =
        new ArrayList<>(List.of(series("Recorded", Series.Style.DOTS, 2, last, history::recorded)));
    if (study.hasEstimate()) {
      series.add(series("Smoothed", Series.Style.LINE, 0, last, age -> study.upkeep[age - 1]));
      series.add(
          new Series(
              "90% bounds",
              Series.Style.BAND,
              0,
              IntStream.rangeClosed(1, last).mapToObj(this::bounds).toList()));
    }
    return upkeep(
        "One unit's upkeep in each year of its age, at the fleet's mean usage. Only ages at which"
            + " three units were watched have a dot.",
        last,
        series);
  }

  private Point bounds(int age) {
    Range middle =
        Range.middle(study.draws.stream().mapToDouble(draw -> draw[age - 1]).toArray(), 0.9);
    return new Point(age, middle.low(), middle.high());
  }

  private static Chart upkeep(String caption, int last, List<Series> series) {
    return new Chart(
        "Upkeep by age",
        caption,
        ages("Year of age", last),
        Axis.fromZero("Upkeep in that year"),
        series,
        List.of());
  }

  private static Axis ages(String label, int last) {
    return Axis.linear(label).between(0.5, last + 0.5);
  }

  private static Series series(
      String name, Series.Style style, int colour, int last, IntToDoubleFunction value) {
    return new Series(
        name,
        style,
        colour,
        IntStream.rangeClosed(1, last)
            .mapToObj(age -> new Point(age, value.applyAsDouble(age)))
            .toList());
  }
}
