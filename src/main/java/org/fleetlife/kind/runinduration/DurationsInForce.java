package org.fleetlife.kind.runinduration;

import jakarta.enterprise.context.ApplicationScoped;
import java.lang.annotation.Target;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fleetlife.runin.ApprovedDurations;
import org.fleetlife.runin.RunIn;
import org.fleetlife.sql.Sql;
import org.fleetlife.study.Plan;
import org.fleetlife.web.Json;

/**
 * Finds the approved study that governs a run: of those that cover its type, site and kind of
 * repair, the narrowest, and then the newest. One about a single component comes last.
 */
@ApplicationScoped
class DurationsInForce implements ApprovedDurations {
  private final Sql sql;

  DurationsInForce(Sql sql) {
    this.sql = sql;
  }

  @Override
  public Map<Long, Target> of(List<RunIn> runs) {
    Map<Long, Target> targets = new HashMap<>();
    if (runs.isEmpty()) {
      return targets;
    }
    sql.stream(
        """
        with approved as materialized (
          select id, type_ids, site_id,
                 case when id not in (select study_id from plan_withdrawal) then plan end as plan,
            lower(provenance::json #>> '{scope,repairKind}') as repair_kind,
            provenance::json #>> '{scope,component}' is not null as partial
          from study where kind = ? and status = 'approved')
        select distinct on (r.id) r.id, s.id, s.plan
        from run_in r join unit u on u.id = r.unit_id
        join approved s on u.type_id = any (s.type_ids)
          and (s.site_id is null or s.site_id = u.site_id)
          and (s.repair_kind is null or s.repair_kind = lower(r.repair_kind))
        where r.id = any (?)
        order by r.id, s.partial, s.repair_kind is null, s.site_id is null, s.id desc
        """,
        row -> {
          // A study that is withdrawn, or finds that run-in does not pay, has no plan, and still
          // overrules older ones.
          String plan = row.getString(3);
          if (plan != null) {
            targets.put(
                row.getLong(1),
                new Target(Json.parse(plan, Plan.class).interval(), row.getLong(2)));
          }
        },
        RunInDurationKind.ID,
        runs.stream().map(run -> run.id).toArray(Long[]::new));
    return targets;
  }
}
