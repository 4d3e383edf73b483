package org.fleetlife.fleet.history;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** In SQL, when the unit {@code u} was watched: for sums over more events than a page can read. */
@API(status = INTERNAL)
public final class WatchedDays {
  /** Whether the event {@code e} lies before the day from which its unit's records are complete. */
  public static final String BEFORE_RECORDS =
      "(u.records_from is not null and e.date < u.records_from)";

  /**
   * The first day; null if nothing tells. Where records begin in mid-life on no stated day, it is
   * that of the first event that is not earlier history.
   */
  public static final String FIRST_DAY =
"""
case when u.records_from is not null then greatest(u.records_from, u.in_service)
else least(
  (select min(date) from event where unit_id = u.id and void_reason is null
    and (meter >= coalesce(u.meter_at_start, 0) or meter is null or kind = 'meter_replaced')),
  case when coalesce(u.meter_at_start, 0) = 0 then u.in_service end) end
""";

  private WatchedDays() {}
}
