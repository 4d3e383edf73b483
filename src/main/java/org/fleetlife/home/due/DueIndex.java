package org.fleetlife.home.due;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fleetlife.fleet.RecordChanges;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.home.cache.Derivation;
import org.fleetlife.home.cache.FleetCache;
import org.fleetlife.report.Dates;
import org.fleetlife.sql.Sql;

/** Every unit's windows, kept in order of urgency for each type. */
@ApplicationScoped
class DueIndex {
  private final Schedules schedules;
  private final FleetCache<Basis, List<Window>, List<Window>> cache;

  DueIndex(Schedules schedules, UnitLogs logs, Sql sql, RecordChanges changes) {
    this.schedules = schedules;
    cache = new FleetCache<>(sql, changes, new Windows(logs));
  }

  private record Basis(LocalDate today, List<Schedule> schedules) {}

  /** By the type's id. Only a type with a schedule is there. */
  Map<Long, List<Window>> current() {
    return cache.summaries(
        () -> {
          LocalDate today = Dates.today();
          return schedules.byType().entrySet().stream()
              .collect(
                  Collectors.toMap(Map.Entry::getKey, type -> new Basis(today, type.getValue())));
        });
  }

  private record Windows(UnitLogs logs) implements Derivation<Basis, List<Window>, List<Window>> {
    @Override
    public Map<Long, List<Window>> read(Basis basis, List<Long> unitIds) {
      return logs.ofUnits(unitIds).stream()
          .collect(
              Collectors.toMap(
                  UnitLog::id, unit -> UnitWindows.of(unit, basis.schedules(), basis.today())));
    }

    @Override
    public List<Window> summarise(Collection<List<Window>> units) {
      return units.stream().flatMap(List::stream).sorted().toList();
    }

    /** Copies the runs between the places that change, so that few windows are looked at. */
    @Override
    public List<Window> amend(
        List<Window> sorted, List<List<Window>> removed, List<List<Window>> added) {
      List<Window> kept = new ArrayList<>(sorted.size());
      int from = 0;
      for (Window gone : summarise(removed)) {
        int at = Collections.binarySearch(sorted, gone);
        kept.addAll(sorted.subList(from, at));
        from = at + 1;
      }
      kept.addAll(sorted.subList(from, sorted.size()));
      List<Window> fresh = summarise(added);
      List<Window> merged = new ArrayList<>(kept.size() + fresh.size());
      from = 0;
      for (Window window : fresh) {
        int at = -Collections.binarySearch(kept, window) - 1;
        merged.addAll(kept.subList(from, at));
        merged.add(window);
        from = at;
      }
      merged.addAll(kept.subList(from, kept.size()));
      return merged;
    }
  }
}
