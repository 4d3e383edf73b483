package org.fleetlife.home;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Table;
import org.fleetlife.sql.Where;
import org.fleetlife.study.Kinds;
import org.fleetlife.study.StudyList;
import org.fleetlife.study.page.StudyBlocks;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;
import org.fleetlife.web.Viewer;

/** The overview. */
@Path("/")
@Authenticated
public class HomePage {
  private final Kinds kinds;
  private final StudyList studies;
  private final Viewer viewer;

  HomePage(Kinds kinds, StudyList studies, Viewer viewer) {
    this.kinds = kinds;
    this.studies = studies;
    this.viewer = viewer;
  }

  @GET
  public Response show() {
    List<EquipmentType> types = EquipmentType.current();
    if (types.isEmpty()) {
      return welcome().response();
    }
    Page page =
        Page.titled("Home")
            .actionIf(viewer.runsStudies(), Link.primary("New study", "/studies/new"));
    if (types.stream().anyMatch(type -> type.demo)) {
      page.add(
          Blocks.links(
              "The demo fleet is loaded. Its records are synthetic.",
              viewer.setsUpFleet()
                  ? List.of(Link.to("Remove the demo", "/demo/remove"))
                  : List.of()));
    }
    if (viewer.runsStudies()) {
      page.add(
          StudyBlocks.questions(
              Stream.of("life-fit", "overhaul-interval")
                  .flatMap(id -> kinds.find(id).stream())
                  .map(kind -> StudyBlocks.question(kind, Params.NONE))
                  .toList()));
    }
    List<List<Cell>> latest =
        studies.find(new Where(), new Paging(1, 8)).map(studies::cells).items();
    return page.add(
            Blocks.table(
                Table.of("Latest studies", StudyList.HEADINGS, latest),
                "No study has been saved yet."))
        .response();
  }

  private Page welcome() {
    Page page =
        Page.titled("Welcome to Fleetlife")
            .intro(
                "It turns your depot's records into maintenance decisions that an auditor can"
                    + " check. There are no records yet.");
    if (viewer.setsUpFleet()) {
      page.add(Blocks.heading("Look around first", List.of()))
          .add(
              Blocks.text(
                  "The demo is a synthetic fleet of some hundreds of units, made from known"
                      + " parameters. It is marked as demo, and can be removed at any time."))
          .add(Blocks.button("Load the demo fleet", "/demo"));
    }
    return page.add(Blocks.heading("Start with your own data", List.of()))
        .add(
            Blocks.text(
                "Import units and events from a spreadsheet, or have an engineer set up a type and"
                    + " enter them by hand. A study can also take a pasted table."))
        .add(
            Blocks.links(
                "",
                List.of(
                    Link.to("Import a file", "/imports"),
                    Link.to("Equipment types", "/types"),
                    Link.to("Studies", "/studies"))));
  }
}
