package org.fleetlife.exchange.load;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Adds the rows that a table does not have yet. Equal rows are counted: where the table has two and
 * the file three, one is added. A record that was imported and then corrected or voided still
 * stands for the row that it came from, so last month's file does not bring a mistake back.
 */
final class Appender {
  /** Stored rows are fetched for this many neighbouring owners at once. */
  private static final int OWNERS_PER_FETCH = 256;

  private final Batch batch;
  private final String query;
  private final int width;
  private final CopyBuffer buffer;
  private final Map<Long, RowKeys> keys = new HashMap<>();
  private final Set<Long> fetched = new HashSet<>();
  private final Set<Long> ownersWithRecords = new HashSet<>();

  /** The rows behind records that no longer say what was imported. */
  private final RowKeys revised = new RowKeys();

  private UnaryOperator<@Nullable Object[]> comparable = UnaryOperator.identity();
  private boolean writesInVain = true;

  Appender(Batch batch, String table, List<String> columns) {
    this.batch = batch;
    String names = String.join(", ", columns);
    width = columns.size();
    query =
        "select %s, import_key, void_reason is null from %s where %s between ? and ? and (void_reason is null or import_key is not null)"
            .formatted(names, table, columns.get(0));
    buffer = new CopyBuffer(batch.sql(), table, names + ", import_id, import_key");
  }

  /**
   * Stores and counts a row unless the table has it, and says whether it is new. Values are
   * numbers, dates, texts, booleans or null, in the order of the columns.
   */
  boolean add(int line, @Nullable Object... values) {
    RowKeys known = keysOf(((Number) requireNonNull(values[0])).longValue());
    long key = RowKeys.hash(comparable.apply(values));
    boolean repeat = known.repeats(key);
    if (known.takeStored(key) || takeRevised(line, key)) {
      batch.unchanged();
      return false;
    }
    if (repeat) {
      batch.warn(
          line,
          "Rows that repeat an earlier row of the file are kept, each as a record of its own.");
    }
    batch.created();
    if (writesInVain || !batch.isDoomed()) {
      for (Object value : values) {
        buffer.cell(value);
      }
      buffer.endRow(batch.id(), key);
      if (buffer.isFull()) {
        flush();
      }
    }
    return true;
  }

  /** Sets a form, applied to both sides, in which rows that mean the same are equal. */
  void compareAs(UnaryOperator<@Nullable Object[]> form) {
    comparable = form;
  }

  /** Spares the database the rows of a preview, for a table that never reads its own rows back. */
  void writeOnlyToKeep() {
    writesInVain = false;
  }

  boolean hadRecords(long owner) {
    return ownersWithRecords.contains(owner);
  }

  void flush() {
    batch.catalog().flush();
    buffer.flush();
  }

  private boolean takeRevised(int line, long key) {
    if (!revised.takeStored(key)) {
      return false;
    }
    batch.warn(
        line,
        "Rows that were imported before, and corrected or voided since, are not added again.");
    return true;
  }

  private RowKeys keysOf(long owner) {
    long first = owner - owner % OWNERS_PER_FETCH;
    if (!keys.containsKey(owner) && fetched.add(first)) {
      batch.sql().stream(query, this::noteStored, first, first + OWNERS_PER_FETCH - 1);
    }
    return keys.computeIfAbsent(owner, id -> new RowKeys());
  }

  private void noteStored(ResultSet row) throws SQLException {
    @Nullable Object[] values = new Object[width];
    for (int i = 0; i < width; i++) {
      values[i] = Exporter.value(row, i + 1);
    }
    long then = row.getLong(width + 1);
    long now = row.getBoolean(width + 2) ? RowKeys.hash(comparable.apply(values)) : 0;
    if (now != 0) {
      ownersWithRecords.add(row.getLong(1));
      keys.computeIfAbsent(row.getLong(1), id -> new RowKeys()).addStored(now);
    }
    if (then != 0 && then != now) {
      revised.addStored(then);
    }
  }
}
