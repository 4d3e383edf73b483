package org.fleetlife.storage;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.web.Fact;
import org.fleetlife.web.Texts;

/** Storage records as rows of tables. */
final class StorageRows {
  static final List<String> LOT =
      List.of(
          "Unit or batch",
          "Type",
          "Site",
          "Placed",
          "Last inspected",
          "Put in",
          "Failed",
          "Taken out",
          "Still stored");
  static final List<String> INSPECTION =
      List.of(
          "Date", "Unit or batch", "Site", "Years stored", "Outcome", "Units", "Cause", "Notes");
  static final List<String> MEASUREMENT =
      List.of(
          "Date",
          "Unit or batch",
          "Item",
          "Years stored",
          "Parameter",
          "Value",
          "Nominal",
          "Limit",
          "State");

  private StorageRows() {}

  static List<Cell> lot(Lot lot, Ledger ledger) {
    return List.of(
        lot.link(),
        Cell.text(lot.type.name),
        Cell.text(lot.site.name),
        Cell.text(lot.placed),
        Cell.text(requireNonNullElse(ledger.lastInspected(), "Never")),
        Cell.count(lot.quantity),
        Cell.count(ledger.count(InspectionOutcome.FAILED)),
        Cell.count(ledger.count(InspectionOutcome.TAKEN_OUT)),
        Cell.count(ledger.remaining()));
  }

  static List<Cell> inspection(Inspection inspection) {
    return List.of(
        Cell.link(inspection.date.toString(), inspection.path()),
        inspection.lot.link(),
        Cell.text(inspection.lot.site.name),
        years(inspection.lot, inspection.date),
        Cell.badge(
            inspection.outcome.label(),
            switch (inspection.outcome) {
              case SOUND -> Tone.GOOD;
              case FAILED -> Tone.BAD;
              case TAKEN_OUT -> Tone.NEUTRAL;
            }),
        inspection.units == null ? Cell.text("all") : Cell.count(inspection.units),
        Cell.text(
            (inspection.cause == null ? "" : inspection.cause.label())
                + (inspection.component == null ? "" : " · " + inspection.component.name)),
        Cell.text(Texts.shorten(requireNonNullElse(inspection.notes, ""), 100)));
  }

  static List<Cell> measurement(Measurement measurement) {
    StorageParameter parameter = measurement.parameter;
    return List.of(
        Cell.link(measurement.date.toString(), measurement.path()),
        measurement.lot.link(),
        Cell.text(measurement.item),
        years(measurement.lot, measurement.date),
        Cell.link(parameter.name, parameter.path()),
        Cell.asEntered(measurement.value),
        Cell.asEntered(parameter.nominal),
        Cell.asEntered(parameter.limitValue),
        parameter.reachesLimit(measurement.value)
            ? Cell.badge("At the limit", Tone.BAD)
            : Cell.badge("Within", Tone.GOOD));
  }

  /**
   * A row as the facts at the top of its record's page, without its first cell, which links there.
   */
  static List<Fact> facts(List<String> headings, List<Cell> row) {
    return IntStream.range(1, row.size())
        .filter(column -> !row.get(column).text().isEmpty())
        .mapToObj(column -> new Fact(headings.get(column), row.get(column)))
        .toList();
  }

  /** A table for a lot's own page, without the columns that name the lot and its site. */
  static Table withinLot(List<String> headings, List<List<Cell>> rows) {
    List<Integer> kept =
        IntStream.range(0, headings.size())
            .filter(column -> !List.of("Unit or batch", "Site").contains(headings.get(column)))
            .boxed()
            .toList();
    return Table.of(
        "",
        kept.stream().map(headings::get).toList(),
        rows.stream().map(row -> kept.stream().map(row::get).toList()).toList());
  }

  private static Cell years(Lot lot, LocalDate date) {
    return Cell.fixed(Ledger.years(lot.placed, date), 1);
  }
}
