package org.fleetlife.fleet.history;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.sql.Sql;
import org.postgresql.copy.CopyOut;

/**
 * Reads events by binary COPY. PostgreSQL sends on while Java decodes, and no number passes through
 * text, which for a million events takes longer than the fit.
 */
final class EventStream {
  private static final EventKind[] KINDS = EventKind.values();

  /** No field is null, so each has a fixed place in a row. */
  private static final String SELECT =
      """
      select e.unit_id, e.id, e.date - date '1970-01-01', array_position(array['%s'], e.kind) - 1,
        coalesce(e.meter, 'NaN'), coalesce(e.new_meter, 0), coalesce(e.component_id, 0),
        coalesce(e.restoration = 'renewed', false)
      from event e join unit u on u.id = e.unit_id where e.void_reason is null and
      """
          .formatted(Arrays.stream(KINDS).map(EventKind::code).collect(Collectors.joining("', '")));

  /** A count of fields, then each of the eight behind its length. */
  private static final int ROW_BYTES = 2 + 8 * 4 + (8 + 8 + 4 + 4 + 8 + 8 + 8 + 1);

  private static final Comparator<LoggedEvent> BY_DATE =
      Comparator.comparingInt(LoggedEvent::day).thenComparingLong(LoggedEvent::id);
  private static final int ROWS_PER_BLOCK = 512;
  private static final int SLOT_BYTES = 4 + 8 + 4 + 1 + 8 + 8 + 8 + 1;

  // Rows come in no order. They wait packed, each pointing to its unit's row before it, and become
  // objects unit by unit, so that a unit's events lie together in memory.
  private final List<ByteBuffer> blocks = new ArrayList<>();
  private final long[] unitIds;
  private final int[] lastRow;
  private int rows;

  private EventStream(long[] unitIds) {
    this.unitIds = unitIds;
    lastRow = new int[unitIds.length];
    Arrays.fill(lastRow, -1);
  }

  /** COPY takes no arguments, so the condition may hold ids and dates, and never anyone's text. */
  static EventStream read(Sql sql, String condition, long[] sortedUnitIds) {
    EventStream events = new EventStream(sortedUnitIds);
    sql.copy(
        copy -> {
          CopyOut out = copy.copyOut("copy (" + SELECT + condition + ") to stdout (format binary)");
          try {
            // One row a message. The file's header comes ahead of the first; its end is short.
            for (byte[] message = out.readFromCopy();
                message != null;
                message = out.readFromCopy()) {
              if (message.length >= ROW_BYTES) {
                events.keep(ByteBuffer.wrap(message).position(message.length - ROW_BYTES + 2));
              }
            }
            return out.getHandledRowCount();
          } finally {
            while (out.isActive()) {
              out.readFromCopy();
            }
          }
        });
    return events;
  }

  /** One unit's events, by date. */
  List<LoggedEvent> of(long unitId) {
    List<LoggedEvent> events = new ArrayList<>();
    int row = lastRow[Arrays.binarySearch(unitIds, unitId)];
    while (row >= 0) {
      ByteBuffer slot =
          blocks.get(row / ROWS_PER_BLOCK).position(row % ROWS_PER_BLOCK * SLOT_BYTES);
      row = slot.getInt();
      events.add(
          new LoggedEvent(
              slot.getLong(),
              slot.getInt(),
              KINDS[slot.get()],
              slot.getDouble(),
              slot.getDouble(),
              slot.getLong(),
              slot.get() != 0));
    }
    events.sort(BY_DATE);
    return events;
  }

  private void keep(ByteBuffer row) {
    int unit = Arrays.binarySearch(unitIds, field(row).getLong());
    if (unit < 0) {
      return;
    }
    if (rows % ROWS_PER_BLOCK == 0) {
      blocks.add(ByteBuffer.allocate(ROWS_PER_BLOCK * SLOT_BYTES));
    }
    blocks
        .get(blocks.size() - 1)
        .putInt(lastRow[unit])
        .putLong(field(row).getLong())
        .putInt(field(row).getInt())
        .put((byte) field(row).getInt())
        .putDouble(field(row).getDouble())
        .putDouble(field(row).getDouble())
        .putLong(field(row).getLong())
        .put(field(row).get());
    lastRow[unit] = rows++;
  }

  private static ByteBuffer field(ByteBuffer row) {
    return row.position(row.position() + Integer.BYTES);
  }
}
