package org.fleetlife.fleet.reading;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.Event;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.EventValues;
import org.fleetlife.fleet.MeterGuard;
import org.fleetlife.fleet.Records;
import org.fleetlife.fleet.Site;
import org.fleetlife.fleet.Unit;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.model.Require;
import org.fleetlife.report.Numbers;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.Where;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;
import org.jspecify.annotations.Nullable;

/** Reading the meters of many units on one day. */
@ApplicationScoped
@Transactional
class ReadingRounds {
  /** A form may have 1,000 fields, and a sheet longer than this is not walked in one go. */
  static final int ON_A_SHEET = 200;

  private static final int MOST = 1000;

  private final LastReadings lastReadings;
  private final MeterGuard meters;
  private final Records records;
  private final Sql sql;

  ReadingRounds(LastReadings lastReadings, MeterGuard meters, Records records, Sql sql) {
    this.lastReadings = lastReadings;
    this.meters = meters;
    this.records = records;
    this.sql = sql;
  }

  /** One meter that was read. The field is where its faults are reported. */
  record Reading(String field, Unit unit, double meter) {}

  /**
   * What a round did.
   *
   * @param unchanged readings that were there already, with the same date and value
   */
  public record SavedRound(int created, int unchanged, List<String> warnings) {}

  /** The units in service that have a meter, by {@code site}, {@code type} and serial. */
  Paged<RoundLine> sheet(Params query) {
    Site site = Site.optional("site", query.text("site"));
    Where where =
        new Where()
            .always("u.voidReason is null")
            .and("t.usageUnit <> ?", UsageUnit.DAYS)
            .and("u.site.id = ?", site == null ? null : site.id)
            .and(
                "t.id = ?",
                query.has("type") ? EquipmentType.require("type", query.text("type")).id : null)
            .and(
                "not exists (from Event e where e.unit = u and e.kind = ? and e.voidReason is"
                    + " null)",
                EventKind.RETIRED);
    Paged<Unit> units =
        Paging.of(query.has("size") ? query : query.with("size", ON_A_SHEET))
            .fetch(
                Unit.find(
                    "from Unit u join fetch u.type t left join fetch u.site"
                        + where.hql()
                        + "order by collate(u.serial as alphabet), u.id",
                    where.arguments()));
    return new Paged<>(lines(units.items()), units.page(), units.size(), units.hasNext());
  }

  List<RoundLine> lines(List<Unit> units) {
    Map<Long, LastReadings.Reading> last = lastReadings.of(units);
    return units.stream().map(unit -> line(unit, last.get(unit.id))).toList();
  }

  private static RoundLine line(Unit unit, LastReadings.@Nullable Reading last) {
    return new RoundLine(
        unit.id,
        unit.serial,
        unit.type.name,
        unit.type.usageUnit,
        last == null ? null : last.entered().meter(),
        last == null ? null : last.entered().date(),
        last == null ? null : last.entered().id(),
        last == null ? "" : last.warning());
  }

  /**
   * Saves all the readings or none, by the rules that hold for one.
   *
   * @param checks hold the faults of the lines that gave no reading
   */
  SavedRound save(@Nullable LocalDate date, List<Reading> readings, Checks checks) {
    check(date, readings, checks);
    LocalDate day = Require.given("date", date);
    sql.lock("round of readings");
    MeterGuard.Watch watch =
        meters.watch(readings.stream().map(reading -> reading.unit().id).toArray(Long[]::new));
    List<Event> events =
        readings.stream()
            .filter(reading -> !isStored(reading, day))
            .map(reading -> event(reading, day))
            .toList();
    events.forEach(event -> event.persist());
    Map<String, String> fields =
        readings.stream()
            .collect(Collectors.toMap(reading -> reading.unit().serial, Reading::field));
    List<String> warnings =
        new ArrayList<>(watch.checkEach(serial -> fields.getOrDefault(serial, "")));
    for (Event event : events) {
      values(day, event.meter)
          .oddities(event.unit.inService)
          .forEach(odd -> warnings.add(event.unit.serial + ": " + odd.ofOneEvent()));
    }
    events.forEach(records::create);
    return new SavedRound(events.size(), readings.size() - events.size(), warnings);
  }

  private static void check(@Nullable LocalDate date, List<Reading> readings, Checks checks) {
    boolean hasLines = !readings.isEmpty() || checks.hasFaults();
    values(date, null)
        .check(checks)
        .that(hasLines, "", "Give at least one reading.")
        .that(
            readings.size() <= MOST,
            "",
            "A round may have at most " + Numbers.count(MOST) + " readings.");
    Set<Long> seen = new HashSet<>();
    for (Reading reading : readings) {
      checks
          .between(reading.field(), reading.meter(), 0, Unit.LARGEST_READING)
          .that(seen.add(reading.unit().id), reading.field(), "This unit is in the round twice.")
          .that(
              reading.unit().type.usageUnit.metered(),
              reading.field(),
              "This unit's age is counted in calendar days, so it has no meter.");
    }
    checks.done();
  }

  private static EventValues values(@Nullable LocalDate date, @Nullable Double meter) {
    return new EventValues(date, EventKind.READING, meter, null, null, null, null, null, null);
  }

  private boolean isStored(Reading reading, LocalDate date) {
    return sql.number(
            "select count(*) from event where unit_id = ? and date = ? and meter = ? and kind ="
                + " 'reading' and void_reason is null",
            reading.unit().id,
            date,
            reading.meter())
        > 0;
  }

  private static Event event(Reading reading, LocalDate date) {
    Event event = new Event();
    event.unit = reading.unit();
    event.date = date;
    event.kind = EventKind.READING;
    event.meter = reading.meter();
    return event;
  }
}
