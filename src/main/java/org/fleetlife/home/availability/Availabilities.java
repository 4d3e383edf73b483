package org.fleetlife.home.availability;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Collectors;
import org.fleetlife.fleet.RecordChanges;
import org.fleetlife.home.cache.FleetCache;
import org.fleetlife.report.Dates;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;

/** Each type's availability and failure trend. */
@ApplicationScoped
class Availabilities {
  private final Sql sql;
  private final FleetCache<LocalDate, Tally, Tally> cache;

  Availabilities(Sql sql, RecordChanges changes) {
    this.sql = sql;
    cache = new FleetCache<>(sql, changes, new UnitTallies(sql));
  }

  /** Types with a failure rate come first, then those with the most units. */
  Paged<TypeAvailability> page(Paging paging) {
    Map<Long, String> names = names();
    Map<Long, Tally> tallies =
        cache.summaries(
            () -> {
              LocalDate today = Dates.today();
              return names().keySet().stream().collect(Collectors.toMap(id -> id, id -> today));
            });
    return paging.slice(
        names.entrySet().stream()
            .map(
                type ->
                    TypeAvailability.of(
                        type.getKey(),
                        type.getValue(),
                        tallies.getOrDefault(type.getKey(), new Tally())))
            .sorted(
                Comparator.comparing((TypeAvailability type) -> type.failureRate() == null)
                    .thenComparingLong(type -> -type.units())
                    .thenComparing(TypeAvailability::type))
            .toList());
  }

  private Map<Long, String> names() {
    return sql.byId(
        "select id, name from equipment_type where void_reason is null", row -> row.getString(2));
  }
}
