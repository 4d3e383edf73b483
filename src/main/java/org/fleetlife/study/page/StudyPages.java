package org.fleetlife.study.page;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.study.Kinds;
import org.fleetlife.study.Studies;
import org.fleetlife.study.Study;
import org.fleetlife.study.StudyList;
import org.fleetlife.study.StudyStatus;
import org.fleetlife.study.lineage.Reruns;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Download;
import org.fleetlife.web.Field;
import org.fleetlife.web.Form;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.RestPath;

/** The list of studies, and each saved study. */
@Path("/studies")
@Authenticated
public class StudyPages {
  private final Kinds kinds;
  private final Studies studies;
  private final StudyList list;
  private final StudySheet sheet;
  private final ReviewPanel panel;
  private final Reruns reruns;
  private final Forms forms;
  private final Viewer viewer;

  StudyPages(
      Kinds kinds,
      Studies studies,
      StudyList list,
      StudySheet sheet,
      ReviewPanel panel,
      Reruns reruns,
      Forms forms,
      Viewer viewer) {
    this.kinds = kinds;
    this.studies = studies;
    this.list = list;
    this.sheet = sheet;
    this.panel = panel;
    this.reruns = reruns;
    this.forms = forms;
    this.viewer = viewer;
  }

  @GET
  public Response list() {
    List<Field.Option> kindOptions =
        kinds.all().stream()
            .map(kind -> new Field.Option(kind.info().id(), kind.info().name()))
            .toList();
    Paged<StudyList.StudySummary> found = list.search(Params.query());
    Params filter = Params.query().with("page", null).with("size", null);
    return Page.titled("Studies")
        .actionIf(viewer.runsStudies(), Link.primary("New study", "/studies/new"))
        .actionIf(
            !found.items().isEmpty(),
            Link.to("Export these as a zip", filter.appendedTo("/studies/export.zip")))
        .filter(
            Field.text("q", "Title or equipment"),
            Field.select("type", "Type", EquipmentType.options()).optional(),
            Field.select("kind", "Kind", kindOptions).optional(),
            Field.select("status", "Status", Coded.options(StudyStatus.values())).optional(),
            Field.select(
                    "stale",
                    "Stale",
                    List.of(
                        new Field.Option("true", "Stale"), new Field.Option("false", "Up to date")))
                .optional(),
            Field.text("author", "Author"),
            Field.date("from", "Saved from"),
            Field.date("to", "Saved to"))
        .list(
            found,
            StudyList.HEADINGS,
            list::cells,
            "No studies to show. Widen the search; an engineer or a manager can start one with “New"
                + " study”.")
        .response();
  }

  @GET
  @Path("{id}")
  public Response show(@RestPath long id) {
    Study study = studies.get(id);
    return sheet.of(study, panel.form(study)).response();
  }

  @POST
  @Path("{id}")
  @RolesAllowed({Roles.ENGINEER, Roles.MANAGER})
  public Response review(@RestPath long id) {
    Study study = studies.get(id);
    Form form = panel.form(study);
    return forms.submit(
        form, () -> sheet.of(studies.get(id), form), panel.step(study, Params.posted()));
  }

  @POST
  @Path("{id}/rerun")
  @RolesAllowed({Roles.ENGINEER, Roles.MANAGER})
  public Response rerun(@RestPath long id) {
    String done =
        "This is the re-run of study " + id + ", saved as a draft. “Compare” shows what has moved.";
    return reruns
        .rerun(
            id,
            Params.query().flag("upToToday"),
            rerun -> forms.once(() -> Redirect.to(Study.path(rerun.getAsLong())).saying(done)))
        .response();
  }

  @GET
  @Path("{id}/data.csv")
  public Response data(@RestPath long id) {
    return Download.of("study-" + id + "-data.csv", Download.CSV, studies.data(id));
  }
}
