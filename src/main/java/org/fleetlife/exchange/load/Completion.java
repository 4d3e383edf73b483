package org.fleetlife.exchange.load;

import java.util.ArrayList;
import java.util.List;
import org.fleetlife.model.Require;
import org.jspecify.annotations.Nullable;

/**
 * Sets a row beside the record of the same name. The row may fill what the record lacks, but never
 * overrules it: a correction needs a person and a reason.
 */
public final class Completion {
  private final Batch batch;
  private final int line;
  private final boolean repeated;
  private final List<Object> filled = new ArrayList<>();

  /** {@code repeated}: an earlier row of the file has the same name. */
  public Completion(Batch batch, int line, boolean repeated) {
    this.batch = batch;
    this.line = line;
    this.repeated = repeated;
    if (repeated) {
      batch.warn(line, "Rows that repeat the name of an earlier row make no second record.");
    }
  }

  /** The value that the record is to have. */
  public <T> @Nullable T take(
      String column, String storedAs, @Nullable T stored, @Nullable T given) {
    if (stored == null && given != null) {
      filled.addAll(List.of(storedAs, given));
      return given;
    }
    if (given != null && !given.equals(stored)) {
      Require.that(
          !repeated,
          column,
          "An earlier row or the record of the same name has another value. Keep one row.");
      batch.warn(
          line,
          "The "
              + column
              + " differs from the record's, which is kept. To change it, correct the record.");
    }
    return stored;
  }

  /** Stores and counts the row, and says whether it changed the record. */
  boolean save(String table, long id) {
    if (filled.isEmpty()) {
      batch.unchanged();
      return false;
    }
    batch.update(table, id, filled.toArray());
    batch.updated();
    return true;
  }
}
