package org.fleetlife.exchange.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.fleetlife.model.Require;
import org.jspecify.annotations.Nullable;

/** A data row, by canonical column name. An empty cell or an absent column gives null. */
public interface Row {
  /** The line of the file on which the row starts, from 1. */
  int line();

  /** A text cell, or the canonical value of a choice. */
  @Nullable String text(String column);

  @Nullable BigDecimal decimal(String column);

  @Nullable LocalDate date(String column);

  default @Nullable Double number(String column) {
    BigDecimal value = decimal(column);
    return value == null ? null : value.doubleValue();
  }

  default String requiredText(String column) {
    return Require.given(column, text(column));
  }

  default double requiredNumber(String column) {
    return Require.given(column, number(column));
  }
}
