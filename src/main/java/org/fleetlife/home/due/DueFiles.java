package org.fleetlife.home.due;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.exchange.TableDownload;
import org.fleetlife.exchange.table.RowWriter;
import org.fleetlife.report.Dates;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Download;
import org.fleetlife.web.Params;

/** The due list as a spreadsheet or a calendar. */
@ApplicationScoped
class DueFiles {
  private static final List<String> COLUMNS =
      List.of(
          "serial",
          "type",
          "site",
          "work",
          "component",
          "state",
          "estimated",
          "usage_unit",
          "interval",
          "age",
          "earliest_meter",
          "due_meter",
          "latest_meter",
          "earliest_date",
          "due_date",
          "latest_date",
          "last_reading",
          "last_reading_date",
          "usage_per_day",
          "note",
          "study",
          "job",
          "every_days",
          "lot",
          "quantity",
          "every_months");

  private static final String CALENDAR = "text/calendar;charset=UTF-8";

  private final DueList list;
  private final AuditTrail trail;
  private final Sql sql;

  DueFiles(DueList list, AuditTrail trail, Sql sql) {
    this.list = list;
    this.trail = trail;
    this.sql = sql;
  }

  /**
   * The format is {@code csv}, {@code xlsx} or {@code ics}.
   *
   * @param forPeople whether it is likely to be opened in a spreadsheet, not read by a program
   */
  Response download(String format, Params query, boolean forPeople) {
    Stream<DueItem> items = list.all(DueFilter.of(query));
    String name = "due-list-" + Dates.today() + "." + format;
    QuarkusTransaction.requiringNew()
        .run(() -> trail.record(Action.of("due list", null, "exported", name)));
    if (format.equals("ics")) {
      return Download.of(name, CALENDAR, calendar(items));
    }
    TableDownload file = new TableDownload(name);
    Consumer<RowWriter> table = writer -> write(items, writer);
    return forPeople ? file.forPeople(table) : file.forPrograms(table);
  }

  /** Calendars ask all day, so the trail has the making of their address and not each visit. */
  Response feed(DueFilter filter) {
    return Response.ok(calendar(list.all(filter)), CALENDAR).build();
  }

  private StreamingOutput calendar(Stream<DueItem> items) {
    // The trail's first hash tells this depot from any other, and survives a backup.
    String depot =
        sql.first("select hash from audit_entry where id = 1", row -> row.getString(1)).orElse("");
    return out -> new DueCalendar(depot, Instant.now(), Dates.today()).write(items, out);
  }

  private static void write(Stream<DueItem> items, RowWriter writer) {
    writer.row(COLUMNS.toArray());
    items.forEachOrdered(
        item ->
            writer.row(
                item.serial(),
                item.type(),
                item.site(),
                item.work(),
                item.component(),
                item.state(),
                item.estimated() ? "yes" : "no",
                item.usageUnit(),
                item.interval(),
                item.age(),
                item.earliestMeter(),
                item.dueMeter(),
                item.latestMeter(),
                item.earliestDate(),
                item.dueDate(),
                item.latestDate(),
                item.lastReading(),
                item.lastReadingDate(),
                item.usagePerDay(),
                item.note(),
                item.scheduleId() == null ? Long.valueOf(item.studyId()) : null,
                item.job(),
                item.everyDays(),
                item.lotId(),
                item.quantity(),
                item.everyMonths()));
  }
}
