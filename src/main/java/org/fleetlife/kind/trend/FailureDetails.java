package org.fleetlife.kind.trend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.history.ScopedFailures;
import org.fleetlife.fleet.modes.ModeList;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.Where;

/** What the records say of each failure in a scope. A million may be held, so no map is used. */
final class FailureDetails {
  private final List<TrendInput.FailureDetail> details = new ArrayList<>();
  private final long[] ids;

  FailureDetails(Sql sql, RecordScope scope) {
    Where where = ScopedFailures.where(sql, scope);
    ModeList modes = ModeList.of(sql, scope.type().id());
    LongStream.Builder rising = LongStream.builder();
    Map<String, String> names = new HashMap<>();
    sql.stream(
        "select e.id, c.name, e.failure_mode, e.downtime_hours, e.cost"
            + ScopedFailures.FROM
            + where.sql()
            + "order by e.id",
        row -> {
          rising.add(row.getLong(1));
          details.add(
              new TrendInput.FailureDetail(
                  names.computeIfAbsent(row.getString(2), name -> name),
                  row.getString(3) == null ? null : modes.name(row.getString(3)),
                  Sql.nullableDouble(row, 4),
                  row.getBigDecimal(5)));
        },
        where.arguments());
    ids = rising.build().toArray();
  }

  TrendInput.FailureDetail of(long eventId) {
    int found = Arrays.binarySearch(ids, eventId);
    return found < 0 ? TrendInput.FailureDetail.NONE : details.get(found);
  }
}
