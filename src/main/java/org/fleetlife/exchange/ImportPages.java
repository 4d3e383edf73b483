package org.fleetlife.exchange;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;
import org.fleetlife.exchange.load.Exporter;
import org.fleetlife.exchange.load.ImportLog;
import org.fleetlife.exchange.load.ImportResult;
import org.fleetlife.exchange.load.RecordTable;
import org.fleetlife.exchange.load.RecordTables;
import org.fleetlife.exchange.load.Undo;
import org.fleetlife.exchange.table.ReadOptions;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Fact;
import org.fleetlife.web.Field;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormPage;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.RestPath;

/** The tables that go in and out, and the imports that were made. */
@Path("/imports")
@Authenticated
public class ImportPages {
  private final RecordTables tables;
  private final ImportLog log;
  private final LeftOutSection leftOut;
  private final Uploads uploads;
  private final Mappings mappings;
  private final Undo undo;
  private final Forms forms;
  private final Viewer viewer;

  ImportPages(
      RecordTables tables,
      ImportLog log,
      LeftOutSection leftOut,
      Uploads uploads,
      Mappings mappings,
      Undo undo,
      Forms forms,
      Viewer viewer) {
    this.tables = tables;
    this.log = log;
    this.leftOut = leftOut;
    this.uploads = uploads;
    this.mappings = mappings;
    this.undo = undo;
    this.forms = forms;
    this.viewer = viewer;
  }

  @GET
  public Response overview() {
    boolean mayImport = viewer.entersRecords();
    List<List<Cell>> unfinished =
        uploads.unfinished(viewer.name()).stream()
            .map(
                upload ->
                    List.of(
                        Cell.link(upload.fileName(), upload.checkPath()),
                        Cell.text(title(upload.tableId())),
                        Cell.text(upload.status())))
            .toList();
    Page page =
        Page.titled("Import and export")
            .intro("An import never adds a row twice, drops none unseen, and can be undone.")
            .action(Link.to("How importing works", "/help/guide/importing.md"))
            .add(
                ExchangeBlocks.tables(
                    tables.all().stream().map(RecordTable::info).toList(), mayImport))
            .add(
                Blocks.table(
                    Table.of(
                        unfinished.isEmpty() ? "" : "Your unfinished uploads",
                        List.of("File", "Table", "Stage"),
                        unfinished),
                    ""))
            .add(Blocks.heading("Past imports", List.of()))
            .list(
                log.list(Params.query()),
                List.of(
                    "File",
                    "Table",
                    "When",
                    "Who",
                    "New",
                    "Updated",
                    "Already there",
                    "Left out",
                    "Status"),
                past ->
                    List.of(
                        Cell.link(past.fileName(), "/imports/" + past.id()),
                        Cell.text(title(past.table())),
                        Cell.text(Dates.format(past.at())),
                        Cell.text(past.author()),
                        Cell.count(past.result().created()),
                        Cell.count(past.result().updated()),
                        Cell.count(past.result().unchanged()),
                        Cell.count(past.result().leftOutCount()),
                        past.undoneAt() == null
                            ? Cell.badge("Imported", Tone.GOOD)
                            : Cell.badge("Undone", Tone.NEUTRAL)),
                "Nothing has been imported yet. Start with units, or with a log of events.");
    return (mayImport ? page.add(ExchangeBlocks.mappings(mappings.all())) : page).response();
  }

  @GET
  @Path("{id}")
  public Response show(@RestPath long id) {
    ImportLog.ImportView past = log.get(id);
    RecordTable.Info table = tables.get(past.table()).info();
    TableShape shape = TableShape.of(tables.get(past.table()));
    Instant undoneAt = past.undoneAt();
    Page page = Page.titled(table.title() + " from " + past.fileName());
    if (undoneAt == null) {
      page.badge("Imported", Tone.GOOD)
          .action(Link.primary("See the records", table.listPath()))
          .actionIf(viewer.runsStudies(), Link.to("Start a study", "/studies/new"))
          .actionIf(viewer.entersRecords(), Link.to("Undo", "/imports/" + id + "/undo"));
      if (viewer.runsStudies() && past.table().equals("events")) {
        page.add(
                Blocks.text(
                    "The fleet review works out from these records what to change, and what that"
                        + " would save."))
            .add(Blocks.button("Review the fleet", "/fleet-reviews"));
      }
    } else {
      page.badge("Undone", Tone.NEUTRAL)
          .add(
              Blocks.notice(
                  Tone.CAUTION,
                  "Undone by "
                      + past.undoneBy()
                      + " on "
                      + Dates.format(undoneAt)
                      + ": "
                      + past.undoReason()));
    }
    List<List<Cell>> settings =
        past.settings()
            .propertyStream()
            .filter(
                each ->
                    !each.getKey().equals(ReadOptions.FILTER_BY)
                        && !(each.getKey().startsWith(ReadOptions.COLUMN)
                            && each.getValue().asText().equals(ReadOptions.IGNORE)))
            .sorted(Comparator.comparing(each -> ReadOptions.base(each.getKey())))
            .map(
                each ->
                    List.of(
                        Cell.text(shape.label(each.getKey())), Cell.text(each.getValue().asText())))
            .toList();
    leftOut.addTo(page.add(ExchangeBlocks.counts(past.result())), past);
    return page.add(ExchangeBlocks.warnings(past.result().warnings()))
        .add(
            Blocks.facts(
                List.of(
                    Fact.of("When", Dates.format(past.at())),
                    Fact.of("Who", past.author()),
                    Fact.of("SHA-256 of the file", past.sha256()))))
        .add(
            Blocks.table(
                Table.of(
                    settings.isEmpty() ? "" : "How the file was read",
                    List.of("Setting", "Value"),
                    settings),
                ""))
        .response();
  }

  @GET
  @Path("{id}/left-out.csv")
  @API(status = INTERNAL)
  public Response leftOutRows(@RestPath long id) {
    return leftOut.download(id, "\ufeff");
  }

  @GET
  @Path("{id}/problems.csv")
  @API(status = INTERNAL)
  public Response problems(@RestPath long id) {
    List<ImportResult.LeftOut> rows = requireNonNull(log.get(id).result().leftOut());
    return new TableDownload("problems.csv").forPeople(out -> Causes.write(rows, out));
  }

  @GET
  @Path("{id}/undo")
  @RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
  public Response undoForm(@RestPath long id) {
    return undoPage(id).response();
  }

  @POST
  @Path("{id}/undo")
  @RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
  public Response undoImport(@RestPath long id) {
    FormPage page = undoPage(id);
    return forms.attempt(
        page.form(),
        page::page,
        () -> {
          undo.undo(id, Params.posted().text("reason"), viewer.name());
          return Redirect.to("/imports/" + id).response();
        });
  }

  @POST
  @Path("mappings/{id}/delete")
  @RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
  public Response deleteMapping(@RestPath long id) {
    mappings.delete(id);
    return Redirect.to("/imports").saying("The mapping was deleted.").response();
  }

  @GET
  @Path("templates/{file}")
  public Response template(@RestPath String file) {
    TableDownload download = new TableDownload(file);
    RecordTable table = tables.get(download.name());
    return download.forPeople(out -> Exporter.header(table, out));
  }

  private FormPage undoPage(long id) {
    ImportLog.ImportView past = log.get(id);
    return new FormPage(
        "Undo the import of " + past.fileName(),
        "Every record that it created is voided, also one corrected since, and what it filled in,"
            + " corrected or voided is put back as it was. Units, types and sites that it made on"
            + " the side stay if other records use them."
            + (log.mayOverlapLater(past)
                ? " A later file may have had some of the same rows: import that file again to get"
                    + " them back."
                : ""),
        Form.of(Field.text("reason", "Reason")).button("Undo the import"),
        "/imports/" + id);
  }

  private String title(String tableId) {
    return tables.get(tableId).info().title();
  }
}
