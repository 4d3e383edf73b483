package org.fleetlife.home.review;

import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Set;
import org.apiguardian.api.API;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordsRequest;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.kind.examination.Question;
import org.fleetlife.kind.maintenanceadvice.AdvicePanel;
import org.fleetlife.kind.maintenanceadvice.StatedCosts;
import org.fleetlife.study.Kinds;
import org.fleetlife.web.Field;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormPage;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.RestPath;

/** The costs and the answers that are stated for a type or one of its components. */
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
            Field.amount("failureCost", "Cost of a failure").optional(),
            Field.amount("plannedCost", "Cost of a planned renewal")
                .optional()
                .hint(AdvicePanel.PLANNED_COST_HINT),
            Question.POSITIONS.asked(),
            Question.ON_CONDITION.asked(),
            Question.EVEN_LOGGING.asked())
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
          costs.replace(scope, input, viewer.name());
          return Redirect.to(page.back()).saying("The costs and the answers are kept.");
        });
  }

  /** From the page of advice, to which it leads back with what the query carries. */
  @POST
  @Path("answers")
  @API(status = INTERNAL)
  public Response answer(@RestPath long id) {
    RecordScope scope = scope(id);
    Params carried = Params.query().with("type", scope.type().name());
    String advice = "/studies/new/" + Kinds.ADVICE;
    return forms.submit(
        new FormPage(scope.subject(), "", form(), carried.appendedTo(advice)),
        StatedCosts.StatedCost.class,
        input -> {
          costs.add(scope, input, viewer.name());
          boolean otherWork =
              input.plannedCost() != null || requireNonNullElse(input.positions(), 1) > 1;
          return Redirect.to(
                  (otherWork ? carried.with("plannedCost", null) : carried).appendedTo(advice)
                      + "#result")
              .saying("The answer is kept, and advice uses it from now on.");
        });
  }

  private FormPage page(RecordScope scope) {
    return new FormPage(
        "Costs and answers for " + scope.subject(),
        "Advice takes a cost from here where the records give none. It asks a question only where"
            + " the log shows its sign, so leave the others empty.",
        form().showing(costs.of(scope)),
        "/types/" + scope.type().id());
  }
}
