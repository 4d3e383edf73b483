package org.fleetlife.exchange;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.exchange.cell.Words;
import org.fleetlife.exchange.file.Limits;
import org.fleetlife.exchange.load.Exporter;
import org.fleetlife.exchange.load.ImportLog;
import org.fleetlife.exchange.load.ImportRequest;
import org.fleetlife.exchange.load.Importer;
import org.fleetlife.exchange.load.RecordTable;
import org.fleetlife.exchange.load.RecordTables;
import org.fleetlife.exchange.load.Undo;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.model.Require;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Gives;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Takes;
import org.fleetlife.web.Texts;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Files of records, in and out. */
@Path("/api/v1")
@Tag(name = "Import and export")
@RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
public class ExchangeApi {
  private final RecordTables tables;
  private final Importer importer;
  private final Exporter exporter;
  private final ImportLog log;
  private final LeftOutSection leftOut;
  private final Undo undo;
  private final Mappings mappings;
  private final Viewer viewer;

  ExchangeApi(
      RecordTables tables,
      Importer importer,
      Exporter exporter,
      ImportLog log,
      LeftOutSection leftOut,
      Undo undo,
      Mappings mappings,
      Viewer viewer) {
    this.tables = tables;
    this.importer = importer;
    this.exporter = exporter;
    this.log = log;
    this.leftOut = leftOut;
    this.undo = undo;
    this.mappings = mappings;
    this.viewer = viewer;
  }

  /** Why an import is taken back. */
  public record UndoRequest(@Nullable String reason) {}

  @POST
  @Path("imports/{table}")
  @Consumes(MediaType.APPLICATION_OCTET_STREAM)
  @Operation(
      summary = "Import a CSV, xlsx or xls file, or a zip of one",
      description =
          "Gives id, created, updated, unchanged, voided, leftOut and warnings. It is all or"
              + " nothing, unless skipBad=true leaves the bad rows out. With dryRun=true it stores"
              + " nothing and gives rows.")
  @Takes(
      value = {
        "dryRun",
        "dateOrder",
        "decimalMark",
        "sheet",
        "encoding",
        "separator",
        "headerLine",
        "logStart",
        "mapping",
        "saveMapping",
        "fileName",
        Takes.FAMILIES,
        "skipBad"
      },
      families = {"column.NAME", "value.NAME", "unit.NAME", "code.NAME.CODE", "only.HEADER"})
  @Gives(json = {ImportLog.ImportView.class, DryRun.Answer.class})
  public Response importFile(@RestPath("table") String tableId, InputStream body) {
    RecordTable table = tables.get(tableId);
    Params query = Params.query();
    boolean dryRun = isDryRun(query);
    Map<String, String> parameters =
        TableShape.of(table).parameters(mappings.find(tableId, query.text("mapping")), query);
    new Checks()
        .length("saveMapping", query.text("saveMapping"), Texts.LONGEST_NAME)
        .length("fileName", query.text("fileName"), Texts.LONGEST_NAME)
        .done();
    String name = query.has("fileName") ? query.text("fileName") : "(unnamed file)";
    try (ScratchFile file = new ScratchFile();
        ScratchFile answer = new ScratchFile()) {
      file.write(out -> refuseIfTooLarge(body.transferTo(out)));
      Function<Consumer<Row>, ImportRequest> request =
          observer ->
              new ImportRequest(
                  table, file.path(), name, parameters, viewer.name(), null, observer);
      if (dryRun) {
        DryRun.write(answer.path(), table.columns(), request.andThen(importer::preview));
        return Response.ok(answer.handOver(), MediaType.APPLICATION_JSON).build();
      }
      long id = importer.commit(request.apply(row -> {}));
      if (query.has("saveMapping")) {
        mappings.save(tableId, query.text("saveMapping"), parameters);
      }
      return Response.ok(log.get(id), MediaType.APPLICATION_JSON).build();
    }
  }

  @GET
  @Path("imports")
  @Authenticated
  @Operation(summary = "List imports, the newest first")
  public Paged<ImportLog.ImportView> listImports() {
    return log.list(Params.query());
  }

  @GET
  @Path("imports/{id}/left-out.csv")
  @Authenticated
  @Operation(summary = "The rows that an import left out, in their file's own columns")
  @Gives(files = {"csv"})
  @API(status = INTERNAL)
  public Response getLeftOutRows(@RestPath long id) {
    return leftOut.download(id, "");
  }

  @POST
  @Path("imports/{id}/undo")
  @Operation(summary = "Void what an import created, and restore what it changed")
  public ImportLog.ImportView undoImport(@RestPath long id, UndoRequest request) {
    undo.undo(id, request.reason(), viewer.name());
    return log.get(id);
  }

  @GET
  @Path("exports/{file}")
  @Authenticated
  @Operation(
      summary =
          "Export a table, such as events.csv or units.xlsx, in the columns that import reads")
  @Gives(files = {"csv", "xlsx"})
  public Response exportTable(@RestPath String file) {
    TableDownload download = new TableDownload(file);
    RecordTable table = tables.get(download.name());
    return download.forPrograms(out -> exporter.export(table, out));
  }

  @GET
  @Path("templates/{file}")
  @Authenticated
  @Operation(summary = "An empty table to fill in, such as events.csv or units.xlsx")
  @Gives(files = {"csv", "xlsx"})
  public Response template(@RestPath String file) {
    TableDownload download = new TableDownload(file);
    RecordTable table = tables.get(download.name());
    return download.forPrograms(out -> Exporter.header(table, out));
  }

  @GET
  @Path("mappings")
  @Authenticated
  @Operation(summary = "List saved mappings")
  public Paged<Mappings.MappingView> listMappings() {
    return Paging.of(Params.query()).slice(mappings.all());
  }

  @DELETE
  @Path("mappings/{id}")
  public void deleteMapping(@RestPath long id) {
    mappings.delete(id);
  }

  private static void refuseIfTooLarge(long bytes) {
    if (bytes > Limits.FILE_BYTES) {
      throw new WebApplicationException(
          "A file may have at most " + Limits.describe() + ". Split it.", 413);
    }
  }

  /** A slip in this parameter would store the file, so dry_run counts too and "yes" is refused. */
  private static boolean isDryRun(Params query) {
    for (String name : query.values().keySet()) {
      if (Words.key(name).equals("dryrun")) {
        Require.that(
            query.text(name).matches("(?i)true|false"), "dryRun", "Must be true or false.");
        return Boolean.parseBoolean(query.text(name));
      }
    }
    return false;
  }
}
