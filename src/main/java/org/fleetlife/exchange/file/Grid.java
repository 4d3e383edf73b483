package org.fleetlife.exchange.file;

import org.jspecify.annotations.Nullable;

/** One way to see a file as rows of cells: a sheet, or text split at one separator. */
public interface Grid {
  /** The sheet's name, or the separator. */
  String name();

  /** Starts at the first row. Several cursors may be open at once. */
  Cursor open();

  /** Reads rows in order. A damaged file gives a {@code Refusal}. */
  interface Cursor extends AutoCloseable {
    /** The next row, or null after the last. */
    @Nullable RawRow next();

    @Override
    void close();
  }
}
