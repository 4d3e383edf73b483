package org.fleetlife.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.fleetlife.fleet.RecordPages;
import org.fleetlife.fleet.Records;
import org.fleetlife.fleet.Revision;
import org.fleetlife.fleet.Site;
import org.fleetlife.fleet.Unit;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Require;
import org.fleetlife.sql.Where;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;

/** The units and batches put into storage. */
@ApplicationScoped
@Transactional
class Lots {
  private static final String FETCHED =
      "from Lot l join fetch l.type t join fetch l.site s left join fetch l.unit u";
  private static final String REMAINING =
      "l.quantity - (select coalesce(sum(i.units), 0) from Inspection i where i.lot = l and"
          + " i.voidReason is null)";

  private final Records records;
  private final Ledgers ledgers;

  Lots(Records records, Ledgers ledgers) {
    this.records = records;
    this.ledgers = ledgers;
  }

  /** Whether any of a lot's units are still there. */
  enum State implements Coded {
    STORED,
    ENDED
  }

  /**
   * The conditions that every storage list shares, on a lot l with its type t, site s and unit u.
   */
  static Where matching(String voidReason, Params query) {
    return RecordPages.current(voidReason, query)
        .search("lower(coalesce(l.batch, u.serial)) like ?", query.text("q"))
        .and("l.id = ?", query.id("lot"))
        .and("lower(t.name) = lower(?)", query.text("type"))
        .and("lower(s.name) = lower(?)", query.text("site"));
  }

  Paged<Lot> list(Params query) {
    Where where = matching("l.voidReason", query).and("u.id = ?", query.id("unit"));
    State state = query.coded("state", State.class);
    if (state != null) {
      where.always(REMAINING + (state == State.STORED ? " > 0" : " = 0"));
    }
    return Paging.of(query)
        .fetch(
            Lot.find(
                FETCHED
                    + where.hql()
                    + "order by collate(coalesce(l.batch, u.serial) as alphabet), l.placed, l.id",
                where.arguments()));
  }

  /** The lots that still hold units at a site, in order of entry, from the one after an id. */
  List<Lot> storedAt(Site site, long after, int most) {
    return Lot.<Lot>find(
            FETCHED
                + " where l.voidReason is null and s.id = ?1 and l.id > ?2 and "
                + REMAINING
                + " > 0 order by l.id",
            site.id,
            after)
        .range(0, most - 1)
        .list();
  }

  Lot create(LotInput input) {
    ledgers.lock();
    Lot lot = input.toLot();
    requireFree(lot, 0);
    return records.create(lot);
  }

  Lot correct(long id, LotInput input) {
    ledgers.lock();
    return records.correct(
        Lot.class,
        id,
        input,
        lot -> {
          Lot wanted = input.toLot();
          requireFree(wanted, id);
          requireHistoryFits(lot, wanted);
          lot.unit = wanted.unit;
          lot.batch = wanted.batch;
          lot.type = wanted.type;
          lot.quantity = wanted.quantity;
          lot.site = wanted.site;
          lot.placed = wanted.placed;
          lot.preservation = input.preservation() == null ? lot.preservation : wanted.preservation;
        });
  }

  /** Voids the lot and, for the same reason, its inspections and measurements. */
  Lot voidLot(long id, Revision revision) {
    ledgers.lock();
    Lot lot = records.voidRecord(Lot.class, id, revision, voided -> {});
    Revision reason = new Revision.Voiding(revision.reason(), null);
    String ofLot = "lot.id = ?1 and voidReason is null";
    Inspection.<Inspection>list(ofLot, id)
        .forEach(each -> records.voidRecord(Inspection.class, each.id, reason, voided -> {}));
    Measurement.<Measurement>list(ofLot, id)
        .forEach(each -> records.voidRecord(Measurement.class, each.id, reason, voided -> {}));
    return lot;
  }

  private void requireFree(Lot lot, long ownId) {
    Unit unit = lot.unit;
    if (unit == null) {
      Require.that(
          Lot.count(
                  "voidReason is null and lower(batch) = lower(?1) and placed = ?2 and id <> ?3",
                  lot.name(),
                  lot.placed,
                  ownId)
              == 0,
          "batch",
          "A batch of this name was already placed on that date.");
      return;
    }
    for (Lot other :
        Lot.<Lot>list(
            "voidReason is null and unit.id = ?1 and placed <= ?2 and id <> ?3",
            unit.id,
            lot.placed,
            ownId)) {
      Require.that(
          other.placed.isBefore(lot.placed) && ledgers.of(other).until(lot.placed).remaining() == 0,
          "serial",
          "On that date the unit is already in storage at %s, since %s. Take it out there first."
              .formatted(other.site.name, other.placed));
    }
  }

  private void requireHistoryFits(Lot lot, Lot wanted) {
    Optional<Problem> fault =
        new Ledger(wanted.placed, wanted.quantity, ledgers.of(lot).entries()).fault();
    String measured = "lot.id = ?1 and voidReason is null";
    new Checks()
        .that(
            fault.isEmpty(),
            wanted.quantity < lot.quantity ? "quantity" : "placed",
            fault.map(Problem::message).orElse(""))
        .that(
            Measurement.count(measured + " and date < ?2", lot.id, wanted.placed) == 0,
            "placed",
            "The lot has measurements before that date.")
        .that(
            wanted.type.id.equals(lot.type.id) || Measurement.count(measured, lot.id) == 0,
            "type",
            "The lot has measurements that belong to its present type. Void those first.")
        .that(
            wanted.type.id.equals(lot.type.id)
                || Inspection.count(measured + " and component is not null", lot.id) == 0,
            "type",
            "The lot has failures that name assemblies of its present type. Correct those first.")
        .done();
  }
}
