package org.fleetlife.exchange.table;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.io.function.Uncheck;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.fleetlife.web.Coded;
import org.jspecify.annotations.Nullable;

/**
 * Writes a workbook as a stream, with real numbers and dates; text never becomes a formula. The
 * first row of each sheet is its header. Closing it closes the stream.
 */
public final class XlsxRowWriter implements RowWriter, AutoCloseable {
  /** What a sheet holds. A longer table goes on in another sheet, under the same header. */
  public static final int SHEET_ROWS = 1_048_576;

  private static final int CELL_CHARACTERS = 32_767;
  private static final int ROWS_IN_MEMORY = 1_000;

  /** What XML would drop or alter, and text that only looks like the escape for it. */
  private static final Pattern ESCAPED =
      Pattern.compile("[\\x00-\\x08\\x0b-\\x1f]|_(?=x[0-9A-Fa-f]{4}_)");

  private final OutputStream out;
  private final Workbook workbook;
  private @Nullable Worksheet sheet;
  private String name = "Data";
  private @Nullable Object[] header = {};
  private int row;

  public XlsxRowWriter(OutputStream out) {
    this.out = out;
    workbook = new Workbook(out, "Fleetlife", "1.0");
  }

  /** Ends the sheet being written, if any, and starts one. The name is made fit and unique. */
  public XlsxRowWriter sheet(String title) {
    if (sheet != null) {
      Uncheck.run(sheet::finish);
    }
    name = title.replaceAll("[\\p{Cntrl}/\\\\?*\\[\\]:']", " ").strip();
    sheet = workbook.newWorksheet(name.isEmpty() ? "Data" : name);
    row = 0;
    return this;
  }

  @Override
  public void row(@Nullable Object... cells) {
    if (sheet == null) {
      sheet(name);
    } else if (row == SHEET_ROWS) {
      sheet(name).row(header);
    }
    Worksheet current = requireNonNull(sheet);
    for (int column = 0; column < cells.length; column++) {
      write(current, column, cells[column]);
      if (row == 0) {
        current.style(0, column).bold().set();
      }
    }
    if (row == 0) {
      header = cells.clone();
      current.freezePane(0, 1);
    }
    if (++row % ROWS_IN_MEMORY == 0) {
      Uncheck.run(current::flush);
    }
  }

  @Override
  public void close() {
    try (out) {
      if (sheet == null) {
        sheet(name);
      }
      workbook.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void write(Worksheet to, int column, @Nullable Object cell) {
    if (cell instanceof Number number) {
      if (Double.isFinite(number.doubleValue())) {
        to.value(row, column, number);
      }
    } else if (cell instanceof LocalDate date) {
      to.value(row, column, date);
      to.style(row, column).format("yyyy-mm-dd").set();
      if (row < ROWS_IN_MEMORY) {
        to.width(column, 12);
      }
    } else if (cell != null) {
      String text = escape(cell instanceof Coded coded ? coded.code() : cell.toString());
      // Shared texts stay in memory until the end; the first rows use them to size the columns.
      if (row < ROWS_IN_MEMORY) {
        to.value(row, column, text);
      } else {
        to.inlineString(row, column, text);
      }
    }
  }

  private static String escape(String text) {
    return ESCAPED
        .matcher(text.substring(0, Math.min(text.length(), CELL_CHARACTERS)))
        .replaceAll(found -> String.format(Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
  }
}
