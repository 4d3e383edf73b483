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
        Column.date(
                "in_service",
                "in service date",
                "date in service",
                "in service since",
                "commissioned",
                "commissioning date",
                "installed",
                "install date")
            .optional(),
        Catalog.reading("meter_at_start"),
        Catalog.USAGE_UNIT,
        Column.date("records_from").optional(),
        Column.text("batch").optional(),
        Column.text("supplier", "vendor", "manufacturer", "постачальник", "поставщик").optional());
  }

  @Override
  public Map<String, String> columnHints() {
    return Map.of(
        "meter_at_start",
        "The reading when its records began",
        "records_from",
        "The day from which its log is complete",
        "batch",
        "The production or purchase batch",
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
          String serial = row.requiredText("serial");
          Unit.checkValues(serial, row.text("type"), inService, meter, row.date("records_from"))
              .done();
          KnownUnit.Origin origin = new KnownUnit.Origin(row.text("batch"), row.text("supplier"));
          Unit.checkOrigin(origin.batch(), origin.supplier());
          KnownUnit unit = batch.catalog().findUnit(serial);
          if (unit == null && batch.catalog().formerUnits().wasVoided(serial)) {
            batch.passOver(
                row.line(),
                "Units that were imported before, and voided since, are not added again.");
          } else if (unit == null && cameUnformatted(batch, row)) {
            batch.passOver(row.line(), FormerNames.UNFORMATTED);
          } else if (unit == null) {
            KnownUnit added = batch.catalog().addUnit(row, inService, meter, origin);
            seen.add(added.id());
            added.type().checkReading(batch, row, "meter_at_start");
            batch.created();
          } else {
            complete(batch, row, unit, !seen.add(unit.id()));
          }
        });
  }

  @Override
  public String exportQuery() {
    return """
    select u.serial, t.name, s.name, u.in_service, u.meter_at_start, t.usage_unit, u.records_from,
          u.batch, u.supplier
    from unit u join equipment_type t on t.id = u.type_id left join site s on s.id = u.site_id
    where u.void_reason is null order by u.serial collate alphabet
    """;
  }

  private static boolean cameUnformatted(Batch batch, Row row) {
    Row bare = row.unformatted();
    KnownUnit unit = bare == null ? null : batch.catalog().findUnit(bare.requiredText("serial"));
    return bare != null
        && unit != null
        && batch.catalog().isCalled(unit.type(), bare.requiredText("type"))
        && batch
                .sql()
                .number(
                    "select 1 from unit u join import i on i.id = u.import_id where u.id = ? and"
                        + " not i.reads_formats",
                    unit.id())
            > 0;
  }

  private void complete(Batch batch, Row row, KnownUnit unit, boolean repeated) {
    Catalog catalog = batch.catalog();
    if (!catalog.isCalled(unit.type(), row.requiredText("type"))) {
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
            catalog.agreeing(unit.type(), row),
            completion.take("site", "site_id", unit.siteId(), catalog.site(row.text("site"))),
            completion.take("in_service", "in_service", unit.inService(), row.date("in_service")),
            completion.take(
                "meter_at_start",
                "meter_at_start",
                unit.meterAtStart(),
                row.number("meter_at_start")),
            completion.take(
                "records_from", "records_from", unit.recordsFrom(), row.date("records_from")),
            new KnownUnit.Origin(
                completion.take("batch", "batch", unit.origin().batch(), row.text("batch")),
                completion.take(
                    "supplier", "supplier", unit.origin().supplier(), row.text("supplier"))));
    if (completed.equals(unit)) {
      batch.unchanged();
      return;
    }
    unit.type().checkReading(batch, row, "meter_at_start");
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
