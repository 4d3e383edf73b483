package org.fleetlife.exchange;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.fleetlife.exchange.load.ImportResult;
import org.fleetlife.exchange.table.RowWriter;
import org.fleetlife.exchange.table.SheetLines;
import org.fleetlife.model.Problem;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Table;
import org.fleetlife.web.Texts;

/** Groups a file's bad rows by what is wrong with them. */
final class Causes {
  private static final int SHOWN = 50;
  private static final int LINES_NAMED = 3;

  /** What differs between messages of one cause: quotations and figures. A sheet's name stays. */
  private static final Pattern PARTICULARS =
      Pattern.compile("(^Sheet “[^”]*”)|“[^”]*”|[^\\s“]*\\d\\S*");

  private Causes() {}

  /** The commonest first, each in the words for its first row. A line of 0 stands for none. */
  static Table table(List<ImportResult.LeftOut> rows) {
    Map<List<String>, List<ImportResult.LeftOut>> groups = new LinkedHashMap<>();
    for (ImportResult.LeftOut row : rows) {
      String cause = PARTICULARS.matcher(row.message()).replaceAll("$1");
      groups.computeIfAbsent(List.of(row.field(), cause), key -> new ArrayList<>()).add(row);
    }
    return Table.of(
            "",
            List.of("Rows", "Column", "Problem", "Lines"),
            groups.values().stream()
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .limit(SHOWN)
                .map(Causes::cells)
                .toList())
        .withNote(groups.size() > SHOWN ? "The download has the rest." : "");
  }

  static List<ImportResult.LeftOut> of(List<Problem> problems) {
    return problems.stream()
        .map(
            problem ->
                new ImportResult.LeftOut(
                    requireNonNullElse(problem.line(), 0),
                    null,
                    problem.field(),
                    problem.message()))
        .toList();
  }

  /** Each row's line and problem, for a download. */
  static void write(List<ImportResult.LeftOut> rows, RowWriter out) {
    out.row("line", "column", "problem");
    for (ImportResult.LeftOut row : rows) {
      out.row(
          row.line() == 0 ? null : row.sheet() == null ? row.line() : place(row),
          row.field(),
          row.message());
    }
  }

  private static List<Cell> cells(List<ImportResult.LeftOut> group) {
    ImportResult.LeftOut first = group.get(0);
    boolean alike = group.stream().allMatch(row -> row.message().equals(first.message()));
    List<String> lines = group.stream().filter(row -> row.line() > 0).map(Causes::place).toList();
    return List.of(
        lines.isEmpty() ? Cell.text("") : Cell.count(lines.size()),
        Cell.text(first.field()),
        Cell.text(alike ? first.message() : "For example: " + first.message()),
        Cell.text(Texts.firstOf(lines.size(), lines.stream().limit(LINES_NAMED).toList())));
  }

  private static String place(ImportResult.LeftOut row) {
    return new SheetLines.Spot(requireNonNullElse(row.sheet(), ""), row.line()).toString();
  }
}
