package org.fleetlife.home.due.load;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.function.Consumer;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.exchange.TableDownload;
import org.fleetlife.exchange.table.RowWriter;
import org.fleetlife.home.due.DueFilter;
import org.fleetlife.report.Dates;
import org.jspecify.annotations.Nullable;

/** The load ahead as a spreadsheet, with a row for each month and kind of job. */
@ApplicationScoped
class LoadFiles {
  private final Loads loads;
  private final AuditTrail trail;

  LoadFiles(Loads loads, AuditTrail trail) {
    this.loads = loads;
    this.trail = trail;
  }

  /** The format is {@code csv} or {@code xlsx}. */
  Response download(String format, DueFilter filter, boolean forPeople) {
    Load load = loads.of(filter);
    String name = "load-ahead-" + Dates.today() + "." + format;
    QuarkusTransaction.requiringNew()
        .run(() -> trail.record(Action.of("due list", null, "exported", name)));
    TableDownload file = new TableDownload(name);
    Consumer<RowWriter> table = writer -> write(load, writer);
    return forPeople ? file.forPeople(table) : file.forPrograms(table);
  }

  private static void write(Load load, RowWriter writer) {
    writer.row("month", "from", "to", "type", "work", "job", "jobs", "downtime_hours", "cost");
    for (int i = 0; i < load.months().size(); i++) {
      Load.Month month = load.months().get(i);
      for (Load.Line line : load.lines()) {
        long jobs = line.jobsByMonth().get(i);
        writer.row(
            YearMonth.from(month.from()).toString(),
            month.from(),
            month.to(),
            line.type(),
            line.work(),
            line.title(),
            jobs,
            times(line.hoursEach(), jobs),
            times(line.costEach(), jobs));
      }
    }
  }

  private static @Nullable Double times(@Nullable Double each, long jobs) {
    return each == null
        ? null
        : BigDecimal.valueOf(each).multiply(BigDecimal.valueOf(jobs)).doubleValue();
  }
}
