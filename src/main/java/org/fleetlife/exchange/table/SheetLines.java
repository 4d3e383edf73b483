package org.fleetlife.exchange.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.fleetlife.exchange.cell.Words;
import org.fleetlife.model.Problem;

/**
 * Numbers the lines of several sheets that are read as one table, so that no two rows share a
 * number, and turns those numbers back into what a person finds in the file.
 *
 * @param sheets their names; none where one sheet or a text is read
 */
@API(status = INTERNAL)
public record SheetLines(List<String> sheets) {
  public static final SheetLines PLAIN = new SheetLines(List.of());

  /** Twice the rows that a sheet can have. */
  static final int LINES_PER_SHEET = 1 << 21;

  static final int MOST_SHEETS = 1_000;

  /** A line of a sheet, whose name is empty unless several are read. */
  public record Spot(String sheet, int line) {
    @Override
    public String toString() {
      return sheet.isEmpty() ? String.valueOf(line) : line + " of " + Words.quote(sheet);
    }
  }

  public Spot spot(int number) {
    return sheets.isEmpty()
        ? new Spot("", number)
        : new Spot(sheets.get(number / LINES_PER_SHEET), number % LINES_PER_SHEET);
  }

  /** The problems with the lines of their own sheets, which their messages then name. */
  public List<Problem> locate(List<Problem> problems) {
    return sheets.isEmpty() ? problems : problems.stream().map(this::locate).toList();
  }

  private Problem locate(Problem problem) {
    Integer number = problem.line();
    if (number == null || Findings.isStop(problem)) {
      return new Problem(problem.field(), problem.message());
    }
    Spot spot = spot(number);
    return new Problem(
        problem.field(),
        "Sheet " + Words.quote(spot.sheet()) + ": " + problem.message(),
        spot.line());
  }
}
