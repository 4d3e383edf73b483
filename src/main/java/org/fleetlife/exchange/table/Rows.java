package org.fleetlife.exchange.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The rows of a table, read one at a time. */
public interface Rows {
  /** The canonical names of the columns that the table has, in its own order. */
  List<String> columns();

  /**
   * Hands over each sound row. A {@code Refusal} from the action is noted against that row's line
   * and reading goes on; at the end, one {@code Refusal} holds every problem found.
   */
  void forEach(Consumer<Row> action);

  /** As above; the rows that a filter or a code leaves out go to the second, unchecked. */
  default void forEach(Consumer<Row> action, Consumer<Row> leftOut) {
    forEach(action);
  }

  /** The unit of a column's numbers by its usual sign, where its header names one; null if not. */
  default @Nullable String unit(String column) {
    return null;
  }

  /** The file's header over a column; empty if it has none. */
  @API(status = INTERNAL)
  default String header(String column) {
    return "";
  }

  /** How the numbers of its lines are told to people. */
  @API(status = INTERNAL)
  default SheetLines lines() {
    return SheetLines.PLAIN;
  }

  /** Whether the {@link #forEach} under way has met a problem, and so will end in a refusal. */
  default boolean hasProblems() {
    return false;
  }

  /** What was assumed or left out, in sentences; known once {@link #forEach} has run. */
  default List<String> warnings() {
    return List.of();
  }
}
