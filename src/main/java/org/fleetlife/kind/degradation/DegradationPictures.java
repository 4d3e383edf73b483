package org.fleetlife.kind.degradation;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.fleetlife.model.storage.Ramp;
import org.fleetlife.report.Axis;
import org.fleetlife.report.BarChart;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Marker;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Picture;
import org.fleetlife.report.Point;
import org.fleetlife.report.Series;
import org.fleetlife.storage.TimeScale;

/** Each unit's path with its ramp, and the lives in order. */
final class DegradationPictures {
  private static final int MOST_ASSEMBLIES = 6;
  private static final int MOST_PATHS = 30;
  private static final int NAMED_PATHS = 6;
  private static final int MOST_BARS = 15;

  private DegradationPictures() {}

  static List<Picture> of(List<DriftPath> paths, TimeScale scale) {
    List<Picture> pictures = new ArrayList<>();
    Collection<List<DriftPath>> assemblies = DriftPath.byAssembly(paths).values();
    assemblies.stream()
        .limit(MOST_ASSEMBLIES)
        .forEach(assembly -> pictures.add(paths(assembly, scale)));
    boolean several = assemblies.size() > 1;
    List<BarChart.Bar> bars =
        assemblies.stream()
            .flatMap(assembly -> assembly.stream().limit(several ? 1 : MOST_BARS))
            .filter(path -> path.life() != null)
            .limit(MOST_BARS)
            .map(
                path ->
                    new BarChart.Bar(
                        several ? path.assembly() : path.unit(),
                        Collections.singletonList(path.life())))
            .toList();
    if (bars.size() > 1) {
      pictures.add(
          new BarChart(
              "The first to reach the limit",
              (several ? "Each assembly's shortest life" : "The shortest lives")
                  + ", counted from the start of storage.",
              "Life (" + scale.code() + ")",
              0,
              List.of("Life"),
              bars));
    }
    return pictures;
  }

  private static Chart paths(List<DriftPath> all, TimeScale scale) {
    List<DriftPath> shown = all.subList(0, Math.min(MOST_PATHS, all.size()));
    double watched = shown.stream().mapToDouble(path -> path.last().time()).max().orElse(0);
    DriftPath first = shown.get(0);
    // A very long life would squeeze the measurements into a corner.
    double horizon =
        Math.max(2 * watched, Math.min(5 * watched, requireNonNullElse(first.life(), 0.0)));
    List<Series> series = new ArrayList<>();
    for (int i = 0; i < shown.size(); i++) {
      draw(series, shown.get(i), i, horizon);
    }
    List<Marker> markers = new ArrayList<>();
    shown.stream()
        .map(DriftPath::limit)
        .distinct()
        .forEach(y -> markers.add(Marker.atY("Limit", y)));
    return new Chart(
        first.assembly().isEmpty() ? "Paths to the limit" : first.assembly(),
        "Dots are measurements and lines the fitted ramps, dashed beyond the last inspection."
            + (all.size() > shown.size()
                ? " The %d shortest lives of %s are drawn."
                    .formatted(shown.size(), Numbers.count(all.size()))
                : "")
            + (all.size() > NAMED_PATHS ? " The legend names the first to reach the limit." : ""),
        Axis.fromZero(scale.axisLabel()),
        Axis.linear("Measured value"),
        series,
        markers);
  }

  private static void draw(List<Series> series, DriftPath path, int place, double horizon) {
    series.add(
        new Series(
            place < NAMED_PATHS ? path.unit() : "",
            Series.Style.DOTS,
            place,
            path.readings().stream().map(each -> new Point(each.time(), each.value())).toList()));
    Ramp ramp = path.ramp();
    if (ramp == null) {
      return;
    }
    double last = path.last().time();
    series.add(Series.curve("", place, new double[] {0, ramp.onset(), last}, ramp::valueAt));
    Double life = path.life();
    if (life != null && life > last) {
      series.add(
          Series.curve("", place, new double[] {last, Math.min(life, horizon)}, ramp::valueAt)
              .as(Series.Style.DASHED));
    }
  }
}
