package org.fleetlife.home.due.job;

import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.fleet.RecordChanges;
import org.fleetlife.fleet.Unit;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.home.cache.Derivation;
import org.fleetlife.home.cache.FleetCache;
import org.fleetlife.home.due.DueState;
import org.fleetlife.report.Dates;
import org.fleetlife.sql.Sql;
import org.fleetlife.storage.Lot;

/** The windows of every unit and lot, kept in order of urgency for each type. */
@ApplicationScoped
public class DueIndex {
  private final Schedules schedules;
  private final UnitLogs logs;
  private final Sql sql;
  private final Windows ofUnits = new Windows(false, this::readUnits);
  private final Windows ofLots = new Windows(true, this::readLots);
  private final FleetCache<Basis, List<Window>, List<Window>> units;
  private final FleetCache<Basis, List<Window>, List<Window>> lots;

  DueIndex(Schedules schedules, UnitLogs logs, Sql sql, RecordChanges changes) {
    this.schedules = schedules;
    this.logs = logs;
    this.sql = sql;
    units = new FleetCache<>(sql, changes, ofUnits);
    lots = new FleetCache<>(sql, changes, ofLots);
  }

  private record Basis(LocalDate today, List<Schedule> schedules) {}

  /** The windows of one type's units, or of its lots, the most urgent first. */
  public record Shelf(long typeId, List<Window> windows) {}

  /** Only a type with some work to do has a shelf. */
  public List<Shelf> current() {
    AtomicBoolean anyLots = new AtomicBoolean();
    List<Shelf> shelves = new ArrayList<>();
    units
        .summaries(
            () -> {
              Map<Long, List<Schedule>> all = schedules.byType();
              anyLots.set(all.values().stream().flatMap(List::stream).anyMatch(Schedule::ofLots));
              return bases(all, false);
            })
        .forEach((type, windows) -> shelves.add(new Shelf(type, windows)));
    if (anyLots.get()) {
      lots.summaries(() -> bases(schedules.byType(), true))
          .forEach((type, windows) -> shelves.add(new Shelf(type, windows)));
    }
    return shelves;
  }

  /**
   * One unit's windows, with those of its stay in storage, the most urgent first. It reads that
   * unit alone.
   */
  public List<Window> of(Unit unit) {
    List<Schedule> ofType = schedules.byType().get(unit.type.id);
    if (ofType == null) {
      return List.of();
    }
    Basis basis = new Basis(Dates.today(), ofType);
    List<Long> stays =
        ofType.stream().noneMatch(Schedule::ofLots)
            ? List.of()
            : sql.list(
                "select id from storage_lot where unit_id = ?", row -> row.getLong(1), unit.id);
    return Stream.of(readUnits(basis, List.of(unit.id)), readLots(basis, stays))
        .flatMap(found -> found.values().stream())
        .flatMap(List::stream)
        .sorted()
        .toList();
  }

  /** One lot's windows, the most urgent first. */
  public List<Window> of(Lot lot) {
    Basis basis = new Basis(Dates.today(), schedules.byType().getOrDefault(lot.type.id, List.of()));
    return readLots(basis, List.of(lot.id)).getOrDefault(lot.id, List.of()).stream()
        .sorted()
        .toList();
  }

  /** The overdue windows that a type would have under these jobs, read afresh and not kept. */
  @API(status = INTERNAL)
  public List<Window> overdueUnder(long typeId, List<Schedule> jobs) {
    List<Window> overdue = new ArrayList<>();
    for (Windows windows : List.of(ofUnits, ofLots)) {
      Basis basis = bases(Map.of(typeId, jobs), windows.ofLots()).get(typeId);
      if (basis == null) {
        continue;
      }
      List<Long> ids =
          sql.list(
              "select id from %s where void_reason is null and type_id = ? order by id"
                  .formatted(windows.ofLots() ? "storage_lot" : "unit"),
              row -> row.getLong(1),
              typeId);
      int step = windows.unitsPerRead();
      for (int from = 0; from < ids.size(); from += step) {
        windows.read(basis, ids.subList(from, Math.min(ids.size(), from + step))).values().stream()
            .flatMap(List::stream)
            .filter(window -> window.state() == DueState.OVERDUE)
            .forEach(overdue::add);
      }
    }
    return overdue;
  }

  private static Map<Long, Basis> bases(Map<Long, List<Schedule>> all, boolean ofLots) {
    LocalDate today = Dates.today();
    Map<Long, Basis> bases = new HashMap<>();
    all.forEach(
        (type, ofType) -> {
          List<Schedule> own = ofType.stream().filter(each -> each.ofLots() == ofLots).toList();
          if (!own.stream().allMatch(Schedule::idle)) {
            bases.put(type, new Basis(today, own));
          }
        });
    return bases;
  }

  private Map<Long, List<Window>> readUnits(Basis basis, List<Long> ids) {
    List<UnitLog> found = logs.ofUnits(ids);
    return found.stream()
        .collect(
            Collectors.toMap(
                UnitLog::id,
                new UnitWindows(basis.schedules(), Marks.read(sql, found), basis.today())::of));
  }

  /** A lot that holds no units any more is left out. */
  private Map<Long, List<Window>> readLots(Basis basis, List<Long> ids) {
    Map<Long, List<Window>> found = new HashMap<>();
    if (ids.isEmpty()) {
      return found;
    }
    UnitWindows windows = new UnitWindows(basis.schedules(), Marks.NONE, basis.today());
    sql.stream(
"""
select l.id, l.unit_id, coalesce(l.batch, u.serial), l.site_id, l.placed, l.quantity - (
  select coalesce(sum(units), 0) from storage_inspection
  where lot_id = l.id and void_reason is null)
from storage_lot l left join unit u on u.id = l.unit_id
where l.void_reason is null and l.id = any (?)
""",
        row -> {
          if (row.getInt(6) > 0) {
            UnitLog stay =
                new UnitLog(
                    row.getLong(2),
                    row.getString(3),
                    false,
                    row.getLong(4),
                    row.getObject(5, LocalDate.class),
                    0,
                    List.of());
            found.put(row.getLong(1), windows.ofLot(stay, row.getLong(1), row.getInt(6)));
          }
        },
        (Object) ids.toArray(Long[]::new));
    return found;
  }

  private record Windows(
      @Override boolean ofLots, BiFunction<Basis, List<Long>, Map<Long, List<Window>>> reader)
      implements Derivation<Basis, List<Window>, List<Window>> {
    @Override
    public Map<Long, List<Window>> read(Basis basis, List<Long> ids) {
      return reader.apply(basis, ids);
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
