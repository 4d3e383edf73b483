package org.fleetlife.fleet.history;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.fleetlife.sql.Sql;
import org.jspecify.annotations.Nullable;

/**
 * A unit's leaving a site. The events of that day, and the usage up to them, belong to that site.
 *
 * @param day an epoch day
 * @param siteId null where it had none
 */
@API(status = INTERNAL)
public record Departure(int day, @Nullable Long siteId) {
  /** In SQL, the site of the unit {@code u} on a date; null where it had none. */
  public static String siteOn(String date) {
    return """
    case when u.id in (select unit_id from unit_move where void_reason is null)
      then nullif(coalesce((select coalesce(m.from_site_id, 0) from unit_move m
        where m.unit_id = u.id and m.void_reason is null and m.date >= %s
        order by m.date, m.id limit 1), u.site_id), 0)
      else u.site_id end
    """
        .formatted(date);
  }

  /** In SQL, whether the unit {@code u} is or ever was at a site. */
  public static String everAt(long siteId) {
    return "(u.site_id = %1$d or u.id in (select unit_id from unit_move where void_reason is null and from_site_id = %1$d))"
        .formatted(siteId);
  }

  /** Those of the units that a condition on {@code u} chooses, by the unit's id and in order. */
  static Map<Long, List<Departure>> read(Sql sql, String chosen) {
    return sql
        .list(
            "select m.unit_id, m.date - date 'epoch', m.from_site_id from unit_move m join unit u"
                + " on u.id = m.unit_id where m.void_reason is null and "
                + chosen
                + " order by m.date, m.id",
            row ->
                Map.entry(
                    row.getLong(1), new Departure(row.getInt(2), row.getObject(3, Long.class))))
        .stream()
        .collect(
            Collectors.groupingBy(
                Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
  }
}
