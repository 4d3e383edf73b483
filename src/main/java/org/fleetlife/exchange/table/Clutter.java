package org.fleetlife.exchange.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fleetlife.exchange.cell.Measures;
import org.fleetlife.exchange.cell.NumberText;
import org.fleetlife.exchange.file.RawRow;
import org.jspecify.annotations.Nullable;

/** Knows the rows below a header that hold no data. */
final class Clutter {
  private static final String TOTALS =
      "(?iu)(?:grand |sub-?"
          + " ?)?(?:totals?|sum|average|итого|всего|итог|разом|усього|всього|підсумок)";
  private static final Pattern TOTAL = Pattern.compile(TOTALS + "\\s*:?");
  private static final Pattern TOTAL_OF = Pattern.compile(TOTALS + "[\\s:].*|.* " + TOTALS + ":?");
  private static final Pattern DATE_FORMAT =
      Pattern.compile("(?iu)[dmyдмгр]{2,4}([-./][dmyдмгр]{2,4}){1,2}|-");
  private static final int LONGEST_LABEL = 80;

  private final Layout layout;
  private final List<Column> columns;
  private final String firstHeader;
  private final @Nullable RawRow units;

  Clutter(Layout layout, List<Column> columns) {
    this.layout = layout;
    this.columns = columns;
    firstHeader = layout.header().filled().get(0);
    units = layout.sample().stream().limit(1).filter(this::isUnits).findFirst().orElse(null);
  }

  /** The unit that a row of units under the header gives to a cell, if there is one. */
  Optional<String> unit(int cell) {
    return Optional.ofNullable(units).map(row -> Measures.unit(unbracketed(row, cell)));
  }

  private static String unbracketed(RawRow row, int cell) {
    return row.text(cell).replaceAll("^[(\\[]|[)\\]]$", "");
  }

  /** Why a row that is not blank is left out, as a sentence; null if it is data. */
  @Nullable String reason(RawRow row) {
    int first = row.firstFilled();
    String label = row.text(first);
    if (label.equals(firstHeader) && row.filled().equals(layout.header().filled())) {
      return "A repeated header is left out.";
    }
    if ((label.startsWith("# ") || label.startsWith("```")) && row.filled().size() == 1) {
      return "A comment is left out.";
    }
    if (units != null && row.line() == units.line()) {
      return "A row of units is left out.";
    }
    return isTotal(row, first, label) ? "A row of totals is left out." : null;
  }

  /** A label and figures. "Total North" may be a name, so it counts only where no name could be. */
  private boolean isTotal(RawRow row, int first, String label) {
    if (label.length() > LONGEST_LABEL || !mayBeTotal(label)) {
      return false;
    }
    boolean labelled =
        TOTAL.matcher(label).matches()
            || (TOTAL_OF.matcher(label).matches() && !couldBeData(row, first));
    return labelled
        && row.filled().stream()
            .skip(1)
            .noneMatch(text -> NumberText.parse(text).readings().isEmpty());
  }

  /** Spares nearly every row the patterns: each word for a total has three letters in a row. */
  private static boolean mayBeTotal(String label) {
    int run = 0;
    for (int i = 0; i < label.length() && run < 3; i++) {
      run = Character.isLetter(label.charAt(i)) ? run + 1 : 0;
    }
    return run == 3;
  }

  private boolean couldBeData(RawRow row, int labelCell) {
    for (Column column : columns) {
      Integer cell = layout.cells().get(column.name());
      if (cell != null
          && (cell == labelCell
              ? column.type() != Column.Type.TEXT
              : column.isNeededBeside(layout.cells().keySet()) && row.text(cell).isEmpty())) {
        return false;
      }
    }
    return true;
  }

  private boolean isUnits(RawRow row) {
    boolean underNumbers = false;
    for (Column column : columns) {
      Integer cell = layout.cells().get(column.name());
      String text =
          cell == null || cell == RawRow.SHEET || row.isCopy(cell) ? "" : unbracketed(row, cell);
      String unit = Measures.unit(text);
      if (unit != null) {
        underNumbers |= column.type() == Column.Type.NUMBER;
      } else if (!text.isEmpty() && !DATE_FORMAT.matcher(text).matches()) {
        return false;
      }
    }
    return underNumbers;
  }
}
