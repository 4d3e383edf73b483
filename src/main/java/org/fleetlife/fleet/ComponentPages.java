package org.fleetlife.fleet;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fleetlife.report.Cell;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Fact;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormPage;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** The pages of components. Their list is on their type's page. */
@Path("/components")
@RolesAllowed(Roles.ENGINEER)
public class ComponentPages extends RecordEditing<Component, Types.ComponentInput> {
  private static final List<FieldGroup> FIELDS =
      List.of(FieldGroup.of("", Field.text("name", "Name"), TypePages.SAFETY_CRITICAL));

  private final Types types;

  ComponentPages(Types types, RecordPages pages) {
    super(Component.class, Types.ComponentInput.class, pages);
    this.types = types;
  }

  @GET
  @Path("{id}")
  @Authenticated
  public Response show(@RestPath long id) {
    Component component = record(id);
    String events =
        Params.NONE
            .with("type", component.type.name)
            .with("component", component.name)
            .appendedTo("/events");
    return RecordPages.top(component, viewer.setsUpFleet())
        .add(
            Blocks.facts(
                List.of(
                    new Fact("Type", Cell.link(component.type.name, component.type.path())),
                    Fact.of("Safety-critical", component.safetyCritical ? "Yes" : "No"),
                    new Fact("Events", Cell.link("Show them", events)),
                    new Fact(
                        "Stated costs",
                        viewer.runsStudies() && component.voidReason == null
                            ? Cell.link(
                                "Show or change them",
                                Params.NONE
                                    .with("component", component.name)
                                    .appendedTo(component.type.path() + "/costs"))
                            : Cell.text("Kept by engineers and managers")))))
        .add(pages.changes(component))
        .response();
  }

  @GET
  @Path("new")
  public Response createForm(@RestQuery long type) {
    return createPage(type).response();
  }

  @POST
  @Path("new")
  public Response create(@RestQuery long type) {
    FormPage page = createPage(type);
    return forms.submit(
        page,
        Types.ComponentInput.class,
        input ->
            Redirect.to(page.back()).saying("Added " + types.addComponent(type, input).name + "."));
  }

  @Override
  protected List<FieldGroup> fields(Component component) {
    return FIELDS;
  }

  @Override
  protected Redirect apply(long id, Types.ComponentInput input) {
    return RecordPages.saved(types.correctComponent(id, input));
  }

  @Override
  protected boolean isSetUpByEngineers() {
    return true;
  }

  @POST
  @Path("{id}/void")
  public Response voidComponent(@RestPath long id) {
    return submitVoiding(id, types::voidComponent);
  }

  private static FormPage createPage(long typeId) {
    EquipmentType type = StoredRecord.load(EquipmentType.class, typeId);
    return new FormPage(
        "Add a component to " + type.name,
        "",
        Form.of(FIELDS).button("Add the component"),
        type.path());
  }
}
