package org.fleetlife.exchange.table.derived;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.apiguardian.api.API;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.exchange.table.SheetLines;
import org.jspecify.annotations.Nullable;

/** A row with values that were worked out from its cells, over those of the same name. */
public final class DerivedRow implements Row {
  private final Row row;
  private final Map<String, @Nullable Object> values = new HashMap<>();

  public DerivedRow(Row row) {
    this.row = row;
  }

  /** Sets a text or a decimal; null empties the cell. */
  public DerivedRow with(String column, @Nullable Object value) {
    values.put(column, value);
    return this;
  }

  @Override
  public int line() {
    return row.line();
  }

  @Override
  @API(status = INTERNAL)
  public SheetLines.Spot spot() {
    return row.spot();
  }

  @Override
  public @Nullable String text(String column) {
    return values.containsKey(column) ? (String) values.get(column) : row.text(column);
  }

  @Override
  public @Nullable BigDecimal decimal(String column) {
    return values.containsKey(column) ? (BigDecimal) values.get(column) : row.decimal(column);
  }

  @Override
  public @Nullable LocalDate date(String column) {
    return row.date(column);
  }
}
