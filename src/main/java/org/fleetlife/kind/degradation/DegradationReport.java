package org.fleetlife.kind.degradation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Report;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.storage.TimeScale;
import org.jspecify.annotations.Nullable;

/** What a degradation study tells its reader. */
final class DegradationReport {
  private static final int MOST_ROWS = 200;

  private final List<DriftPath> paths;
  private final TimeScale scale;
  private final Map<String, List<DriftPath>> assemblies;

  DegradationReport(List<DriftPath> paths, TimeScale scale) {
    this.paths = paths.stream().sorted(DriftPath.SHORTEST_FIRST).toList();
    this.scale = scale;
    assemblies = DriftPath.byAssembly(paths);
  }

  Report build() {
    DriftPath first = paths.get(0);
    Double shortest = first.life();
    long units = paths.stream().map(DriftPath::unit).distinct().count();
    long drifting =
        paths.stream().filter(path -> path.life() != null).map(DriftPath::unit).distinct().count();
    String answer =
        shortest == null
            ? "No unit drifts toward its limit, so none has a life to give. Measure again at the"
                + " next inspection."
            : "%s is the first to reach its limit, after %s in storage%s. %s of %s %s toward a limit."
                .formatted(
                    first.unit(),
                    scale.format(shortest),
                    first.assembly().isEmpty() ? "" : ", in “" + first.assembly() + "”",
                    Numbers.count(drifting),
                    Numbers.count(units, "unit"),
                    drifting == 1 ? "drifts" : "drift");
    return new Report(
        answer,
        shortest == null ? Tone.CAUTION : Tone.INFO,
        figures(first, drifting, units),
        DegradationPictures.of(paths, scale),
        assemblies.size() > 1 ? List.of(assemblyTable(), unitTable()) : List.of(unitTable()),
        List.of(
            "After Zavidov and Scherbo, a parameter is steady until its onset, and from there moves"
                + " in a straight line: life = onset + (limit − nominal) / rate.",
            "Each unit gets its own least-squares onset and rate. The onset is not negative, and is"
                + " no later than the second-last inspection. A path that is flat, or leads away"
                + " from the limit, gives no life.",
            "A storage-life study takes these lives as exact failures, each unit at the first of"
                + " its parameters to reach a limit. A unit with no life enters as sound at its"
                + " last inspection."));
  }

  private List<Figure> figures(DriftPath first, long drifting, long units) {
    List<Figure> figures = new ArrayList<>();
    if (first.life() != null) {
      figures.add(Figure.of("Shortest life", first.life(), scale.code()).withNote(first.unit()));
      figures.add(
          Figure.of(
                  "Median life",
                  medianLife(requireNonNull(assemblies.get(first.assembly()))),
                  scale.code())
              .withNote(assemblies.size() > 1 ? first.assembly() : "of those that drift"));
    }
    figures.add(
        Figure.of("Drifting toward a limit", Cell.count(drifting), "")
            .withNote("of " + Numbers.count(units, "unit")));
    figures.add(
        Figure.of(
                "Already at a limit",
                Cell.count(
                    paths.stream()
                        .filter(DriftPath::pastLimit)
                        .map(DriftPath::unit)
                        .distinct()
                        .count()),
                "")
            .withNote("when last measured"));
    return figures;
  }

  private static @Nullable Double medianLife(List<DriftPath> group) {
    double[] lives =
        group.stream().map(DriftPath::life).filter(Objects::nonNull).mapToDouble(x -> x).toArray();
    return lives.length == 0 ? null : new Median().evaluate(lives);
  }

  private Table assemblyTable() {
    return Table.of(
            "Lives by assembly",
            List.of(
                "Assembly",
                "Shortest life (" + scale.code() + ")",
                "First unit",
                "Median life (" + scale.code() + ")",
                "Drifting",
                "Measured"),
            assemblies.values().stream()
                .limit(MOST_ROWS)
                .map(
                    group ->
                        List.of(
                            Cell.text(group.get(0).assembly()),
                            Cell.number(group.get(0).life()),
                            Cell.text(group.get(0).life() == null ? "" : group.get(0).unit()),
                            Cell.number(medianLife(group)),
                            Cell.count(group.stream().filter(path -> path.life() != null).count()),
                            Cell.count(group.size())))
                .toList())
        .withNote("The first to reach its limit is on top. Medians are of the units that drift.");
  }

  private Table unitTable() {
    return Table.of(
            "Lives by unit",
            List.of(
                paths.stream().allMatch(path -> path.assembly().isEmpty())
                    ? "Unit"
                    : "Unit and assembly",
                "Life (" + scale.code() + ")",
                "Onset (" + scale.code() + ")",
                "Rate (per " + scale.singular() + ")",
                "Last inspection (" + scale.code() + ")",
                "Last value",
                "Limit",
                "State"),
            paths.stream().limit(MOST_ROWS).map(DegradationReport::unitRow).toList())
        .withNote(
            paths.size() > MOST_ROWS
                ? "The %d shortest of %s. The JSON export has them all."
                    .formatted(MOST_ROWS, Numbers.count(paths.size()))
                : "The first to reach its limit is on top.");
  }

  private static List<Cell> unitRow(DriftPath path) {
    DegradationResult.UnitLife fitted = path.result();
    return List.of(
        Cell.text(path.name()),
        Cell.number(fitted.life()),
        Cell.number(fitted.onset()),
        Cell.number(fitted.rate()),
        Cell.number(fitted.lastInspection()),
        Cell.number(path.last().value()),
        Cell.number(path.limit()),
        state(path));
  }

  private static Cell state(DriftPath path) {
    if (path.pastLimit()) {
      return Cell.badge("At the limit", Tone.BAD);
    }
    if (path.ramp() == null) {
      return Cell.badge("Measured once", Tone.NEUTRAL);
    }
    return path.life() == null
        ? Cell.badge("Not nearing the limit", Tone.GOOD)
        : Cell.badge("Drifting", Tone.CAUTION);
  }
}
