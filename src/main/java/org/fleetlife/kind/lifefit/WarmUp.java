package org.fleetlife.kind.lifefit;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.fleetlife.exchange.load.LargeImport;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.MadeUpFleet;
import org.fleetlife.report.Report;
import org.fleetlife.sql.Sql;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.Runs;
import org.fleetlife.study.StoredRows;
import org.fleetlife.study.StudyContext;
import org.fleetlife.web.Json;
import org.jboss.logging.Logger;

/**
 * Fits a made-up fleet a few times, once the depot is large or is about to be. Java compiles code
 * only after it has run for a while, which would double the time of the first large study.
 */
@Singleton
class WarmUp {
  private static final Logger LOG = Logger.getLogger(WarmUp.class);
  private static final int MANY_EVENTS = 250_000;
  private static final int ROUNDS = 6;

  private final AtomicBoolean begun = new AtomicBoolean();
  private final Sql sql;
  private final LifeFitKind kind;

  WarmUp(Sql sql, LifeFitKind kind) {
    this.sql = sql;
    this.kind = kind;
  }

  void atStart(@Observes StartupEvent event) {
    if (sql.number("select max(id) from event") >= MANY_EVENTS) {
      practise();
    }
  }

  /** An import keeps PostgreSQL busy on one core, and leaves the other mostly free. */
  void besideImport(@Observes LargeImport event) {
    Thread thread = new Thread(this::practise, "practice");
    thread.setDaemon(true);
    thread.start();
  }

  /** All that saving a study does, but for reading and storing it. Gives the hash of its rows. */
  String round(FleetLog fleet) {
    List<Observation> rows = LifeFitRecords.rows(fleet, MadeUpFleet.siteNames(), false).input();
    LifeFitInput input = new LifeFitInput(null, rows, null, null);
    Outcome<LifeFitResult> outcome = kind.run(input, StudyContext.standalone(UsageUnit.HOURS));
    Json.parse(Json.write(outcome.report().get()), Report.class);
    Runs.result(outcome, List.of());
    return StoredRows.of(kind, input).hash();
  }

  private void practise() {
    if (begun.getAndSet(true)) {
      return;
    }
    try {
      FleetLog fleet = MadeUpFleet.read(sql);
      for (int round = 0; round < ROUNDS; round++) {
        round(fleet);
      }
    } catch (RuntimeException e) {
      LOG.debug("The practice fit failed, so the first large study will be slower", e);
    }
  }
}
