package org.fleetlife.exchange;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.fleetlife.exchange.file.Limits;
import org.fleetlife.exchange.load.BadRows;
import org.fleetlife.exchange.load.ImportLog;
import org.fleetlife.exchange.load.RecordTable;
import org.fleetlife.exchange.load.RecordTables;
import org.fleetlife.exchange.load.event.LogStarts;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.model.Refusal;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Table;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Field;
import org.fleetlife.web.Form;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Json;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.server.multipart.FormValue;

/** The first step of an import: choosing the file. */
@Path("/imports/new")
@RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
public class NewUploadPages {
  private static final String FILE = "file";

  private final RecordTables tables;
  private final Uploads uploads;
  private final Mappings mappings;
  private final ImportLog log;
  private final Forms forms;
  private final Viewer viewer;

  NewUploadPages(
      RecordTables tables,
      Uploads uploads,
      Mappings mappings,
      ImportLog log,
      Forms forms,
      Viewer viewer) {
    this.tables = tables;
    this.uploads = uploads;
    this.mappings = mappings;
    this.log = log;
    this.forms = forms;
    this.viewer = viewer;
  }

  @GET
  public Response chooseFile() {
    RecordTable table = table();
    return page(table, form(table)).response();
  }

  @POST
  public Response upload() {
    RecordTable table = table();
    Form form = form(table);
    return forms.attempt(form, () -> page(table, form), () -> Redirect.to(store(table)).response());
  }

  private RecordTable table() {
    return tables.get(Params.query().has("table") ? Params.query().text("table") : "events");
  }

  private String store(RecordTable table) {
    FormValue file = Params.upload(FILE).orElseThrow(() -> new Refusal(FILE, "Choose a file."));
    String id = table.info().id();
    String name = file.getFileName();
    try (InputStream content = file.getFileItem().getInputStream()) {
      Limits.checkSize(file.getFileItem().getFileSize());
      return Upload.path(uploads.store(viewer.name(), id, name, parameters(id), content));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A saved mapping, or else that of the upload or the import which this file mends. */
  private Map<String, String> parameters(String table) {
    String saved = Params.posted().text("mapping");
    Long imported = saved.isBlank() ? Params.query().id("as") : null;
    if (imported != null && log.get(imported).table().equals(table)) {
      // The download of its rows is a file of another make, and its questions were answered once.
      Map<String, String> earlier = Mappings.parameters(Json.write(log.get(imported).settings()));
      earlier.keySet().removeAll(MappingForm.LAYOUT);
      earlier.keySet().removeAll(List.of(BadRows.PARAMETER, LogStarts.PARAMETER));
      return earlier;
    }
    Long mended = saved.isBlank() ? Params.query().id("like") : null;
    return Optional.ofNullable(mended)
        .flatMap(id -> uploads.find(id, viewer.name()))
        .filter(upload -> upload.tableId().equals(table))
        .map(Upload::parameters)
        .orElseGet(() -> mappings.find(table, saved));
  }

  private Form form(RecordTable table) {
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.of(Field.Type.FILE, FILE, "File")
            .hint("CSV, TSV, xlsx or xls, as it is or in a zip; up to " + Limits.describe() + "."));
    List<String> saved = mappings.names(table.info().id());
    if (!saved.isEmpty()) {
      fields.add(Field.select("mapping", "Saved mapping", Field.Option.of(saved)).optional());
    }
    return Form.of(fields.toArray(Field[]::new)).button("Upload");
  }

  private static Page page(RecordTable table, Form form) {
    String template = "/imports/templates/" + table.info().id();
    List<List<Cell>> columns =
        table.columns().stream()
            .map(
                column ->
                    List.of(
                        Cell.text(column.name()),
                        Cell.text(column.required() ? "Required" : ""),
                        Cell.text(holds(column)),
                        Cell.text(table.columnHints().get(column.name()))))
            .toList();
    return ExchangeBlocks.step(0, table, table.info().hint())
        .add(Blocks.form(form, "", "/imports"))
        .add(
            Blocks.heading(
                "The columns that are read",
                List.of(
                    Link.to("Template as xlsx", template + ".xlsx"),
                    Link.to("Template as CSV", template + ".csv"))))
        .add(
            Blocks.table(
                Table.of("", List.of("Column", "Needed", "Holds", "Note"), columns)
                    .withNote(
                        "Your file may have other headers and codes, in any order. You map them in"
                            + " the next step."),
                ""));
  }

  private static String holds(Column column) {
    return column.type() == Column.Type.CHOICE
        ? String.join(", ", column.choices().keySet()).replace('_', ' ')
        : column.type().name().toLowerCase(Locale.ROOT);
  }
}
