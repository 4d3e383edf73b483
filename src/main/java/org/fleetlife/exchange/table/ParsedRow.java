package org.fleetlife.exchange.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A row whose cells have all been understood. */
final class ParsedRow implements Row {
  private final int line;
  private final Map<String, Integer> positions;
  private final @Nullable Object[] values;

  ParsedRow(int line, Map<String, Integer> positions, @Nullable Object[] values) {
    this.line = line;
    this.positions = positions;
    this.values = values;
  }

  @Override
  public int line() {
    return line;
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

  private @Nullable Object value(String column) {
    Integer position = positions.get(column);
    return position == null ? null : values[position];
  }
}
