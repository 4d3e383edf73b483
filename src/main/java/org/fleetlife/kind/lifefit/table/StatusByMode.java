package org.fleetlife.kind.lifefit.table;

import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.exchange.cell.Words;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.exchange.table.Rows;
import org.fleetlife.exchange.table.derived.DerivedRow;
import org.fleetlife.exchange.table.derived.DerivedRows;
import org.fleetlife.model.Require;

/** Reads a table that has no status, but a column of modes in which survivors have a word too. */
final class StatusByMode {
  static final String NOTE =
      "The table has no status. So each row counts as a failure of its mode, or as suspended where"
          + " the mode is empty or a word such as “Suspended” or “Censored”.";

  private static final Set<String> SURVIVED =
      keys(
          "suspended",
          "suspension",
          "censored",
          "right censored",
          "survived",
          "survivor",
          "running",
          "working",
          "in service",
          "unfailed",
          "not failed",
          "no failure",
          "none",
          "ok",
          "призупинено",
          "без відмови",
          "приостановлено",
          "без отказа");

  /** Each is a survivor in some tables, and the code of a mode in others. */
  private static final Set<String> EITHER = keys("s", "c", "0", "-", "n/a", "na");

  private StatusByMode() {}

  /** The file's rows, each with its status. */
  static Rows of(Rows file) {
    return new DerivedRows(file) {
      @Override
      public void forEach(Consumer<Row> action) {
        file.forEach(row -> action.accept(withStatus(row)));
      }
    };
  }

  private static Row withStatus(Row row) {
    String mode = row.text("mode");
    String key = mode == null ? "" : Words.key(mode);
    Require.that(
        mode == null || !EITHER.contains(key),
        "mode",
        "May be a mode, or may mean that the unit has not failed. Add a status column.");
    return mode == null || SURVIVED.contains(key)
        ? new DerivedRow(row).with("status", LifeTable.SUSPENDED).with("mode", null)
        : new DerivedRow(row).with("status", LifeTable.FAILED);
  }

  private static Set<String> keys(String... words) {
    return Stream.of(words).map(Words::key).collect(Collectors.toSet());
  }
}
