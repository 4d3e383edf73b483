package org.fleetlife.fleet.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.Restoration;
import org.fleetlife.sql.Sql;
import org.postgresql.copy.CopyOut;

/**
 * Reads events by binary COPY. PostgreSQL sends on while Java decodes, and no number passes through
 * text, which for a million events takes longer than the fit.
 */
final class EventStream {
  private static final EventKind[] KINDS = EventKind.values();

  private static final byte[][] KIND_CODES =
      Arrays.stream(KINDS).map(kind -> kind.code().getBytes(UTF_8)).toArray(byte[][]::new);
  private static final byte[] RENEWED = Restoration.RENEWED.code().getBytes(UTF_8);

  /** Bare columns: any expression here would cost PostgreSQL more than it saves Java. */
  private static final String SELECT =
      "select e.unit_id, e.id, e.date, e.kind, e.meter, e.new_meter, e.component_id,"
          + " e.downtime_hours, e.restoration from ";

  /** The file's header comes in one message with the first row. */
  private static final int HEADER_BYTES = 19;

  /** PostgreSQL counts its days from here. */
  private static final int FIRST_DAY = (int) LocalDate.of(2000, 1, 1).toEpochDay();

  private final long[] unitIds;
  private final EventSorter sorter;
  private List<PackedEvents> events = List.of();
  private byte[] row = {};
  private int at;

  EventStream(long[] sortedUnitIds) {
    unitIds = sortedUnitIds;
    sorter = new EventSorter(unitIds.length);
  }

  /**
   * Keeps the events of its units, and passes over any others. The source is a table {@code e} with
   * the columns of an event. COPY takes no arguments, so it may hold ids and dates, and never
   * anyone's text.
   */
  void read(Sql sql, String source) {
    sql.copy(
        copy -> {
          CopyOut out = copy.copyOut("copy (" + SELECT + source + ") to stdout (format binary)");
          try {
            int start = HEADER_BYTES;
            for (byte[] message = out.readFromCopy();
                message != null;
                message = out.readFromCopy()) {
              keep(message, start);
              start = 0;
            }
            return out.getHandledRowCount();
          } finally {
            while (out.isActive()) {
              out.readFromCopy();
            }
          }
        });
    events = sorter.finish();
  }

  /** One unit's events, by date. */
  List<LoggedEvent> of(long unitId) {
    return events.get(placeOf(unitId));
  }

  /** A row is a count of fields, then each behind its length. The file's end is a count alone. */
  private void keep(byte[] message, int start) {
    row = message;
    at = start + Short.BYTES;
    int unit = at < row.length ? placeOf(nextLong(0)) : -1;
    if (unit >= 0) {
      long id = nextLong(0);
      int day = FIRST_DAY + nextDay();
      EventKind kind = nextKind();
      double meter = Double.longBitsToDouble(nextLong(Double.doubleToRawLongBits(Double.NaN)));
      double newMeter = Double.longBitsToDouble(nextLong(0));
      long component = nextLong(LoggedEvent.WHOLE_UNIT);
      short daysDown = LoggedEvent.wholeDays(Double.longBitsToDouble(nextLong(0)));
      boolean renewed = holds(nextInt(), RENEWED);
      sorter.add(
          unit, new LoggedEvent(id, day, kind, meter, newMeter, component, renewed, daysDown));
    }
  }

  /** The units of one import have ids without gaps, which spares the search. */
  private int placeOf(long unitId) {
    long guess = unitIds.length == 0 ? -1 : unitId - unitIds[0];
    return guess >= 0 && guess < unitIds.length && unitIds[(int) guess] == unitId
        ? (int) guess
        : Arrays.binarySearch(unitIds, unitId);
  }

  private EventKind nextKind() {
    int length = nextInt();
    int kind = 0;
    while (!holds(length, KIND_CODES[kind])) {
      kind++;
    }
    at += length;
    return KINDS[kind];
  }

  private boolean holds(int length, byte[] text) {
    return length == text.length && Arrays.equals(row, at, at + length, text, 0, length);
  }

  private int nextDay() {
    at += Integer.BYTES;
    return nextInt();
  }

  private long nextLong(long ifNull) {
    return nextInt() < 0 ? ifNull : ((long) nextInt() << 32) | Integer.toUnsignedLong(nextInt());
  }

  private int nextInt() {
    at += Integer.BYTES;
    return (row[at - 4] << 24)
        | ((row[at - 3] & 0xff) << 16)
        | ((row[at - 2] & 0xff) << 8)
        | (row[at - 1] & 0xff);
  }
}
