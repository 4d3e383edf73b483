package org.fleetlife.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.Optional;
import org.fleetlife.fleet.Records;
import org.fleetlife.fleet.Revision;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.sql.Where;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** The measurements taken on stored units. */
@ApplicationScoped
@Transactional
class Measurements {
  private final Records records;
  private final Ledgers ledgers;

  Measurements(Records records, Ledgers ledgers) {
    this.records = records;
    this.ledgers = ledgers;
  }

  /**
   * A measurement. Its parameter goes by name.
   *
   * @param item which unit of a batch was measured
   */
  public record MeasurementInput(
      @Nullable String item,
      @Nullable String parameter,
      @Nullable LocalDate date,
      @Nullable Double value,
      @Nullable String reason,
      @Nullable Integer version)
      implements Revision {}

  /** The newest first. */
  Paged<Measurement> list(Params query) {
    Where where =
        Lots.matching("m.voidReason", query)
            .search("lower(p.name) like ?", query.text("parameter"))
            .and("m.date >= ?", query.date("from"))
            .and("m.date <= ?", query.date("to"));
    return Paging.of(query)
        .fetch(
            Measurement.find(
                "from Measurement m join fetch m.parameter p join fetch m.lot l join fetch l.type t"
                    + " join fetch l.site s left join fetch l.unit u"
                    + where.hql()
                    + "order by m.date desc, m.id desc",
                where.arguments()));
  }

  Measurement create(long lot, MeasurementInput input) {
    ledgers.lock();
    Measurement measurement = new Measurement();
    measurement.lot = Lot.current(lot);
    fill(measurement, input);
    return records.create(measurement);
  }

  Measurement correct(long id, MeasurementInput input) {
    ledgers.lock();
    return records.correct(Measurement.class, id, input, measurement -> fill(measurement, input));
  }

  Measurement voidMeasurement(long id, Revision revision) {
    ledgers.lock();
    return records.voidRecord(Measurement.class, id, revision, measurement -> {});
  }

  private static void fill(Measurement measurement, MeasurementInput input) {
    Lot lot = measurement.lot;
    Checks checks =
        Measurement.checkValues(
            new Checks().given("parameter", input.parameter()),
            lot.quantity,
            lot.placed,
            input.item(),
            input.date(),
            input.value());
    Optional<StorageParameter> parameter =
        checks.found(() -> parameter(lot, Require.given("parameter", input.parameter())));
    checks.done();
    measurement.parameter = parameter.orElseThrow();
    measurement.item = Texts.trimmed(input.item());
    measurement.date = Require.given("date", input.date());
    measurement.value = Require.given("value", input.value());
  }

  private static StorageParameter parameter(Lot lot, String name) {
    return StorageParameter.named(lot.type, name)
        .orElseThrow(
            () ->
                new Refusal(
                    "parameter",
                    lot.type.name
                        + " has no parameter "
                        + Texts.quoted(name)
                        + ". Add it first, with its nominal value and limit."));
  }
}
