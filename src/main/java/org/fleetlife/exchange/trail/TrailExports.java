package org.fleetlife.exchange.trail;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.OutputStream;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.apache.commons.io.function.Uncheck;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditEntry;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.audit.LinkedEntry;
import org.fleetlife.audit.TrailReader;
import org.fleetlife.exchange.Spool;
import org.fleetlife.exchange.TableDownload;
import org.fleetlife.exchange.table.RowWriter;
import org.fleetlife.sql.Where;
import org.fleetlife.web.Json;
import org.fleetlife.web.Params;

/**
 * The trail as a file, oldest first. The export's own entry ends every file, whatever the filter,
 * so that each carries the head of the chain.
 */
@ApplicationScoped
class TrailExports {
  private final AuditTrail trail;
  private final TrailReader reader;

  TrailExports(AuditTrail trail, TrailReader reader) {
    this.trail = trail;
    this.reader = reader;
  }

  Response export(
      String format, Params query, BiFunction<TableDownload, Consumer<RowWriter>, Response> table) {
    if (!Set.of("csv", "xlsx", "json").contains(format)) {
      throw new NotFoundException("The trail exports as csv, xlsx or json.");
    }
    Where where = TrailReader.where(query);
    AuditEntry own =
        trail.record(
            Action.of("trail", null, "exported", "The audit trail, as " + format)
                .changing(null, Map.of("filter", query.appendedTo(""))));
    AuditTrail.Head head = new AuditTrail.Head(own.id(), own.hash());
    Consumer<Consumer<LinkedEntry>> entries =
        action -> {
          reader.forEach(where.and("id < ?", head.id()), action);
          action.accept(reader.get(head.id()));
        };
    String name = "audit-trail-to-" + head.id() + "." + format;
    return format.equals("json")
        ? Spool.of(out -> writeJson(entries, head, out)).download(name, MediaType.APPLICATION_JSON)
        : table.apply(new TableDownload(name), out -> writeRows(entries, out));
  }

  private static void writeJson(
      Consumer<Consumer<LinkedEntry>> entries, AuditTrail.Head head, OutputStream out) {
    put("{\"head\":" + Json.write(head) + ",\"entries\":[\n", out);
    entries.accept(
        each -> put(Json.write(each) + (each.entry().id() == head.id() ? "\n]}\n" : ",\n"), out));
  }

  private static void writeRows(Consumer<Consumer<LinkedEntry>> entries, RowWriter out) {
    out.row(
        "id",
        "at",
        "actor",
        "action",
        "subject_type",
        "subject_id",
        "summary",
        "before",
        "after",
        "reason",
        "previous_hash",
        "hash");
    entries.accept(
        linked -> {
          AuditEntry entry = linked.entry();
          out.row(
              entry.id(),
              entry.at().toString(),
              entry.actor(),
              entry.action(),
              entry.subjectType(),
              entry.subjectId(),
              entry.summary(),
              entry.before(),
              entry.after(),
              entry.reason(),
              linked.previousHash(),
              entry.hash());
        });
  }

  private static void put(String text, OutputStream out) {
    Uncheck.run(() -> out.write(text.getBytes(UTF_8)));
  }
}
