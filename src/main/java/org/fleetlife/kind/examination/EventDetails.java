package org.fleetlife.kind.examination;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apiguardian.api.API;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.sql.Sql;
import org.jspecify.annotations.Nullable;

/**
 * What a log leaves out of memory: the cost of each event, how it was found, and each unit's batch.
 */
@API(status = INTERNAL)
public final class EventDetails {
  private final Map<Long, String> batches = new HashMap<>();
  private final Set<Long> foundAtCheck = new HashSet<>();
  private final long[] ids;
  private final double[] costs;

  /** Knows nothing, for work that needs no cost. */
  public EventDetails() {
    ids = new long[0];
    costs = new double[0];
  }

  /** For the log's units, whatever the component. */
  public EventDetails(Sql sql, FleetLog log) {
    Object units = log.units().stream().mapToLong(UnitLog::id).toArray();
    sql.stream(
        "select id, batch from unit where id = any (?) and batch is not null",
        row -> batches.put(row.getLong(1), row.getString(2)),
        units);
    LongStream.Builder found = LongStream.builder();
    DoubleStream.Builder amounts = DoubleStream.builder();
    sql.stream(
        "select id, coalesce(cost::float8, 'NaN'), found = 'at_check' from event where unit_id ="
            + " any (?) and void_reason is null and (cost is not null or found = 'at_check')",
        row -> {
          found.add(row.getLong(1));
          amounts.add(row.getDouble(2));
          if (row.getBoolean(3)) {
            foundAtCheck.add(row.getLong(1));
          }
        },
        units);
    long[] unsorted = found.build().toArray();
    double[] read = amounts.build().toArray();
    ids = Arrays.stream(unsorted).sorted().toArray();
    costs = new double[ids.length];
    IntStream.range(0, ids.length)
        .forEach(i -> costs[Arrays.binarySearch(ids, unsorted[i])] = read[i]);
  }

  /** NaN where none is on record. */
  public double cost(long event) {
    int at = Arrays.binarySearch(ids, event);
    return at < 0 ? Double.NaN : costs[at];
  }

  public @Nullable String batch(long unit) {
    return batches.get(unit);
  }

  boolean foundAtCheck(long event) {
    return !foundAtCheck.isEmpty() && foundAtCheck.contains(event);
  }
}
