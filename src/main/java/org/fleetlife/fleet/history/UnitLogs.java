package org.fleetlife.fleet.history;

import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apiguardian.api.API;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.fleet.modes.ModeList;
import org.fleetlife.model.Refusal;
import org.fleetlife.report.Numbers;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.Where;
import org.fleetlife.web.Coded;
import org.fleetlife.web.HeavyWork;
import org.jspecify.annotations.Nullable;

/** Reads units with their events, in bulk. Voided records are left out. */
@ApplicationScoped
public class UnitLogs {

  private static final int MANY_UNITS = 1000;

  /** Fewer are read in a moment. */
  private static final int EVENTS_WORTH_KEEPING = 250_000;

  private final Sql sql;
  private final KeptLog kept;

  UnitLogs(Sql sql) {
    this.sql = sql;
    kept = new KeptLog(sql, EVENTS_WORTH_KEEPING);
  }

  /**
   * The units of the scope's type and site, by serial, with their events up to its cut-off date.
   */
  public List<UnitLog> of(RecordScope scope) {
    return loadWithin(scope, scope.site());
  }

  /** The scope's units, with where the log of their type starts and ends. */
  public FleetLog watched(RecordScope scope) {
    FleetLog log = FleetLog.of(loadWithin(scope, null), scope);
    return scope.failureMode() == null ? log : log.knowing(modes(scope));
  }

  /**
   * As {@link #watched}, for checking a plan: readings that cannot be right are passed over, and
   * units are followed to other sites too, since what happened there sets their ages.
   *
   * @param modes what counts as the scope's failure mode, where it keeps to one
   * @param doubts takes the readings of the scope's units that are passed over
   */
  @API(status = INTERNAL)
  public FleetLog sound(RecordScope scope, @Nullable ModeList modes, Consumer<Doubt> doubts) {
    RecordScope.Named site = scope.site();
    List<UnitLog> units = new ArrayList<>();
    for (UnitLog unit : loadWithin(scope, null)) {
      SoundLog sound = SoundLog.of(unit);
      units.add(sound.log());
      if (site == null || unit.wasEverAt(site.id())) {
        sound.passedOver().forEach(doubts);
      }
    }
    FleetLog log = FleetLog.of(units, scope).wherever();
    return modes == null ? log : log.knowing(new EventModes(sql, scope.type().id(), modes));
  }

  /** The mode of each failure of the scope's type. */
  public EventModes modes(RecordScope scope) {
    return new EventModes(sql, scope.type().id(), ModeList.of(sql, scope.type().id()));
  }

  /**
   * For a study that keeps a row for each event: refuses, before any is read, if they would not
   * fit.
   */
  public void requireRoomForRows(RecordScope scope) {
    refuseBeyond(EventLimits.ofThisHeap().asRows(), chosen(scope, scope.site()), scope.until());
  }

  /** The name of every site, by its id. */
  public Map<Long, String> siteNames() {
    return sql.byId("select id, name from site", row -> row.getString(2));
  }

  /** Whether reading a type's events is {@link HeavyWork}. It counts no further than it must. */
  public boolean areMany(long typeId) {
    return sql.number(
            "select count(*) from (select 1 from unit u join event e on e.unit_id = u.id where"
                + " u.type_id = ? limit ?) few",
            typeId,
            HeavyWork.MANY_ROWS)
        == HeavyWork.MANY_ROWS;
  }

  public List<UnitLog> ofUnits(Collection<Long> ids) {
    return load(among(ids), null);
  }

  /**
   * Whether the depot has so many events that they are worth keeping in memory, and few enough to
   * fit.
   *
   * @deprecated each study decides this for its own type
   */
  @Deprecated
  public boolean areWorthKeeping() {
    // PostgreSQL's own estimate. The highest id is no guide, as each check of a file uses ids up.
    long events =
        sql.number("select reltuples::bigint from pg_class where oid = 'event'::regclass");
    return events >= EVENTS_WORTH_KEEPING && events <= EventLimits.ofThisHeap().asRows();
  }

  /**
   * In such a depot, reads the type of the latest event and keeps it.
   *
   * @deprecated the first study of a type does this itself
   */
  @Deprecated
  public void readAhead() {
    if (areWorthKeeping()) {
      kept.of(
          sql.number(
              "select type_id from unit where id = (select unit_id from event order by id desc"
                  + " limit 1)"),
          units -> load(units, null));
    }
  }

  static String among(Collection<Long> unitIds) {
    return unitIds.stream()
        .map(String::valueOf)
        .collect(Collectors.joining(",", "u.id = any ('{", "}')"));
  }

  void refuseBeyond(long most, String chosen, @Nullable LocalDate until) {
    // No type has more events than there have been ids, which spares nearly every depot the count.
    if (sql.number("select max(id) from event") > most
        && sql.number(
                "select count(*) from (select 1 from event e join unit u on u.id = e.unit_id where"
                    + " e.void_reason is null and u.void_reason is null and "
                    + chosen
                    + upTo(until)
                    + " limit ?) counted",
                most + 1)
            > most) {
      throw new Refusal(
          "records",
          "These records hold more than %s, the most that this work can read in the server's memory. Choose an earlier cut-off date, or ask an admin to give Fleetlife a larger heap."
              .formatted(Numbers.count(most, "event")));
    }
  }

  private static String chosen(RecordScope scope, RecordScope.@Nullable Named site) {
    return "u.type_id = "
        + scope.type().id()
        + (site == null ? "" : " and " + Departure.everAt(site.id()));
  }

  private static String upTo(@Nullable LocalDate until) {
    return until == null ? "" : " and e.date <= '" + until + "'";
  }

  private List<UnitLog> loadWithin(RecordScope scope, RecordScope.@Nullable Named site) {
    String chosen = chosen(scope, site);
    refuseBeyond(EventLimits.ofThisHeap().read(), chosen, scope.until());
    return site == null && scope.until() == null
        ? kept.of(scope.type().id(), units -> load(units, null))
        : load(chosen, scope.until());
  }

  /**
   * The first few downtimes that cannot be right among some events, where {@code e} is the event
   * and {@code u} its unit. SQL picks those that may be, so that few logs are read.
   */
  public List<Suspect> suspectDowntimes(Where events) {
    Map<Long, Long> units = new HashMap<>();
    sql.list(
            "select e.id, e.unit_id from event e join unit u on u.id = e.unit_id"
                + events.sql()
                + """
                and e.downtime_hours >= 48 and (e.date + (e.downtime_hours / 24)::int > current_date
                  or e.downtime_hours >= 72 and exists (select 1 from event r where r.unit_id = e.unit_id
                    and r.date > e.date and r.date + 1 < e.date + floor(e.downtime_hours / 24)::int
                    and r.meter > coalesce(e.meter, 0) and r.void_reason is null))
                order by e.downtime_hours desc, e.id limit 50
                """,
            row -> Map.entry(row.getLong(1), row.getLong(2)),
            events.arguments())
        .forEach(event -> units.put(event.getKey(), event.getValue()));
    return (units.isEmpty() ? List.<UnitLog>of() : ofUnits(units.values()))
        .stream()
            .flatMap(log -> log.suspects().stream())
            .filter(suspect -> suspect.downtime() && units.containsKey(suspect.eventId()))
            .toList();
  }

  /** The gains a day between the latest readings of a type's first units, for its {@link Pace}. */
  public DoubleStream dailyGains(long typeId) {
    return sql
        .list(
            """
            with read as not materialized (select * from event where void_reason is null and meter is not null)
            select gain / days from (
              select e.meter - lag(e.meter) over unit gain, e.date - lag(e.date) over unit days
              from (select id from unit u where type_id = ? and void_reason is null
                  and (select 1 from read where unit_id = u.id offset 1 limit 1) = 1
                  order by id limit ?) u,
                lateral (select * from read where unit_id = u.id order by date desc, id desc limit 20) e
              window unit as (partition by u.id order by e.date, e.id)) steps
            where gain > 0 and days > 0
            """,
            row -> row.getDouble(1),
            typeId,
            Pace.UNITS_SAMPLED)
        .stream()
        .mapToDouble(Double::doubleValue);
  }

  List<UnitLog> load(String chosen, @Nullable LocalDate until) {
    Map<Long, Pace> paces = new HashMap<>();
    sql.list(
            "select id, usage_unit from equipment_type t where exists (select 1 from unit u where"
                + " u.type_id = t.id and "
                + chosen
                + ")",
            row -> Map.entry(row.getLong(1), Coded.parse(UsageUnit.class, row.getString(2))))
        .forEach(
            type ->
                paces.put(
                    type.getKey(), Pace.of(type.getValue(), () -> dailyGains(type.getKey()))));
    UnitRows units =
        UnitRows.read(
            sql,
            "unit u join equipment_type t on t.id = u.type_id where u.void_reason is null and "
                + chosen,
            paces);
    // Where most units are wanted, sending the others' events too costs less than the join.
    boolean most =
        units.count() >= MANY_UNITS && 2L * units.count() > sql.number("select count(*) from unit");
    List<UnitLog> logs =
        units.withEvents(
            "event e where e.void_reason is null and "
                + (most ? "true" : "e.unit_id in (select u.id from unit u where " + chosen + ")")
                + upTo(until));
    LargeServices.mark(sql, chosen, logs);
    Map<Long, List<Departure>> moves = Departure.read(sql, chosen);
    logs.replaceAll(
        unit -> moves.containsKey(unit.id()) ? unit.moved(moves.get(unit.id()), until) : unit);
    return logs;
  }
}
