package org.fleetlife.kind.economiclife;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.exchange.TableDownload;
import org.fleetlife.exchange.table.RowWriter;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.Unit;
import org.fleetlife.model.Require;
import org.fleetlife.model.replacement.Purchases;
import org.fleetlife.report.Dates;
import org.fleetlife.sql.Sql;
import org.fleetlife.study.Studies;
import org.fleetlife.study.Study;
import org.fleetlife.study.StudyStatus;
import org.fleetlife.web.Field;
import org.fleetlife.web.FormBinder;
import org.fleetlife.web.Params;
import org.jspecify.annotations.Nullable;

/**
 * What an economic life means for the units in service today: their limits, and the capital plan.
 */
@API(status = INTERNAL)
@ApplicationScoped
public class Replacements {
  private static final int YEARS_AHEAD = 5;

  private final Sql sql;
  private final Studies studies;
  private final AuditTrail trail;
  private final HeldUnits held;

  Replacements(Sql sql, Studies studies, AuditTrail trail, HeldUnits held) {
    this.held = held;
    this.sql = sql;
    this.studies = studies;
    this.trail = trail;
  }

  /** The type's study that was approved last. One that names no life ends the older limits too. */
  Optional<Study> inForce(long typeId) {
    return sql.first(
            "select id from study s where kind = ? and status = 'approved' and type_ids[1] = ?"
                + " order by (select max(id) from review_step where study_id = s.id) desc limit 1",
            row -> row.getLong(1),
            EconomicLifeKind.ID,
            typeId)
        .map(studies::get);
  }

  /** Whether a study from a type's records was approved, and another has been since. */
  boolean isOutdated(Study study) {
    RecordScope scope = study.content().readProvenance().scope();
    return (study.status() == StudyStatus.APPROVED || study.status() == StudyStatus.SUPERSEDED)
        && scope != null
        && inForce(scope.type().id()).filter(latest -> latest.id() == study.id()).isEmpty();
  }

  /** Empty with no approved life, and for a unit that is retired or of unknown age. */
  public Optional<RepairLimit> limit(Unit unit) {
    return inForce(unit.type.id).flatMap(SavedLife::of).flatMap(life -> held.limit(life, unit.id));
  }

  /** Refuses a study that names no life from a type's records. */
  CapitalPlan plan(long studyId, @Nullable Double budget) {
    SavedLife life =
        SavedLife.of(studies.get(studyId))
            .orElseThrow(
                () ->
                    new NotFoundException(
                        "Study %d has no capital plan. That takes an economic life, named from a type's records."
                            .formatted(studyId)));
    double price = life.costs.ownership().price();
    long most =
        budget == null
            ? Long.MAX_VALUE
            : (long) (Require.notNegative("budget", budget) / price + 1e-9);
    List<HeldUnits.Held> all = held.all(life);
    List<HeldUnits.Held> aged = all.stream().filter(unit -> unit.limit().isPresent()).toList();
    List<Purchases.Held> fleet =
        aged.stream()
            .flatMap(unit -> unit.limit().stream())
            .map(
                limit -> new Purchases.Held(LifeStudy.wholeYears(limit.age()), limit.upkeepRatio()))
            .toList();
    List<CapitalPlan.PlanLine> lines =
        Purchases.plan(life.costs, fleet, YEARS_AHEAD, most).stream()
            .map(
                turn ->
                    new CapitalPlan.PlanLine(
                        turn.year() + 1,
                        aged.get(turn.unit()).id(),
                        aged.get(turn.unit()).serial(),
                        turn.successor(),
                        turn.replaced(),
                        turn.age(),
                        life.costs.ownership().resaleAt(turn.age()),
                        turn.loss()))
            .toList();
    return new CapitalPlan(
        studyId,
        life.type.name(),
        price,
        budget,
        IntStream.rangeClosed(1, YEARS_AHEAD).mapToObj(year -> year(year, lines, price)).toList(),
        lines,
        all.size() - aged.size());
  }

  /** The budget that the address gives, if any. */
  static @Nullable Double budget(Field field, Params query) {
    JsonNode given = FormBinder.read(List.of(field), query).get(field.name());
    return given == null ? null : given.doubleValue();
  }

  /** The format is {@code csv} or {@code xlsx}. */
  Response download(CapitalPlan plan, String format, boolean forPeople) {
    String name = "capital-plan-" + plan.studyId() + "-" + Dates.today() + "." + format;
    TableDownload file = new TableDownload(name);
    QuarkusTransaction.requiringNew()
        .run(() -> trail.record(Action.of("capital plan", plan.studyId(), "exported", name)));
    Consumer<RowWriter> table =
        out -> {
          out.row(
              "year",
              "from",
              "type",
              "serial",
              "successor",
              "action",
              "age",
              "cost",
              "resale",
              "loss_by_waiting");
          plan.units()
              .forEach(
                  line ->
                      out.row(
                          line.year(),
                          plan.years().get(line.year() - 1).from(),
                          plan.type(),
                          line.serial(),
                          line.successor() ? "yes" : "no",
                          line.replaced() ? "replace" : "wait",
                          line.age(),
                          line.replaced() ? plan.price() : 0,
                          line.replaced() ? cents(line.resale()) : 0,
                          cents(line.lossByWaiting())));
        };
    return forPeople ? file.forPeople(table) : file.forPrograms(table);
  }

  private static double cents(double amount) {
    return Math.rint(100 * amount) / 100;
  }

  private static CapitalPlan.PlanYear year(
      int year, List<CapitalPlan.PlanLine> lines, double price) {
    List<CapitalPlan.PlanLine> going =
        lines.stream().filter(line -> line.year() == year && line.replaced()).toList();
    List<CapitalPlan.PlanLine> waiting =
        lines.stream().filter(line -> line.year() == year && !line.replaced()).toList();
    return new CapitalPlan.PlanYear(
        year,
        Dates.today().plusYears(year - 1L),
        going.size(),
        going.size() * price,
        going.stream().mapToDouble(CapitalPlan.PlanLine::resale).sum(),
        waiting.size(),
        waiting.stream().mapToDouble(CapitalPlan.PlanLine::lossByWaiting).sum());
  }
}
