package org.fleetlife.fleet;

import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.apiguardian.api.API;
import org.fleetlife.model.Require;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Texts;

/** Turns a type that waits for meter readings, and has never had one, to calendar days. */
@ApplicationScoped
@API(status = INTERNAL)
public class CalendarDays {
  private final Sql sql;
  private final Types types;

  CalendarDays(Sql sql, Types types) {
    this.sql = sql;
    this.types = types;
  }

  /** Whether the type counts by a meter, and none of its units has a reading. */
  public boolean suit(long typeId) {
    return sql.number(
            """
            select 1 from equipment_type t
            where t.id = ? and t.usage_unit <> 'days' and t.void_reason is null and not exists (
              select 1 from unit u where u.type_id = t.id and u.void_reason is null
                and (u.meter_at_start > 0 or exists (select 1 from event e
                  where e.unit_id = u.id and e.meter is not null and e.void_reason is null)))
            """,
            typeId)
        > 0;
  }

  @Transactional
  public void turnTo(long typeId) {
    EquipmentType type = StoredRecord.load(EquipmentType.class, typeId);
    Require.that(
        type.usageUnit == UsageUnit.DAYS || suit(typeId),
        "",
        Texts.quoted(type.name) + " has meter readings by now, so it keeps its unit.");
    types.correct(
        typeId,
        new Types.TypeInput(type.name, UsageUnit.DAYS, null, "It has no meter readings.", null));
  }
}
