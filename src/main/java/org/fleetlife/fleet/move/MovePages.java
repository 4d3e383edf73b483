package org.fleetlife.fleet.move;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.apiguardian.api.API;
import org.fleetlife.fleet.RecordPages;
import org.fleetlife.fleet.Site;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.fleet.Unit;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Dates;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Fact;
import org.fleetlife.web.Field;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormPage;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Link;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.RestPath;

/** The form that moves a unit, the page of one move, and the form that voids it. */
@API(status = INTERNAL)
@Path("/moves")
@RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
public class MovePages {
  private final Moves moves;
  private final RecordPages pages;
  private final Forms forms;
  private final Viewer viewer;

  MovePages(Moves moves, RecordPages pages, Forms forms, Viewer viewer) {
    this.moves = moves;
    this.pages = pages;
    this.forms = forms;
    this.viewer = viewer;
  }

  @GET
  @Path("new/{unitId}")
  public Response createForm(@RestPath long unitId) {
    return createPage(unitId).response();
  }

  @POST
  @Path("new/{unitId}")
  public Response create(@RestPath long unitId) {
    return forms.submit(
        createPage(unitId),
        Moves.MoveInput.class,
        input -> {
          UnitMove move = moves.move(unitId, input);
          return Redirect.to(move.unit.path()).saying("Saved: " + move.describe() + ".");
        });
  }

  @GET
  @Path("{id}")
  @Authenticated
  public Response show(@RestPath long id) {
    UnitMove move = StoredRecord.load(UnitMove.class, id);
    return RecordPages.top(move, false)
        .actionIf(
            viewer.entersRecords() && move.voidReason == null,
            Link.to("Void", move.path() + "/void"))
        .add(
            Blocks.facts(
                List.of(
                    new Fact("Unit", Cell.link(move.unit.serial, move.unit.path())),
                    Fact.of("From", move.view().from()),
                    Fact.of("To", move.site.name))))
        .add(pages.changes(move))
        .response();
  }

  @GET
  @Path("{id}/void")
  public Response voidForm(@RestPath long id) {
    return RecordPages.voiding(StoredRecord.load(UnitMove.class, id)).response();
  }

  @POST
  @Path("{id}/void")
  public Response voidMove(@RestPath long id) {
    return pages.submitVoiding(
        StoredRecord.load(UnitMove.class, id), revision -> moves.voidMove(id, revision));
  }

  private static FormPage createPage(long unitId) {
    Unit unit = StoredRecord.load(Unit.class, unitId);
    return new FormPage(
        "Move: " + unit.describe(),
        "What it has done up to that day stays where it happened. If its site was entered wrongly,"
            + " correct the unit instead.",
        Form.of(
                Field.select("site", "New site", Site.options()),
                Field.date("date", "Day of the move").initial(Dates.today().toString()))
            .button("Move the unit"),
        unit.path());
  }
}
