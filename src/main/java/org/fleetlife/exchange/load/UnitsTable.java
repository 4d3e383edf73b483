package org.fleetlife.exchange.load;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.fleet.MeterGuard;
import org.fleetlife.fleet.Unit;
import org.fleetlife.model.Refusal;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Texts;

/** Units, with the types and sites that they name. */
@Singleton
class UnitsTable implements RecordTable {
  private final MeterGuard meters;

  UnitsTable(MeterGuard meters) {
    this.meters = meters;
  }

  @Override
  public Info info() {
    return new Info(
        "units",
        "Units",
        20,
        "One row for each unit. New types and sites are created; a new type counts hours unless a"
            + " usage unit is given.",
        "/units",
        List.of("unit"));
  }

  @Override
  public List<Column> columns() {
    return List.of(
        Column.text("serial"),
        Column.text("type"),
        Column.text("site").optional(),
        Column.date("in_service").optional(),
        Column.number("meter_at_start").optional(),
        Catalog.USAGE_UNIT);
  }

  @Override
  public Map<String, String> columnHints() {
    return Map.of(
        "meter_at_start",
        "The reading when its records began",
        "usage_unit",
        "For a new type; hours unless given");
  }

  @Override
  public void load(Batch batch) {
    Set<Long> seen = new HashSet<>();
    batch.forEach(
        row -> {
          LocalDate inService = row.date("in_service");
          Double meter = row.number("meter_at_start");
          new Checks()
              .past("in_service", inService)
              .between("meter_at_start", meter, 0, Unit.LARGEST_READING)
              .done();
          KnownUnit unit = batch.catalog().findUnit(row.requiredText("serial"));
          if (unit == null) {
            KnownUnit added = batch.catalog().addUnit(row, inService, meter);
            seen.add(added.id());
            batch.checkUsageUnit(row, "meter_at_start", added.type());
            batch.created();
          } else {
            complete(batch, row, unit, !seen.add(unit.id()));
          }
        });
  }

  @Override
  public String exportQuery() {
    return """
    select u.serial, t.name, s.name, u.in_service, u.meter_at_start, t.usage_unit
    from unit u join equipment_type t on t.id = u.type_id left join site s on s.id = u.site_id
    where u.void_reason is null order by lower(u.serial)
    """;
  }

  private void complete(Batch batch, Row row, KnownUnit unit, boolean repeated) {
    Catalog catalog = batch.catalog();
    if (!Names.key(row.requiredText("type")).equals(Names.key(unit.type().name()))) {
      throw new Refusal(
          "type",
          Texts.quoted(unit.serial())
              + " is already a unit of the type "
              + Texts.quoted(unit.type().name())
              + ". Two units cannot share a serial.");
    }
    Completion completion = new Completion(batch, row.line(), repeated);
    KnownUnit completed =
        new KnownUnit(
            unit.id(),
            unit.serial(),
            catalog.type(row),
            completion.take("site", "site_id", unit.siteId(), catalog.site(row.text("site"))),
            completion.take("in_service", "in_service", unit.inService(), row.date("in_service")),
            completion.take(
                "meter_at_start",
                "meter_at_start",
                unit.meterAtStart(),
                row.number("meter_at_start")));
    if (completed.equals(unit)) {
      batch.unchanged();
      return;
    }
    catalog.flush();
    boolean startsLater =
        unit.meterAtStart() == null && requireNonNullElse(completed.meterAtStart(), 0.0) > 0;
    MeterGuard.Watch watch = startsLater ? meters.watch(unit.id()) : null;
    completion.save("unit", unit.id());
    catalog.remember(completed);
    batch.touch(unit.reach(null, null));
    batch.touch(completed.reach(null, null));
    if (watch != null && !watch.check("meter_at_start").isEmpty()) {
      batch.warn(row.line(), "The meter_at_start is above a reading in the unit's log.");
    }
  }
}
