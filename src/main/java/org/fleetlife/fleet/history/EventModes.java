package org.fleetlife.fleet.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.fleetlife.fleet.modes.ModeList;
import org.fleetlife.sql.Sql;
import org.jspecify.annotations.Nullable;

/** The mode of each failure of a type that names one. A million may be held, so no map is used. */
public final class EventModes {
  private final ModeList list;
  private final long[] ids;
  private final List<String> names = new ArrayList<>();

  EventModes(Sql sql, long typeId, ModeList list) {
    this.list = list;
    LongStream.Builder rising = LongStream.builder();
    sql.stream(
        "select e.id, e.failure_mode" + ModeList.NAMED_FAILURES + "order by e.id",
        row -> {
          rising.add(row.getLong(1));
          names.add(list.name(row.getString(2)));
        },
        typeId);
    ids = rising.build().toArray();
  }

  public boolean isEmpty() {
    return ids.length == 0;
  }

  public @Nullable String of(long eventId) {
    int found = Arrays.binarySearch(ids, eventId);
    return found < 0 ? null : names.get(found);
  }

  boolean has(long eventId, String mode) {
    return list.name(mode).equals(of(eventId));
  }
}
