package org.fleetlife.fleet;

import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import org.apiguardian.api.API;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/** States, for all of a type's units at once, the day from which their records are complete. */
@ApplicationScoped
public class LogStarts {
  private final Sql sql;
  private final AuditTrail trail;
  private final RecordChanges changes;

  LogStarts(Sql sql, AuditTrail trail, RecordChanges changes) {
    this.sql = sql;
    this.trail = trail;
    this.changes = changes;
  }

  /** Units that state a start of their own keep it. */
  @Transactional
  public void state(long typeId, @Nullable LocalDate from, String author) {
    state(typeId, from, author, false);
  }

  /** For a log whose first years turn out to be incomplete: any earlier start gives way. */
  @API(status = INTERNAL)
  @Transactional
  public void moveTo(long typeId, @Nullable LocalDate from, String author) {
    state(typeId, from, author, true);
  }

  private void state(long typeId, @Nullable LocalDate from, String author, boolean moves) {
    new Checks().given("recordsFrom", from).past("recordsFrom", from).done();
    EquipmentType type = StoredRecord.load(EquipmentType.class, typeId);
    int units =
        sql.update(
            "update unit set records_from = ?, version = version + 1 where type_id = ? and"
                + " void_reason is null and (records_from is null and meter_at_start is null or ?"
                + " and coalesce(records_from < ?, true))",
            from,
            typeId,
            moves,
            from);
    if (units > 0) {
      trail.record(
          Action.of("type", typeId, "start of the log stated", type.name)
              .by(author)
              .changing(
                  null,
                  Json.object().put("recordsFrom", String.valueOf(from)).put("units", units)));
      changes.note(type.reach(), type.name + ": start of the log stated", type.path());
    }
  }
}
