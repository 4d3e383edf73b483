package org.fleetlife.exchange.table;

import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.fleetlife.exchange.file.RawRow;
import org.jspecify.annotations.Nullable;

/**
 * A row that need not be sound. A cell is read when it is asked for, and is null if it cannot be.
 */
@API(status = INTERNAL)
public final class LooseRow implements Row {
  /**
   * A column of the file.
   *
   * @param unit what a row of units under the header says of it; or empty
   */
  public record Heading(String header, String unit) {}

  private final RawRow raw;
  private final SheetReading sheet;

  LooseRow(RawRow raw, SheetReading sheet) {
    this.raw = raw;
    this.sheet = sheet;
  }

  /** The file's own columns, after the sheet's name if that is read as a value. */
  public List<Heading> headings() {
    return sheet.headings();
  }

  /** The cells under the {@link #headings} and any beyond, in words that read back the same. */
  public List<String> cells() {
    return IntStream.concat(
            sheet.readsItsName() ? IntStream.of(RawRow.SHEET) : IntStream.empty(),
            IntStream.range(0, raw.width()))
        .mapToObj(raw::spelled)
        .toList();
  }

  /**
   * Whether the line has more cells than the header, so that any of them may be in the wrong place.
   */
  public boolean isShifted() {
    return sheet.isTooWide(raw);
  }

  /** By column, the values that are surely its own, as {@link #plain} text; empty text for none. */
  public Map<String, String> readable() {
    if (isShifted()) {
      return sheet.inPlace(raw);
    }
    Map<String, String> values = new HashMap<>();
    for (Column column : sheet.selection().columns()) {
      values.put(column.name(), requireNonNullElse(plain(column), ""));
    }
    return values;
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
  public @Nullable String text(String column) {
    return sheet.peek(raw, column) instanceof String text ? text : null;
  }

  @Override
  public @Nullable BigDecimal decimal(String column) {
    return sheet.peek(raw, column) instanceof BigDecimal number ? number : null;
  }

  @Override
  public @Nullable LocalDate date(String column) {
    return sheet.peek(raw, column) instanceof LocalDate date ? date : null;
  }
}
