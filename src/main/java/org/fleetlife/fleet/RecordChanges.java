package org.fleetlife.fleet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.Where;
import org.fleetlife.web.Texts;

/**
 * A log of changes by what they can reach, so that staleness is known without reading the fleet.
 */
@ApplicationScoped
public class RecordChanges {
  private final Sql sql;

  RecordChanges(Sql sql) {
    this.sql = sql;
  }

  /**
   * Notes a change. Call it after {@link AuditTrail#record} in the same transaction: the trail's
   * lock is what makes ids rise in the order of commits.
   */
  @Transactional(Transactional.TxType.MANDATORY)
  public void note(Reach reach, String summary, String link) {
    RecordTopic topic = reach.topic();
    sql.update(
        "insert into record_change (topic, type_id, site_id, date, unit_id, summary, link) values"
            + " (?, ?, ?, ?, ?, ?, ?)",
        topic == null ? null : topic.code(),
        reach.typeId(),
        mayReachAnEarlierSite(reach) ? null : reach.siteId(),
        reach.date(),
        reach.unitId(),
        Texts.storable(summary),
        link);
  }

  /** The id of the last change committed. Whatever is read after this call holds that change. */
  public long last() {
    return sql.number("select max(id) from record_change");
  }

  /**
   * A reach names a unit's present site, but an old record of one that has moved lies elsewhere.
   */
  private boolean mayReachAnEarlierSite(Reach reach) {
    Where moves =
        new Where()
            .always("m.void_reason is null")
            .and("m.unit_id = ?", reach.unitId())
            .and("u.type_id = ?", reach.typeId())
            .and("m.date >= ?", reach.date());
    return reach.siteId() != null
        && sql.number(
                "select 1 from unit_move m join unit u on u.id = m.unit_id"
                    + moves.sql()
                    + "limit 1",
                moves.arguments())
            > 0;
  }
}
