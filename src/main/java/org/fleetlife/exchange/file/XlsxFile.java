package org.fleetlife.exchange.file;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.fleetlife.model.Refusal;
import org.jspecify.annotations.Nullable;

/** An xlsx workbook, read as a stream. */
final class XlsxFile implements TableFile {
  /** How the format spells a character that XML cannot hold. */
  private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

  private final ReadableWorkbook workbook;

  XlsxFile(Source source) {
    try {
      XlsxPackage.check(source);
      workbook = source.workbook(new ReadingOptions(true, true));
    } catch (Refusal refusal) {
      throw refusal;
    } catch (IOException | RuntimeException e) {
      throw SheetRow.damaged(e);
    }
  }

  @Override
  public List<Grid> grids() {
    return workbook
        .getSheets()
        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
        .<Grid>map(SheetGrid::new)
        .toList();
  }

  @Override
  public void close() {
    try {
      workbook.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private RawRow read(Row row) {
    SheetRow cells = new SheetRow();
    for (int i = 0; i < Math.min(row.getCellCount(), Limits.COLUMNS + 1); i++) {
      Cell cell = row.getCell(i);
      Object value = cell == null ? null : cell.getValue();
      if (cell == null) {
        cells.add("");
      } else if (cell.getType() == CellType.ERROR) {
        cells.add(SheetValue.error(requireNonNullElse(cell.getRawValue(), "#VALUE!")));
      } else if (value instanceof BigDecimal number) {
        cells.add(
            SheetValue.of(
                number.doubleValue(),
                cell.getFormula() != null,
                requireNonNullElse(cell.getDataFormatId(), 0),
                requireNonNullElse(cell.getDataFormatString(), ""),
                workbook.isDate1904()));
      } else if (value == null && cell.getFormula() != null) {
        // The parser cannot tell a result of empty text from an empty slot for a result.
        cells.add(
            cell.getRawValue() == null
                ? SheetValue.error("=" + cell.getFormula())
                : SheetValue.BLANK_FORMULA);
      } else {
        cells.add(value == null ? "" : unescape(value.toString()));
      }
    }
    return cells.at(row.getRowNum());
  }

  private static String unescape(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private final class SheetGrid implements Grid {
    private final Sheet sheet;

    SheetGrid(Sheet sheet) {
      this.sheet = sheet;
    }

    @Override
    public String name() {
      return requireNonNullElse(sheet.getName(), "");
    }

    @Override
    public Cursor open() {
      try {
        return new SheetCursor(sheet.openStream());
      } catch (IOException | RuntimeException e) {
        throw SheetRow.damaged(e);
      }
    }
  }

  private final class SheetCursor implements Grid.Cursor {
    private final Stream<Row> stream;
    private final Iterator<Row> rows;
    private int count;

    SheetCursor(Stream<Row> stream) {
      this.stream = stream;
      rows = stream.iterator();
    }

    @Override
    public @Nullable RawRow next() {
      if (count++ > Limits.LINES) {
        throw Limits.tooManyLines();
      }
      try {
        return rows.hasNext() ? read(rows.next()) : null;
      } catch (RuntimeException e) {
        throw SheetRow.damaged(e);
      }
    }

    @Override
    public void close() {
      stream.close();
    }
  }
}
