package org.fleetlife.exchange.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.fleetlife.exchange.cell.TimeOfDay;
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

  /** The unit of a number by its usual sign, where its cell, its format or its header names one. */
  default @Nullable String unit(String column) {
    return null;
  }

  /** The time of day that is written with a date. */
  default @Nullable TimeOfDay time(String column) {
    return null;
  }

  /** Whether the value is a sum, is converted by its header, or comes from a merged cell above. */
  default boolean isInferred(String column) {
    return false;
  }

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
