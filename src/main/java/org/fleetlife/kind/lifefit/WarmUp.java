package org.fleetlife.kind.lifefit;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import org.fleetlife.exchange.load.LargeImport;
import org.fleetlife.fleet.RecordsRequest;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.MadeUpFleet;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.report.Report;
import org.fleetlife.sql.Sql;
import org.fleetlife.study.Computed;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.Runs;
import org.fleetlife.study.SettingFinder;
import org.fleetlife.study.StoredRows;
import org.fleetlife.study.StudyContext;
import org.fleetlife.web.Json;
import org.jboss.logging.Logger;

/**
 * Practises a life fit, at the start of a large depot, and stores nothing. Java compiles code only
 * after it has run for a while, which would double the time of the first large study.
 */
@Singleton
class WarmUp {

  private static final Logger LOG = Logger.getLogger(WarmUp.class);
  private static final int MANY_EVENTS = 250_000;

  private static final int ROUNDS_AT_START = 3;

  private final Sql sql;
  private final LifeFitKind kind;
  private final SettingFinder settings;
  private final UnitLogs logs;

  WarmUp(Sql sql, LifeFitKind kind, SettingFinder settings, UnitLogs logs) {
    this.logs = logs;
    this.sql = sql;
    this.kind = kind;
    this.settings = settings;
  }

  /** Ends on the depot's own records, which are then kept in memory. */
  void atStart(@Observes StartupEvent event) {
    if (sql.number("select max(id) from event") >= MANY_EVENTS) {
      practise(this::rounds);
      if (logs.areWorthKeeping()) {
        practise(() -> roundOn(largestType()));
      }
    }
  }

  void beforeImport(@Observes LargeImport event) {
    practise(HeapRoom::widen);
  }

  /** All that saving a study does, but for storing it. Gives the hash of its rows. */
  String round(FleetLog fleet) {
    List<Observation> rows = LifeFitRecords.rows(fleet, MadeUpFleet.siteNames(), false).input();
    LifeFitInput input = new LifeFitInput(null, rows, null, null);
    Outcome<LifeFitResult> outcome = kind.run(input, StudyContext.standalone(UsageUnit.HOURS));
    Json.parse(Json.write(outcome.report().get()), Report.class);
    Runs.result(outcome, List.of());
    return StoredRows.of(kind, input).hash();
  }

  /** Gives the number of rows that it fitted. */
  @ActivateRequestContext
  long roundOn(String type) {
    RecordsRequest records = new RecordsRequest(type, null, null, null, null, null);
    Computed<?> study = Computed.of(settings.of(kind, records, null, null), null, null, true);
    study.freeze(null, "", null);
    return study.provenance().rowCount();
  }

  String largestType() {
    return sql.first(
            "select t.name from equipment_type t join unit u on u.type_id = t.id where"
                + " u.void_reason is null group by t.id order by count(*) desc limit 1",
            row -> row.getString(1))
        .orElseThrow();
  }

  private void rounds() {
    HeapRoom.widen();
    for (int i = 0; i < ROUNDS_AT_START; i++) {
      round(MadeUpFleet.read(sql));
    }
  }

  /** No failure here may keep the application from starting. */
  private static void practise(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
      LOG.debug("The practice fit failed, so the first large study will be slower", e);
    }
  }
}
