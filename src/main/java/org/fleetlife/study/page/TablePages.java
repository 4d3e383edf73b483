package org.fleetlife.study.page;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.fleetlife.exchange.KeptTables;
import org.fleetlife.exchange.TableShape;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.study.Kinds;
import org.fleetlife.study.StudyKind;
import org.fleetlife.study.table.StudyTable;
import org.fleetlife.web.HeavyWork;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;
import org.jboss.resteasy.reactive.RestPath;

/** The mapping step of a study's own table. Its address carries the form that it returns to. */
@Path("/studies/new/{id}/table")
@RolesAllowed({Roles.ENGINEER, Roles.MANAGER})
public class TablePages {
  private final Kinds kinds;
  private final KeptTables kept;
  private final HeavyWork work;

  TablePages(Kinds kinds, KeptTables kept, HeavyWork work) {
    this.kinds = kinds;
    this.kept = kept;
    this.work = work;
  }

  static String path(StudyKind<?, ?> kind) {
    return formPath(kind) + "/table";
  }

  @GET
  public Response mappingForm(@RestPath String id) {
    StudyKind<?, ?> kind = kinds.get(id);
    return kept.mappingPage(top(kind), StudyTable.shape(kind), tableId()).response();
  }

  @POST
  public Response map(@RestPath String id) {
    StudyKind<?, ?> kind = kinds.get(id);
    TableShape shape = StudyTable.shape(kind);
    Params query = Params.query();
    long table = tableId();
    return kept.map(
        top(kind),
        shape,
        table,
        query.appendedTo(path(kind)),
        parameters -> {
          byte[] content = kept.content(shape, table);
          UsageUnit unit =
              work.run(
                      content.length > 2 << 20,
                      () -> StudyTable.read(kind, content, parameters, true))
                  .unit();
          // A parent fixes the unit, and the form says so if the table has another.
          Params back =
              unit == null || query.has("from")
                  ? query
                  : query.with(StudyForm.unitField(kind), unit);
          return Redirect.to(back.appendedTo(formPath(kind)));
        });
  }

  private static Page top(StudyKind<?, ?> kind) {
    return Page.titled("Map the table's columns and codes")
        .intro(kind.info().question())
        .action(Link.to("Back to the study", Params.query().appendedTo(formPath(kind))));
  }

  private static long tableId() {
    Long id = Params.query().id(TableFields.KEPT);
    if (id == null) {
      throw new NotFoundException("Paste or upload a table on the study's form first.");
    }
    return id;
  }

  private static String formPath(StudyKind<?, ?> kind) {
    return "/studies/new/" + kind.info().id();
  }
}
