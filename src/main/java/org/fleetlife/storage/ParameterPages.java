package org.fleetlife.storage;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.RecordEditing;
import org.fleetlife.fleet.RecordPages;
import org.fleetlife.report.Cell;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormPage;
import org.fleetlife.web.Link;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;
import org.jboss.resteasy.reactive.RestPath;

/** The pages of measured parameters. */
@Path("/storage/parameters")
@RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
public class ParameterPages
    extends RecordEditing<StorageParameter, StorageParameters.ParameterInput> {
  private static final List<String> HEADINGS =
      List.of("Parameter", "Type", "Component", "Nominal", "Limit");

  private final StorageParameters parameters;

  ParameterPages(StorageParameters parameters, RecordPages pages) {
    super(StorageParameter.class, StorageParameters.ParameterInput.class, pages);
    this.parameters = parameters;
  }

  @GET
  @Authenticated
  public Response list() {
    return StorageTab.PARAMETERS
        .page(
            "What is measured on each type, with its value when new and the limit at which it"
                + " fails.")
        .actionIf(
            viewer.entersRecords(), Link.primary("Add a parameter", "/storage/parameters/new"))
        .filter(
            Field.text("q", "Name"),
            Field.select("type", "Type", EquipmentType.options()).optional(),
            RecordPages.VOIDED)
        .list(
            parameters.list(Params.query()),
            HEADINGS,
            ParameterPages::row,
            "No parameters to show. Add one, or import measurements.")
        .response();
  }

  @GET
  @Path("{id}")
  @Authenticated
  public Response show(@RestPath long id) {
    StorageParameter parameter = record(id);
    String measured =
        Params.NONE
            .with("type", parameter.type.name)
            .with("parameter", parameter.name)
            .appendedTo(StorageTab.MEASUREMENTS.path());
    return RecordPages.top(parameter, viewer.entersRecords())
        .action(Link.to("Measurements", measured))
        .add(Blocks.facts(StorageRows.facts(HEADINGS, row(parameter))))
        .add(pages.changes(parameter))
        .response();
  }

  @GET
  @Path("new")
  public Response createForm() {
    FormPage page = createPage();
    page.form().with(Params.query());
    return page.response();
  }

  /** With {@code ?lot=7}, leads on to measuring that lot. */
  @POST
  @Path("new")
  public Response create() {
    Long lot = Params.query().id("lot");
    return forms.submit(
        createPage(),
        StorageParameters.ParameterInput.class,
        input -> {
          StorageParameter saved = parameters.create(input);
          return lot == null
              ? RecordPages.saved(saved)
              : Redirect.to("/storage/measurements/new?lot=" + lot)
                  .saying("Saved: " + saved.describe() + ".");
        });
  }

  @Override
  protected List<FieldGroup> fields(StorageParameter parameter) {
    return formFields();
  }

  @Override
  protected Redirect apply(long id, StorageParameters.ParameterInput input) {
    return RecordPages.saved(parameters.correct(id, input));
  }

  @POST
  @Path("{id}/void")
  public Response voidParameter(@RestPath long id) {
    return submitVoiding(id, parameters::voidParameter);
  }

  private static FormPage createPage() {
    return new FormPage(
        "Add a parameter",
        "",
        Form.of(formFields()).button("Add the parameter"),
        StorageTab.PARAMETERS.path());
  }

  private static List<FieldGroup> formFields() {
    return List.of(
        FieldGroup.of(
            "",
            Field.select("type", "Type", EquipmentType.options()),
            Field.text("component", "Component")
                .optional()
                .hint("The assembly that it tells of, as the type's page names it."),
            Field.text("name", "Name").hint("With its unit of measure: Seal pressure (kPa).")),
        FieldGroup.of(
            "",
            Field.number("nominal", "Nominal value").hint("Its value when new."),
            Field.number("limit", "Limit").hint("Above or below the nominal value.")));
  }

  private static List<Cell> row(StorageParameter parameter) {
    return List.of(
        Cell.link(parameter.name, parameter.path()),
        Cell.text(parameter.type.name),
        Cell.text(parameter.view().component()),
        Cell.asEntered(parameter.nominal),
        Cell.asEntered(parameter.limitValue));
  }
}
