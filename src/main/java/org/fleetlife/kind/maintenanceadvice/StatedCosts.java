package org.fleetlife.kind.maintenanceadvice;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.RecordChanges;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.history.HistoryFindings;
import org.fleetlife.sql.Sql;
import org.fleetlife.study.RecordSource;
import org.fleetlife.web.Checks;
import org.jspecify.annotations.Nullable;

/**
 * The costs that someone has typed for a type or a component. Advice takes them where the records
 * give none.
 */
@ApplicationScoped
public class StatedCosts {
  private final Sql sql;
  private final AuditTrail trail;
  private final RecordChanges changes;

  StatedCosts(Sql sql, AuditTrail trail, RecordChanges changes) {
    this.sql = sql;
    this.trail = trail;
    this.changes = changes;
  }

  /** The cost of a failure and of a planned renewal. Either may be absent. */
  public record StatedCost(@Nullable BigDecimal failureCost, @Nullable BigDecimal plannedCost) {
    public static final StatedCost NONE = new StatedCost(null, null);
  }

  public StatedCost of(RecordScope scope) {
    return sql.first(
            "select failure_cost, planned_cost from stated_cost where type_id = ? and component_id"
                + " = ?",
            row -> new StatedCost(row.getBigDecimal(1), row.getBigDecimal(2)),
            scope.type().id(),
            HistoryFindings.subject(scope))
        .orElse(StatedCost.NONE);
  }

  /** Replaces both costs. */
  @Transactional
  public void state(RecordScope scope, StatedCost costs, String author) {
    new Checks()
        .money("failureCost", costs.failureCost())
        .money("plannedCost", costs.plannedCost())
        .that(
            costs.failureCost() == null || costs.failureCost().signum() > 0,
            "failureCost",
            "Must be greater than 0.")
        .that(
            costs.plannedCost() == null || costs.plannedCost().signum() > 0,
            "plannedCost",
            "Must be greater than 0.")
        .done();
    StatedCost before = of(scope);
    if (before.equals(costs)) {
      return;
    }
    long type = scope.type().id();
    sql.update(
        "insert into stated_cost values (?, ?, ?, ?, ?) on conflict (type_id, component_id) do"
            + " update set failure_cost = excluded.failure_cost, planned_cost ="
            + " excluded.planned_cost, author = excluded.author",
        type,
        HistoryFindings.subject(scope),
        costs.failureCost(),
        costs.plannedCost(),
        author);
    trail.record(
        Action.of("type", type, "costs stated", scope.subject())
            .by(author)
            .changing(before, costs));
    // No unit's log has changed, so the change names one that does not exist.
    changes.note(
        new Reach(RecordTopic.EVENTS, type, null, null, -1L),
        scope.subject() + ": costs stated",
        "/types/" + type);
  }

  Stream<RecordSource.Suggestion> suggest(
      RecordScope scope, String field, Function<StatedCost, @Nullable BigDecimal> cost) {
    return Stream.ofNullable(cost.apply(of(scope)))
        .map(
            amount ->
                new RecordSource.Suggestion(
                    field, amount.doubleValue(), "Stated for " + scope.subject()));
  }
}
