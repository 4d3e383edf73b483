package org.fleetlife.app.demo;

import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.fleet.Dependents;
import org.fleetlife.fleet.RecordChanges;
import org.fleetlife.fleet.Unit;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Json;

/** Loads and removes the synthetic fleet. */
@ApplicationScoped
@Transactional
class Demo {
  private final List<DemoPart> parts;
  private final DemoPlans plans;
  private final Sql sql;
  private final Dependents dependents;
  private final AuditTrail trail;
  private final RecordChanges changes;

  Demo(
      @All List<DemoPart> parts,
      DemoPlans plans,
      Sql sql,
      Dependents dependents,
      AuditTrail trail,
      RecordChanges changes) {
    this.parts = parts;
    this.plans = plans;
    this.sql = sql;
    this.dependents = dependents;
    this.trail = trail;
    this.changes = changes;
  }

  /** How much goes with the demo. */
  public record DemoSize(long types, long units, long studies) {}

  DemoSize size() {
    return new DemoSize(
        sql.number("select count(*) from equipment_type where demo"),
        sql.number(
            "select count(*) from unit u join equipment_type t on t.id = u.type_id where t.demo"),
        sql.number("select count(*) from study where demo"));
  }

  /** Does nothing where the demo is there already. */
  DemoSize load() {
    sql.lock("demo");
    if (size().types() == 0) {
      DemoFleet fleet = new DemoFleet();
      parts.stream()
          .sorted(Comparator.comparingInt(DemoPart::order))
          .forEach(part -> part.load(fleet));
      Unit.flush();
      trail.record(
          Action.of("demo", null, "loaded", "The synthetic demo fleet").changing(null, size()));
      fleet.reaches().forEach(reach -> changes.note(reach, "The demo was loaded", "/"));
      plans.approve();
    }
    return size();
  }

  void remove() {
    sql.lock("demo");
    DemoSize before = size();
    if (before.types() == 0) {
      return;
    }
    List<Long> studies =
        sql.list("delete from study where demo returning id", row -> row.getLong(1));
    for (String table :
        List.of(
            "fleet_review_item", "fleet_review_type", "stated_cost", "word_rule", "type_price")) {
      sql.update(
          "delete from " + table + " where type_id in (select id from equipment_type where demo)");
    }
    sql.update("delete from equipment_type where demo");
    // A site stays, as an ordinary one, if real records have come to use it.
    for (long site :
        sql.list("update site set demo = false where demo returning id", row -> row.getLong(1))) {
      if (dependents.any("site", site).isEmpty()) {
        sql.update("delete from site where id = ?", site);
      }
    }
    trail.record(
        Action.of("demo", null, "removed", "The synthetic demo fleet")
            .changing(Json.object().putPOJO("size", before).putPOJO("studies", studies), null));
  }
}
