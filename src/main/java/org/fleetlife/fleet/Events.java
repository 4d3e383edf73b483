package org.fleetlife.fleet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import org.fleetlife.fleet.schedule.LoggedJobs;
import org.fleetlife.sql.Where;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;

/** The events of the fleet. */
@ApplicationScoped
@Transactional
class Events {
  /** The id of the site where an event's unit was that day: {@code Departure.siteOn}, in HQL. */
  private static final String SITE_THEN =
      "coalesce((select coalesce(m.fromSite.id, 0) from UnitMove m where m.unit = u and"
          + " m.voidReason is null and m.date >= e.date order by m.date, m.id limit 1), u.site.id)";

  private final Records records;
  private final MeterGuard meters;

  Events(Records records, MeterGuard meters) {
    this.records = records;
    this.meters = meters;
  }

  /** An event that was accepted, with what is odd about it. */
  record Saved(Event event, List<String> warnings) {}

  /** The newest first. */
  Paged<Event> list(Params query) {
    Where where =
        RecordPages.current("e.voidReason", query)
            .and("u.id = ?", query.id("unit"))
            .and("lower(u.serial) = lower(?)", query.text("serial").strip())
            .and("lower(t.name) = lower(?)", query.text("type"))
            .and("lower(c.name) = lower(?)", query.text("component"))
            .and(
                SITE_THEN + " in (select s.id from Site s where lower(s.name) = lower(?))",
                query.text("site"))
            .and("e.kind = ?", query.coded("kind", EventKind.class))
            .and(
                "function('notes_name' as Boolean, e.notes, t.id, ?) = true",
                query.text("word").strip())
            .and("e.date >= ?", query.date("from"))
            .and("e.date <= ?", query.date("to"))
            .search(
                "lower(e.notes) like ? or lower(e.failureMode) like ? or lower(c.name) like ? or"
                    + " lower(e.reference) like ? or lower(e.job) like ?",
                query.text("q"));
    if (query.flag("noComponent")) {
      where.always("c.id is null");
    }
    if (!query.has("unit")) {
      where.always("u.voidReason is null");
    }
    return Paging.of(query)
        .fetch(
            Event.find(
                "from Event e join fetch e.unit u join fetch u.type t left join fetch u.site left"
                    + " join fetch e.component c"
                    + where.hql()
                    + "order by e.date desc, e.id desc",
                where.arguments()));
  }

  Saved create(EventInput input) {
    Event event = new Event();
    input.fill(event);
    List<String> warnings = new ArrayList<>(LoggedJobs.warnings(event));
    LoggedJobs.complete(event);
    MeterGuard.Watch watch = meters.watch(event.unit.id);
    // Checked first, as every other writer waits from the trail's entry to the commit.
    event.persist();
    warnings.addAll(0, watch.check("meter"));
    return saved(records.create(event), input, warnings);
  }

  Saved correct(long id, EventInput input) {
    List<String> warnings = new ArrayList<>();
    Event corrected =
        records.correct(
            Event.class,
            id,
            input,
            event -> {
              // An unknown serial is refused with the input's other faults.
              long next =
                  new Checks()
                      .found(() -> Unit.require("serial", input.serial()))
                      .orElse(event.unit)
                      .id;
              MeterGuard.Watch watch = meters.watch(event.unit.id, next);
              input.fill(event);
              warnings.addAll(LoggedJobs.warnings(event));
              LoggedJobs.complete(event);
              warnings.addAll(0, watch.check("meter"));
            });
    return saved(corrected, input, warnings);
  }

  /** Voiding is never refused: it is how a wrong log is mended, one step at a time. */
  Event voidEvent(long id, Revision revision) {
    return records.voidRecord(Event.class, id, revision, event -> {});
  }

  private static Saved saved(Event event, EventInput input, List<String> found) {
    List<String> warnings = new ArrayList<>(found);
    input.values().oddities(event.unit.inService).forEach(odd -> warnings.add(odd.ofOneEvent()));
    if (event.kind == EventKind.READING
        && event.meter == null
        && event.unit.type.usageUnit.metered()) {
      warnings.add("This reading has no number, so the usage on its day can only be estimated.");
    }
    return new Saved(event, warnings);
  }
}
