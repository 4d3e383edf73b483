package org.fleetlife.study.page;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.study.Kinds;
import org.fleetlife.study.Studies;
import org.fleetlife.study.StudyList;
import org.fleetlife.study.StudyStatus;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Download;
import org.fleetlife.web.Field;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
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
  private final Viewer viewer;

  StudyPages(Kinds kinds, Studies studies, StudyList list, StudySheet sheet, Viewer viewer) {
    this.kinds = kinds;
    this.studies = studies;
    this.list = list;
    this.sheet = sheet;
    this.viewer = viewer;
  }

  @GET
  public Response list() {
    List<Field.Option> kindOptions =
        kinds.all().stream()
            .map(kind -> new Field.Option(kind.info().id(), kind.info().name()))
            .toList();
    return Page.titled("Studies")
        .actionIf(viewer.runsStudies(), Link.primary("New study", "/studies/new"))
        .filter(
            Field.text("q", "Title or equipment"),
            Field.select("type", "Type", EquipmentType.options()).optional(),
            Field.select("kind", "Kind", kindOptions).optional(),
            Field.select("status", "Status", Coded.options(StudyStatus.values())).optional(),
            Field.text("author", "Author"),
            Field.date("from", "Saved from"),
            Field.date("to", "Saved to"))
        .list(
            list.search(Params.query()),
            StudyList.HEADINGS,
            list::cells,
            "No studies to show. Widen the search; an engineer or a manager can start one with “New"
                + " study”.")
        .response();
  }

  @GET
  @Path("{id}")
  public Response show(@RestPath long id) {
    return sheet.of(studies.get(id)).response();
  }

  @GET
  @Path("{id}/data.csv")
  public Response data(@RestPath long id) {
    return Download.of("study-" + id + "-data.csv", Download.CSV, studies.data(id));
  }
}
