package org.fleetlife.exchange;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.fleetlife.exchange.load.BadRows;
import org.fleetlife.exchange.load.ImportLog;
import org.fleetlife.exchange.load.RecordTable;
import org.fleetlife.exchange.load.RecordTables;
import org.fleetlife.exchange.load.event.LogStarts;
import org.fleetlife.web.Form;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.RestPath;

/** The steps of an import after the upload: mapping, checking and committing. */
@Path("/imports/uploads/{id}")
@RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
public class UploadPages {
  private final RecordTables tables;
  private final Uploads uploads;
  private final UploadJobs jobs;
  private final MappingStep step;
  private final Mappings mappings;
  private final ImportLog log;
  private final Forms forms;
  private final Viewer viewer;

  UploadPages(
      RecordTables tables,
      Uploads uploads,
      UploadJobs jobs,
      MappingStep step,
      Mappings mappings,
      ImportLog log,
      Forms forms,
      Viewer viewer) {
    this.tables = tables;
    this.uploads = uploads;
    this.jobs = jobs;
    this.step = step;
    this.mappings = mappings;
    this.log = log;
    this.forms = forms;
    this.viewer = viewer;
  }

  @GET
  public Response mappingForm(@RestPath long id) {
    return withIdle(id, upload -> mappingPage(upload, step.form(upload, shape(upload))).response());
  }

  @POST
  public Response map(@RestPath long id) {
    return withIdle(id, this::takeMapping);
  }

  @GET
  @Path("check")
  public Response showCheck(@RestPath long id) {
    return with(
        id,
        upload ->
            upload.stage() == Upload.Stage.MAPPING
                ? Redirect.to(upload.path()).response()
                : checkPage(upload).response());
  }

  /** Checks again, with the answers to any questions. */
  @POST
  @Path("check")
  public Response check(@RestPath long id) {
    return withIdle(
        id,
        upload -> {
          uploads.map(upload, shape(upload).parameters(upload.parameters(), Params.posted()));
          return startCheck(id);
        });
  }

  @POST
  @Path("commit")
  public Response commit(@RestPath long id) {
    return withIdle(
        id,
        upload -> {
          if (upload.stage() != Upload.Stage.CHECKED
              || !Params.posted()
                  .text(CheckPage.ATTEMPT)
                  .equals(String.valueOf(upload.attempt()))) {
            return Redirect.to(upload.checkPath())
                .cautioning("The mapping has changed since that preview, so nothing was imported.")
                .response();
          }
          CheckPage page = checkPage(upload);
          Form form = page.commitForm();
          return forms.attempt(form, () -> page.preview(form), () -> startImport(upload));
        });
  }

  @GET
  @Path("problems.csv")
  public Response problems(@RestPath long id) {
    return with(
        id,
        upload ->
            new TableDownload("problems.csv")
                .forPeople(out -> Causes.write(upload.badRows(), out)));
  }

  @POST
  @Path("discard")
  public Response discard(@RestPath long id) {
    return withIdle(
        id,
        upload -> {
          uploads.delete(upload);
          return Redirect.to("/imports").saying("The upload was discarded.").response();
        });
  }

  private Response takeMapping(Upload upload) {
    MappingStep.Taken taken = step.take(upload, shape(upload), Params.posted());
    MappingForm form = taken.form();
    if (taken.again()) {
      return Redirect.to(upload.path() + taken.anchor()).response();
    }
    if (!form.isComplete()) {
      form.showGaps();
      return mappingPage(upload, form).response(Forms.REFUSED);
    }
    return startCheck(upload.id());
  }

  private Response startCheck(long id) {
    return with(
        id,
        upload -> {
          // So that the page can offer the sound rows of a file that has bad ones.
          jobs.start(upload.with(BadRows.PARAMETER, "true"), Upload.Stage.CHECKING);
          return Redirect.to(upload.checkPath()).response();
        });
  }

  /** The answer on the start of the log is about this file, so a saved mapping does not keep it. */
  private Response startImport(Upload upload) {
    String start =
        checkPage(upload).openStart().isPresent() ? StartQuestion.answer(Params.posted()) : "";
    if (Params.posted().has(Mappings.SAVE_AS)) {
      Map<String, String> mapping = new TreeMap<>(upload.parameters());
      mapping.compute(
          BadRows.PARAMETER,
          (name, before) -> Params.posted().flag(CheckPage.REMEMBER) ? "true" : null);
      mappings.save(upload.tableId(), Params.posted().text(Mappings.SAVE_AS), mapping);
    }
    Upload answered = start.isEmpty() ? upload : upload.with(LogStarts.PARAMETER, start);
    jobs.start(
        checkPage(upload).leftOut() == 0 ? answered : answered.with(BadRows.PARAMETER, "true"),
        Upload.Stage.IMPORTING);
    return Redirect.to(upload.checkPath()).response();
  }

  private Page mappingPage(Upload upload, MappingForm form) {
    return MappingStep.show(
        ExchangeBlocks.step(1, table(upload), upload.fileName()), form, upload.path() + "/discard");
  }

  private TableShape shape(Upload upload) {
    return TableShape.of(table(upload));
  }

  private CheckPage checkPage(Upload upload) {
    return new CheckPage(upload, table(upload));
  }

  private RecordTable table(Upload upload) {
    return tables.get(upload.tableId());
  }

  private Response withIdle(long id, Function<Upload, Response> next) {
    return with(
        id,
        upload -> upload.busy() ? Redirect.to(upload.checkPath()).response() : next.apply(upload));
  }

  /** Every step of an upload that has been imported leads to its import. */
  private Response with(long id, Function<Upload, Response> next) {
    Optional<Upload> upload = uploads.find(id, viewer.name());
    return log.ofUpload(id)
        .map(done -> Redirect.to("/imports/" + done.id()).response())
        .or(() -> upload.map(next))
        .orElseThrow(
            () -> new NotFoundException("You have no such upload. It may have been discarded."));
  }
}
