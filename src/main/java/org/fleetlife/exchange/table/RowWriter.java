package org.fleetlife.exchange.table;

import org.jspecify.annotations.Nullable;

/** Takes a table row by row, the header first. */
public interface RowWriter {
  /** Numbers are written as numbers, dates as dates, null as an empty cell, the rest as text. */
  void row(@Nullable Object... cells);
}
