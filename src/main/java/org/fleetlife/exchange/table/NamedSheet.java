package org.fleetlife.exchange.table;

import org.fleetlife.exchange.file.Grid;
import org.fleetlife.exchange.file.RawRow;
import org.fleetlife.model.Require;
import org.jspecify.annotations.Nullable;

/**
 * A sheet whose rows know its name.
 *
 * @param offset what is added to the number of each line; see {@link SheetLines}
 */
record NamedSheet(Grid sheet, int offset) implements Grid {
  @Override
  public String name() {
    return sheet.name();
  }

  @Override
  public Cursor open() {
    Cursor rows = sheet.open();
    String name = name().isBlank() ? "?" : name().strip();
    return new Cursor() {
      @Override
      public @Nullable RawRow next() {
        RawRow row = rows.next();
        if (row == null) {
          return null;
        }
        Require.that(
            row.line() >= 0 && row.line() < SheetLines.LINES_PER_SHEET,
            "",
            "A sheet has more rows than a spreadsheet can hold. Save it as CSV.");
        return row.on(name, offset + row.line());
      }

      @Override
      public void close() {
        rows.close();
      }
    };
  }
}
