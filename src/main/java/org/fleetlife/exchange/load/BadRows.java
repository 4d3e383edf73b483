package org.fleetlife.exchange.load;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.Findings;
import org.fleetlife.exchange.table.LooseRow;
import org.fleetlife.exchange.table.ReadOptions;
import org.fleetlife.exchange.table.RowFaults;
import org.fleetlife.exchange.table.Rows;
import org.fleetlife.exchange.table.SheetLines;
import org.fleetlife.exchange.table.Sieve;
import org.fleetlife.exchange.table.TableReader;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The rows that an import leaves out. They are found by trying it: what a failed try has stored is
 * rolled back, so a bad row leaves no unit or component behind.
 */
@API(status = INTERNAL)
public final class BadRows implements Sieve {
  /** The import's parameter that leaves bad rows out. */
  public static final String PARAMETER = "skipBad";

  /** A row that goes can make another one bad, as a replaced meter does the readings after it. */
  private static final int MOST_TRIES = 8;

  private static final long MOST_CHARACTERS = 32L << 20;

  /**
   * A row that is left out.
   *
   * @param problems none if it only goes with a bad one
   * @param values by column, what could be read of it
   */
  record Taken(
      ImportResult.LeftOut entry,
      List<Problem> problems,
      List<LooseRow.Heading> headings,
      List<String> cells,
      Map<String, String> values) {}

  private final ImportRequest request;
  private final SortedMap<Integer, List<Problem>> problems = new TreeMap<>();
  private final List<Taken> taken = new ArrayList<>();
  private @Nullable RowGroups groups;
  private long characters;
  private int tries;

  BadRows(ImportRequest request) {
    this.request = request;
  }

  /** Whether the parameters ask for bad rows to be left out. */
  public static boolean areSkipped(Map<String, String> parameters) {
    String given = parameters.getOrDefault(PARAMETER, "false").strip();
    Require.that(given.matches("(?i)true|false"), PARAMETER, "Must be true or false.");
    return Boolean.parseBoolean(given);
  }

  /** Takes in what a try has found, before the next. Refuses the file where that cannot help. */
  void learn(RowFaults faults, Rows rows) {
    int known = problems.size();
    for (Problem problem : faults.byRow()) {
      problems
          .computeIfAbsent(requireNonNull(problem.line()), line -> new ArrayList<>())
          .add(problem);
    }
    if (problems.size() == known || ++tries == MOST_TRIES) {
      throw new Refusal(listed(rows));
    }
    taken.clear();
    characters = 0;
    groups = request.table().groups(rows.columns()).map(this::spoiled).orElse(null);
  }

  @Override
  public boolean takesOut(LooseRow row, boolean filtered) {
    List<Problem> own = problems.get(row.line());
    if (own != null) {
      String others =
          own.stream()
              .skip(1)
              .map(more -> " " + new Problem(more.field(), more.message()).describe())
              .collect(Collectors.joining());
      take(row, own.get(0).field(), own.get(0).message() + others, own);
      return true;
    }
    String reason = groups == null ? null : groups.reasonToLeaveOut(row);
    if (reason != null && !filtered) {
      take(row, "", reason, List.of());
    }
    return reason != null;
  }

  List<Taken> taken() {
    return taken;
  }

  /** So many bad rows point to a wrong mapping, under which the others are in doubt too. */
  void requireFewerThan(long read, Rows rows) {
    long sound = read + taken.size() - problems.size();
    if (problems.size() > sound) {
      List<Problem> all = new ArrayList<>(listed(rows));
      all.add(
          new Problem(
              "",
              "The file has more bad rows (%s) than sound ones (%s), so they cannot just be left out."
                  .formatted(Numbers.count(problems.size()), Numbers.count(sound))));
      throw new Refusal(all);
    }
  }

  private List<Problem> listed(Rows rows) {
    return Findings.listed(rows.lines(), problems.values().stream().flatMap(List::stream).toList());
  }

  /** The rows that go with a bad one may stand before it, so this takes a reading of its own. */
  private RowGroups spoiled(RowGroups fresh) {
    Sieve noting =
        (row, filtered) -> {
          List<Problem> own = problems.get(row.line());
          if (own != null) {
            fresh.spoil(row, own.stream().map(Problem::field).collect(Collectors.toSet()));
          }
          return true;
        };
    TableReader.read(
            request.file(), request.table().columns(), ReadOptions.of(request.parameters()), noting)
        .forEach(row -> {});
    return fresh;
  }

  private void take(LooseRow row, String field, String message, List<Problem> own) {
    List<String> cells = row.cells();
    characters += cells.stream().mapToInt(cell -> cell.length() + 1).sum();
    Require.that(
        taken.size() < Findings.MOST_LEFT_OUT && characters < MOST_CHARACTERS,
        "",
        "The rows to leave out are too many to be kept. Mend their commonest fault, or split the"
            + " file.");
    SheetLines.Spot spot = row.spot();
    Map<String, String> values = new TreeMap<>(row.readable());
    own.forEach(problem -> values.remove(problem.field()));
    for (Column column : request.table().columns()) {
      // The mended row may well come with other fixed values for its unit.
      if (!column.required()
          && request.parameters().containsKey(ReadOptions.VALUE + column.name())) {
        values.remove(column.name());
      }
    }
    taken.add(
        new Taken(
            new ImportResult.LeftOut(
                spot.line(), spot.sheet().isEmpty() ? null : spot.sheet(), field, message),
            own,
            row.headings(),
            cells,
            values));
  }
}
