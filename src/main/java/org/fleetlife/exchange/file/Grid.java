package org.fleetlife.exchange.file;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One way to see a file as rows of cells: a sheet, or text split at one separator. */
public interface Grid {
  /** The sheet's name, or the separator. */
  String name();

  /** Starts at the first row. Several cursors may be open at once. */
  Cursor open();

  /** Shows the rows to a test until it holds for one, and says whether it did. */
  @API(status = INTERNAL)
  default boolean anyRow(Predicate<RawRow> test) {
    try (Cursor cursor = open()) {
      for (RawRow row = cursor.next(); row != null; row = cursor.next()) {
        if (test.test(row)) {
          return true;
        }
      }
      return false;
    }
  }

  /** Reads rows in order. A damaged file gives a {@code Refusal}. */
  interface Cursor extends AutoCloseable {
    /** The next row, or null after the last. */
    @Nullable RawRow next();

    @Override
    void close();
  }
}
