package org.fleetlife.kind.maintenanceadvice;

import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import org.apiguardian.api.API;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.RecordChanges;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.history.HistoryFindings;
import org.fleetlife.kind.examination.Answers;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Checks;
import org.jspecify.annotations.Nullable;

/**
 * What someone has stated for a type or a component: the costs that its records lack, and the
 * answers to the questions of advice.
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

  /**
   * The cost of a failure and of a planned renewal, and the answers. Any may be absent.
   *
   * @param positions how many of the part one unit has; above 1, the planned cost is for them all
   * @param onCondition whether it is renewed because it looks worn, or because the unit is in
   *     anyway
   * @param evenLogging whether failures were written down as fully in the first years as now
   */
  public record StatedCost(
      @Nullable BigDecimal failureCost,
      @Nullable BigDecimal plannedCost,
      @Nullable Integer positions,
      @Nullable Boolean onCondition,
      @Nullable Boolean evenLogging) {
    public static final StatedCost NONE = new StatedCost(null, null);

    /** Costs alone. */
    public StatedCost(@Nullable BigDecimal failureCost, @Nullable BigDecimal plannedCost) {
      this(failureCost, plannedCost, null, null, null);
    }

    /**
     * Whether the planned cost is for a set, or for a stop of its own, which the records do not
     * price.
     */
    boolean pricesOtherWork() {
      return answers().several() || Boolean.TRUE.equals(onCondition);
    }

    private Answers answers() {
      return new Answers(positions, onCondition, evenLogging);
    }

    private StatedCost answeredAs(StatedCost before) {
      return new StatedCost(
          failureCost,
          plannedCost,
          positions == null ? before.positions : positions,
          onCondition == null ? before.onCondition : onCondition,
          evenLogging == null ? before.evenLogging : evenLogging);
    }
  }

  public StatedCost of(RecordScope scope) {
    return sql.first(
            "select failure_cost, planned_cost, positions, on_condition, even_logging from"
                + " stated_cost where type_id = ? and component_id = ?",
            row ->
                new StatedCost(
                    row.getBigDecimal(1),
                    row.getBigDecimal(2),
                    row.getObject(3, Integer.class),
                    row.getObject(4, Boolean.class),
                    row.getObject(5, Boolean.class)),
            scope.type().id(),
            HistoryFindings.subject(scope))
        .orElse(StatedCost.NONE);
  }

  /** Replaces both costs, and those answers that are given. */
  @Transactional
  public void state(RecordScope scope, StatedCost costs, String author) {
    replace(scope, costs.answeredAs(locked(scope)), author);
  }

  /** Keeps what is given, beside what was stated before. */
  @API(status = INTERNAL)
  @Transactional
  public void add(RecordScope scope, StatedCost given, String author) {
    new Checks()
        .that(!given.equals(StatedCost.NONE), "", "Nothing was filled in, so nothing is kept.")
        .done();
    StatedCost before = locked(scope);
    StatedCost answered = given.answeredAs(before);
    // The cost of one part must not pass for that of the whole set, nor the other way round.
    boolean sameWork = answered.answers().several() == before.answers().several();
    replace(
        scope,
        new StatedCost(
                given.failureCost() == null ? before.failureCost() : given.failureCost(),
                given.plannedCost() == null && sameWork
                    ? before.plannedCost()
                    : given.plannedCost())
            .answeredAs(answered),
        author);
  }

  /** Replaces all of it, so that an answer that is left out is asked for again. */
  @API(status = INTERNAL)
  @Transactional
  public void replace(RecordScope scope, StatedCost costs, String author) {
    checked(costs);
    StatedCost before = locked(scope);
    if (before.equals(costs)) {
      return;
    }
    long type = scope.type().id();
    sql.update(
        "insert into stated_cost values (?, ?, ?, ?, ?, ?, ?, ?) on conflict (type_id,"
            + " component_id) do update set failure_cost = excluded.failure_cost, planned_cost ="
            + " excluded.planned_cost, author = excluded.author, positions = excluded.positions,"
            + " on_condition = excluded.on_condition, even_logging = excluded.even_logging",
        type,
        HistoryFindings.subject(scope),
        costs.failureCost(),
        costs.plannedCost(),
        author,
        costs.positions(),
        costs.onCondition(),
        costs.evenLogging());
    String action =
        before.answers().equals(costs.answers()) ? "costs stated" : "questions answered";
    trail.record(
        Action.of("type", type, action, scope.subject()).by(author).changing(before, costs));
    // No unit's log has changed, so the change names one that does not exist.
    changes.note(
        new Reach(RecordTopic.EVENTS, type, null, null, -1L),
        scope.subject() + ": " + action,
        "/types/" + type);
  }

  /** Refuses the values that cannot be kept. */
  @API(status = INTERNAL)
  public static StatedCost checked(StatedCost costs) {
    costs
        .answers()
        .checkIn(new Checks())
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
    return costs;
  }

  /** Two people who answer at once must each add to what the other has kept. */
  private StatedCost locked(RecordScope scope) {
    sql.lock("stated costs " + scope.type().id());
    return of(scope);
  }
}
