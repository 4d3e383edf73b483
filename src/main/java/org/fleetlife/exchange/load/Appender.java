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
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Adds the rows that a table does not have yet. Equal rows are counted: where the table has two and
 * the file three, one is added. A record that was imported and then corrected or voided still
 * stands for the row that it came from, so last month's file does not bring a mistake back.
 */
public final class Appender {
  static final String REVISED =
      "Rows that were imported before, and corrected or voided since, are not added again.";

  /** Stored rows are fetched for this many neighbouring owners at once. */
  public static final int OWNERS_PER_FETCH = 256;

  private final Batch batch;
  private final String select;
  private final String owner;
  private final int width;
  private final int labels;
  private final CopyBuffer buffer;
  private final Map<Long, RowKeys> keys = new HashMap<>();
  private final Set<Long> fetched = new HashSet<>();
  private final Set<Long> ownersWithRecords = new HashSet<>();

  /** The rows behind records that no longer say what was imported, whoever owns them now. */
  private @Nullable RowKeys revised;

  private UnaryOperator<@Nullable Object[]> comparable = UnaryOperator.identity();
  private boolean writesInVain = true;

  /** {@code labels}: further columns, which {@link #addNew} fills and which are not compared. */
  Appender(Batch batch, String table, List<String> columns, List<String> labels) {
    this.batch = batch;
    String names = String.join(", ", columns);
    width = columns.size();
    this.labels = labels.size();
    owner = columns.get(0);
    select = "select %s, import_key, void_reason is null from %s where ".formatted(names, table);
    String further = labels.stream().map(label -> ", " + label).collect(Collectors.joining());
    buffer = new CopyBuffer(batch.sql(), table, names + further + ", import_id, import_key");
  }

  /**
   * Stores and counts a row unless the table has it, and says whether it is new. Values are
   * numbers, dates, texts, booleans or null, in the order of the columns.
   */
  public boolean add(int line, @Nullable Object... values) {
    RowKeys known = keysOf(ownerOf(values));
    long key = key(values);
    boolean repeat = known.repeats(key);
    if (known.takeStored(key)) {
      batch.unchanged();
      return false;
    }
    if (revised().takeStored(key)) {
      batch.passOver(line, REVISED);
      return false;
    }
    addNew(line, repeat, key, values, new Object[labels]);
    return true;
  }

  /** Stores and counts a row that is known to be new. {@code repeat}: the file has had its like. */
  public void addNew(
      int line, boolean repeat, long key, @Nullable Object[] values, @Nullable Object... labelled) {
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
      for (Object value : labelled) {
        buffer.cell(value);
      }
      buffer.endRow(batch.id(), key);
      if (buffer.isFull()) {
        batch.catalog().flush();
        buffer.send();
      }
    }
  }

  /** Uses up a stored record that says this, or that was imported as this, if any is left. */
  public boolean claim(long ownerId, long key) {
    return keysOf(ownerId).takeStored(key) || revised().takeStored(key);
  }

  /** Whether a record is left that {@link #add} would take this row for. */
  public boolean has(@Nullable Object[] values) {
    return keysOf(ownerOf(values)).hasStored(key(values)) || revised().hasStored(key(values));
  }

  public long key(@Nullable Object[] values) {
    return RowKeys.hash(comparable.apply(values));
  }

  /** Sets a form, applied to both sides, in which rows that mean the same are equal. */
  public void compareAs(UnaryOperator<@Nullable Object[]> form) {
    comparable = form;
  }

  /** Spares the database the rows of a preview, for a table that never reads its own rows back. */
  public void writeOnlyToKeep() {
    writesInVain = false;
  }

  public boolean hadRecords(long ownerId) {
    return ownersWithRecords.contains(ownerId);
  }

  public void flush() {
    batch.catalog().flush();
    buffer.flush();
  }

  void awaitSent() {
    buffer.await();
  }

  /** The values in a query's first columns, which are this table's. */
  public @Nullable Object[] values(ResultSet row) throws SQLException {
    return Exporter.values(row, width);
  }

  private static long ownerOf(@Nullable Object[] values) {
    return ((Number) requireNonNull(values[0])).longValue();
  }

  private RowKeys revised() {
    if (revised == null) {
      RowKeys found = new RowKeys();
      batch.sql().stream(
          select + "version > 0 and import_key is not null",
          row -> {
            long then = row.getLong(width + 1);
            if (!row.getBoolean(width + 2) || then != key(values(row))) {
              found.addStored(then);
            }
          });
      revised = found;
    }
    return revised;
  }

  private RowKeys keysOf(long ownerId) {
    long first = ownerId - ownerId % OWNERS_PER_FETCH;
    if (!keys.containsKey(ownerId) && fetched.add(first)) {
      batch.sql().stream(
          select
              + owner
              + " between ? and ? and void_reason is null and import_id is distinct from ?",
          row -> {
            ownersWithRecords.add(row.getLong(1));
            keys.computeIfAbsent(row.getLong(1), id -> new RowKeys()).addStored(key(values(row)));
          },
          first,
          first + OWNERS_PER_FETCH - 1,
          batch.id());
    }
    return keys.computeIfAbsent(ownerId, id -> new RowKeys());
  }
}
