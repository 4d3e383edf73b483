package org.fleetlife.exchange.load.runin;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fleetlife.exchange.load.Appender;
import org.fleetlife.exchange.load.Batch;
import org.fleetlife.exchange.load.Catalog;
import org.fleetlife.exchange.load.FormerNames;
import org.fleetlife.exchange.load.RecordTable;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.model.Require;
import org.fleetlife.report.Numbers;
import org.fleetlife.runin.RunIn;
import org.fleetlife.runin.RunStatus;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Checks;

/** Run-ins, with a row for each failure. */
@Singleton
class RunInsTable implements RecordTable {
  @Override
  public Info info() {
    return new Info(
        "run-ins",
        "Run-ins",
        40,
        "One row for each failure, with its run's serial, repair kind, start and hours repeated. A"
            + " run with no failure has one row with no failure hour. Runs are closed unless their"
            + " status is open.",
        "/run-ins",
        List.of("run_in_failure", "run_in"));
  }

  @Override
  public List<Column> columns() {
    return List.of(
        Column.text("serial"),
        Column.text(
            "repair_kind", "repair", "repair type", "kind of repair", "вид ремонту", "вид ремонта"),
        Column.date("start", "start date", "started", "date", "початок", "начало", "дата"),
        Column.number("hours", "hours run", "duration", "тривалість", "продолжительность"),
        Column.choice("status", RunStatus.values()).optional(),
        Column.number("failure_hour", "failure time", "година відмови", "час отказа").optional(),
        Column.text("component").optional(),
        Column.number("cost").optional().with(Column.Trait.SUMMED),
        Column.text("type").optional(),
        Catalog.USAGE_UNIT,
        Column.text("site").optional());
  }

  @Override
  public void load(Batch batch) {
    ImportedRuns runs = new ImportedRuns(batch);
    Appender failures = batch.appender("run_in_failure", "run_id", "hour", "component_id", "cost");
    failures.writeOnlyToKeep();
    Set<Boolean> hasFailure = new HashSet<>();
    batch.forEach(
        row -> {
          check(row);
          if (runs.cameUnderEarlierUnit(row)) {
            batch.passOver(row.line(), FormerNames.PASSED_OVER);
            return;
          }
          hasFailure.add(row.number("failure_hour") != null);
          add(batch, row, runs.of(row), failures);
        });
    runs.openThoseStillGoing();
    if (hasFailure.equals(Set.of(false))) {
      batch.warn(
          runs.firstLine(),
          "No row gives a failure_hour, so no failure is recorded. If there were failures, check"
              + " that column's header.");
    }
  }

  @Override
  public String exportQuery() {
    return """
    select u.serial, r.repair_kind, r.start, r.hours, case when r.closed then 'closed' else 'open' end,
      f.hour, c.name, f.cost, t.name, t.usage_unit, s.name
    from run_in r join unit u on u.id = r.unit_id join equipment_type t on t.id = u.type_id
      left join site s on s.id = u.site_id
      left join run_in_failure f on f.run_id = r.id and f.void_reason is null
      left join component c on c.id = f.component_id
    where r.void_reason is null and u.void_reason is null order by r.unit_id, r.start, r.id, f.hour, f.id
    """;
  }

  @Override
  public void checkRestorable(Sql sql, long importId) {
    String advanced =
        "select count(*) from import_change c join run_in r on r.id = c.record_id and r.void_reason"
            + " is null and c.import_id = ? and c.table_name = 'run_in' join ";
    long beyond =
        sql.number(
            advanced
                + "run_in_failure f on f.run_id = r.id and f.void_reason is null and f.hour >"
                + " (c.before ->> 'hours')::float8",
            importId);
    Require.that(
        beyond == 0,
        "",
        "The hours that this import added to run-ins hold "
            + Numbers.count(beyond, "failure")
            + " entered later. Void those first, or correct the runs by hand.");
    Require.that(
        sql.number(
                advanced
                    + "run_in o on o.unit_id = r.unit_id and o.id <> r.id and not o.closed and"
                    + " o.void_reason is null",
                importId)
            == 0,
        "",
        "This import closed a run-in whose unit now has another one open. Close that one first.");
  }

  private static void check(Row row) {
    Double hour = row.number("failure_hour");
    double hours = row.requiredNumber("hours");
    new Checks()
        .name("repair_kind", row.text("repair_kind"))
        .past("start", row.date("start"))
        .between("hours", hours, 0, RunIn.MOST_HOURS)
        .between("failure_hour", hour, 0, RunIn.MOST_HOURS)
        .that(
            hour == null || hour <= hours,
            "failure_hour",
            "Lies after the run's end at " + Numbers.entered(hours) + " h.")
        .that(
            hour != null || (row.text("component") == null && row.decimal("cost") == null),
            "failure_hour",
            "A row with a component or a cost is a failure, and needs its hour.")
        .money("cost", row.decimal("cost"))
        .done();
  }

  private static void add(Batch batch, Row row, ImportedRuns.Match run, Appender failures) {
    Double hour = row.number("failure_hour");
    if (run.effect() == ImportedRuns.Effect.VOIDED) {
      batch.passOver(
          row.line(), "Runs that were imported before, and voided since, are not added again.");
      return;
    }
    if (hour == null) {
      switch (run.effect()) {
        case CREATED -> batch.created();
        case ADVANCED -> batch.updated();
        default -> batch.unchanged();
      }
      return;
    }
    if (run.effect() == ImportedRuns.Effect.ADVANCED) {
      batch.updated();
    }
    BigDecimal cost = row.decimal("cost");
    String component = row.text("component");
    if (component != null
        && batch.catalog().earlierComponents(run.typeId(), component, false).stream()
            .map(earlier -> failures.key(new Object[] {run.id(), hour, earlier, cost}))
            .anyMatch(key -> failures.claim(run.id(), key))) {
      batch.passOver(row.line(), FormerNames.PASSED_OVER);
    } else if (failures.add(
        row.line(),
        run.id(),
        hour,
        batch.catalog().component(run.typeId(), row.text("component")),
        cost)) {
      Require.that(
          hour <= run.hours(),
          "failure_hour",
          "Lies after the recorded end of this run, at "
              + Numbers.entered(run.hours())
              + " h. If it ran longer, correct the run-in first.");
      batch.touch(run.reach());
      if (cost != null && cost.signum() < 0) {
        batch.warn(row.line(), "Negative costs count as credits.");
      }
    }
  }
}
