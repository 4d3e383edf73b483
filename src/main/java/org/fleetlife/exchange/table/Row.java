package org.fleetlife.exchange.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Objects;
import org.apiguardian.api.API;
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

  /** Where a person finds the row. Its {@link #line} is unique also across sheets. */
  @API(status = INTERNAL)
  default SheetLines.Spot spot() {
    return new SheetLines.Spot("", line());
  }

  /**
   * Whether the file has this column or a fixed value for it, so that an empty cell says "none".
   */
  @API(status = INTERNAL)
  default boolean has(String column) {
    return true;
  }

  /**
   * The row with what a web page hides and without the words of its cells' formats, which is how
   * earlier versions stored it; null if that makes no difference.
   */
  @API(status = INTERNAL)
  default @Nullable Row unformatted() {
    return null;
  }

  default @Nullable Double number(String column) {
    BigDecimal value = decimal(column);
    return value == null ? null : value.doubleValue();
  }

  /** A cell as text that does not depend on how the file spelled it; null if it is empty. */
  @API(status = INTERNAL)
  default @Nullable String plain(Column column) {
    return switch (column.type()) {
      case NUMBER -> {
        BigDecimal number = decimal(column.name());
        yield number == null ? null : number.stripTrailingZeros().toPlainString();
      }
      case DATE -> Objects.toString(date(column.name()), null);
      case TEXT, CHOICE -> text(column.name());
    };
  }

  default String requiredText(String column) {
    return Require.given(column, text(column));
  }

  default double requiredNumber(String column) {
    return Require.given(column, number(column));
  }
}
