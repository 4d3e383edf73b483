package org.fleetlife.exchange;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.fleetlife.exchange.load.Exporter;
import org.fleetlife.exchange.load.RecordTable;
import org.fleetlife.exchange.load.RecordTables;
import org.jboss.resteasy.reactive.RestPath;

/** Exports for the browser, which has a cookie and no token. */
@Path("/exports")
@Authenticated
public class ExportPages {
  private final RecordTables tables;
  private final Exporter exporter;

  ExportPages(RecordTables tables, Exporter exporter) {
    this.tables = tables;
    this.exporter = exporter;
  }

  @GET
  @Path("{file}")
  public Response export(@RestPath String file) {
    TableDownload download = new TableDownload(file);
    RecordTable table = tables.get(download.name());
    return download.forPeople(out -> exporter.export(table, out));
  }
}
