package org.fleetlife.exchange.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.fleetlife.exchange.cell.TimeOfDay;
import org.fleetlife.exchange.file.RawRow;
import org.jspecify.annotations.Nullable;

/** A row whose cells have all been understood. */
final class ParsedRow implements Row {
  private final RawRow raw;
  private final SheetReading sheet;
  private final List<ColumnReader> readers;
  private final @Nullable Object[] values;
  private final String[] units;

  private ParsedRow(RawRow raw, SheetReading sheet, List<ColumnReader> readers) {
    this.raw = raw;
    this.sheet = sheet;
    this.readers = readers;
    values = new Object[readers.size()];
    units = new String[readers.size()];
  }

  /** Null if a cell could not be read; its problem has been noted. */
  static @Nullable Row read(RawRow raw, SheetReading sheet, List<ColumnReader> readers) {
    ParsedRow row = new ParsedRow(raw, sheet, readers);
    boolean sound = true;
    for (int i = 0; i < readers.size(); i++) {
      Object value = readers.get(i).read(raw);
      row.values[i] = value;
      row.units[i] = readers.get(i).unit();
      sound &= !CellReader.UNREADABLE.equals(value) && !CellReader.LEFT_OUT.equals(value);
    }
    return sound ? row : null;
  }

  @Override
  public int line() {
    return raw.line();
  }

  @Override
  public SheetLines.Spot spot() {
    return sheet.spot(raw);
  }

  @Override
  public boolean has(String column) {
    return sheet.position(column) != null;
  }

  @Override
  public @Nullable Row unformatted() {
    return sheet.unformatted(raw);
  }

  @Override
  public @Nullable String text(String column) {
    return (String) value(column);
  }

  @Override
  public @Nullable BigDecimal decimal(String column) {
    return (BigDecimal) value(column);
  }

  @Override
  public @Nullable LocalDate date(String column) {
    return (LocalDate) value(column);
  }

  @Override
  public @Nullable String unit(String column) {
    Integer position = sheet.position(column);
    return position == null || units[position].isEmpty() ? null : units[position];
  }

  @Override
  public @Nullable TimeOfDay time(String column) {
    Integer position = sheet.position(column);
    return position == null ? null : readers.get(position).time(raw);
  }

  @Override
  public boolean isInferred(String column) {
    Integer position = sheet.position(column);
    return position != null && readers.get(position).isInferred(raw);
  }

  private @Nullable Object value(String column) {
    Integer position = sheet.position(column);
    return position == null ? null : values[position];
  }
}
