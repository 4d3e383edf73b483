package org.fleetlife.home.review;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Set;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordsRequest;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.kind.maintenanceadvice.StatedCosts;
import org.fleetlife.web.Field;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormPage;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.RestPath;

/** The costs that are stated for a type or one of its components. */
@Path("/types/{id}/costs")
@RolesAllowed({Roles.ENGINEER, Roles.MANAGER})
public class CostPages {
  private final StatedCosts costs;
  private final Forms forms;
  private final Viewer viewer;

  CostPages(StatedCosts costs, Forms forms, Viewer viewer) {
    this.costs = costs;
    this.forms = forms;
    this.viewer = viewer;
  }

  static Form form() {
    return Form.of(
            Field.number("failureCost", "Cost of a failure").optional(),
            Field.number("plannedCost", "Cost of a planned renewal").optional())
        .button("Keep");
  }

  /** The type, and the component that the query string names, if any. */
  static RecordScope scope(long typeId) {
    return new RecordsRequest(
            StoredRecord.load(EquipmentType.class, typeId).name,
            null,
            Params.query().text("component"),
            null,
            null,
            null)
        .resolve(Set.of(RecordScope.Part.COMPONENT));
  }

  @GET
  public Response show(@RestPath long id) {
    return page(scope(id)).response();
  }

  @POST
  public Response state(@RestPath long id) {
    RecordScope scope = scope(id);
    FormPage page = page(scope);
    return forms.submit(
        page,
        StatedCosts.StatedCost.class,
        input -> {
          costs.state(scope, input, viewer.name());
          return Redirect.to(page.back()).saying("The costs are kept.");
        });
  }

  private FormPage page(RecordScope scope) {
    return new FormPage(
        "Costs of " + scope.subject(),
        "Advice takes a cost from here only where the records give none.",
        form().showing(costs.of(scope)),
        "/types/" + scope.type().id());
  }
}
