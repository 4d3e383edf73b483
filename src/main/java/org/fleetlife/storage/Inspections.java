package org.fleetlife.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.fleetlife.fleet.Component;
import org.fleetlife.fleet.Records;
import org.fleetlife.fleet.Revision;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.sql.Where;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;
import org.fleetlife.web.Texts;

/** The inspections of stored lots, and what is taken out of them. */
@ApplicationScoped
@Transactional
class Inspections {
  private final Records records;
  private final Ledgers ledgers;

  Inspections(Records records, Ledgers ledgers) {
    this.records = records;
    this.ledgers = ledgers;
  }

  /** The newest first. */
  Paged<Inspection> list(Params query) {
    Where where =
        Lots.matching("i.voidReason", query)
            .and("i.outcome = ?", query.coded("outcome", InspectionOutcome.class))
            .and("i.date >= ?", query.date("from"))
            .and("i.date <= ?", query.date("to"));
    return Paging.of(query)
        .fetch(
            Inspection.find(
                "from Inspection i join fetch i.lot l join fetch l.type t join fetch l.site s left"
                    + " join fetch l.unit u left join fetch i.component"
                    + where.hql()
                    + "order by i.date desc, i.id desc",
                where.arguments()));
  }

  Inspection create(long lot, InspectionInput input) {
    ledgers.lock();
    Inspection inspection = new Inspection();
    inspection.lot = Lot.current(lot);
    fill(inspection, input, ledgers.of(inspection.lot).entries());
    return records.create(inspection);
  }

  Inspection correct(long id, InspectionInput input) {
    ledgers.lock();
    return records.correct(
        Inspection.class,
        id,
        input,
        inspection ->
            fill(
                inspection,
                input,
                ledgers
                    .entries(new Where().and("l.id = ?", inspection.lot.id).and("i.id <> ?", id))
                    .getOrDefault(inspection.lot.id, List.of())));
  }

  Inspection voidInspection(long id, Revision revision) {
    ledgers.lock();
    return records.voidRecord(Inspection.class, id, revision, inspection -> {});
  }

  private static void fill(
      Inspection inspection, InspectionInput input, List<Ledger.Entry> others) {
    Lot lot = inspection.lot;
    Ledger.Entry plain = input.toEntry(lot.quantity);
    Optional<String> named = input.component();
    Component kept = plain.outcome() == InspectionOutcome.FAILED ? inspection.component : null;
    Component assembly =
        named == null ? kept : Component.optional("component", lot.type, named.orElse(null));
    Ledger.Entry entry = plain.of(assembly == null ? null : assembly.id);
    Require.that(
        others.stream().noneMatch(entry::sameKindAndDay),
        "date",
        "The lot already has this entry on that date. Correct that one instead.");
    Refusal.throwIfAny(
        new Ledger(lot.placed, lot.quantity, others).with(entry).fault().stream().toList());
    inspection.date = entry.date();
    inspection.outcome = entry.outcome();
    inspection.units = entry.count() == 0 ? null : entry.count();
    inspection.cause = entry.cause();
    inspection.component = assembly;
    inspection.notes = Texts.trimmed(input.notes());
  }
}
