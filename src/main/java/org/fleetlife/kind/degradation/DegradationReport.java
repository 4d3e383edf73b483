package org.fleetlife.kind.degradation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Report;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.storage.TimeScale;
import org.fleetlife.study.report.Listing;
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
    long units = units(paths.stream());
    long drifting = units(drifting(paths));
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
                Cell.count(units(paths.stream().filter(DriftPath::pastLimit))),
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
    return new Listing<>(
            "Lives by assembly", assemblies.values().stream().limit(MOST_ROWS).toList())
        .column("Assembly", group -> Cell.text(group.get(0).assembly()))
        .column(inUnit("Shortest life"), group -> Cell.number(group.get(0).life()))
        .column(
            "First unit",
            group -> Cell.text(group.get(0).life() == null ? "" : group.get(0).unit()))
        .column(inUnit("Median life"), group -> Cell.number(medianLife(group)))
        .column("Drifting", group -> Cell.count(drifting(group).count()))
        .column("Measured", group -> Cell.count(group.size()))
        .withNote("The first to reach its limit is on top. Medians are of the units that drift.");
  }

  private Table unitTable() {
    boolean assembled = paths.stream().anyMatch(path -> !path.assembly().isEmpty());
    return new Listing<>("Lives by unit", paths.stream().limit(MOST_ROWS).toList())
        .column(assembled ? "Unit and assembly" : "Unit", path -> Cell.text(path.name()))
        .column(inUnit("Life"), path -> Cell.number(path.life()))
        .column(inUnit("Onset"), path -> Cell.number(path.result().onset()))
        .column("Rate (per " + scale.singular() + ")", path -> Cell.number(path.result().rate()))
        .column(inUnit("Last inspection"), path -> Cell.number(path.last().time()))
        .column("Last value", path -> Cell.number(path.last().value()))
        .column("Limit", path -> Cell.number(path.limit()))
        .column("State", DegradationReport::state)
        .withNote(
            paths.size() > MOST_ROWS
                ? "The %d shortest of %s. The JSON export has them all."
                    .formatted(MOST_ROWS, Numbers.count(paths.size()))
                : "The first to reach its limit is on top.");
  }

  private String inUnit(String heading) {
    return heading + " (" + scale.code() + ")";
  }

  private static Stream<DriftPath> drifting(List<DriftPath> paths) {
    return paths.stream().filter(path -> path.life() != null);
  }

  private static long units(Stream<DriftPath> paths) {
    return paths.map(DriftPath::unit).distinct().count();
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
