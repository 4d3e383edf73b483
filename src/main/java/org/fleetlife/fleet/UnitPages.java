package org.fleetlife.fleet;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.fleetlife.report.Cell;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormPage;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;
import org.jboss.resteasy.reactive.RestPath;

/** The pages of units. */
@Path("/units")
@RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
public class UnitPages extends RecordEditing<Unit, Units.UnitInput> {
  private final Units units;
  private final UnitSheet sheet;

  UnitPages(Units units, UnitSheet sheet, RecordPages pages) {
    super(Unit.class, Units.UnitInput.class, pages);
    this.units = units;
    this.sheet = sheet;
  }

  @GET
  @Authenticated
  public Response list() {
    return Page.titled("Units")
        .actionIf(viewer.entersRecords(), Link.primary("Add a unit", "/units/new"))
        .action(
            Link.to(
                "Print labels",
                Params.query().with("page", null).with("voided", null).appendedTo("/labels")))
        .filter(
            Field.text("q", "Serial"),
            Field.select("type", "Type", EquipmentType.options()).optional(),
            Field.select("site", "Site", Site.options()).optional(),
            RecordPages.VOIDED)
        .list(
            units.list(Params.query()),
            List.of("Serial", "Type", "Site", "In service"),
            unit ->
                List.of(
                    Cell.link(unit.serial, unit.path()),
                    Cell.text(unit.type.name),
                    Cell.text(unit.view().site()),
                    Cell.text(unit.inService)),
            "No units to show. Widen the search, add a unit, or import a file of them.")
        .response();
  }

  @GET
  @Path("{id}")
  @Authenticated
  public Response show(@RestPath long id) {
    return sheet.of(record(id)).response();
  }

  @GET
  @Path("new")
  public Response createForm() {
    return createPage().response();
  }

  @POST
  @Path("new")
  public Response create() {
    return forms.submit(
        createPage(), Units.UnitInput.class, input -> RecordPages.saved(units.create(input)));
  }

  @Override
  protected List<FieldGroup> fields(Unit unit) {
    return formFields(SiteChange.fields());
  }

  /** The question about the site is no part of the unit, so it is read apart. */
  @Override
  @API(status = INTERNAL)
  protected Units.UnitInput read(Form sent) {
    List<Field> own = new ArrayList<>(sent.fields());
    own.removeAll(SiteChange.fields());
    return Form.of(own.toArray(Field[]::new)).holding(sent.values()).bind(Units.UnitInput.class);
  }

  @Override
  protected Redirect apply(long id, Units.UnitInput input) {
    return RecordPages.saved(units.correct(id, input, SiteChange.posted()));
  }

  @POST
  @Path("{id}/void")
  public Response voidUnit(@RestPath long id) {
    return submitVoiding(id, units::voidUnit);
  }

  private static FormPage createPage() {
    String intro =
        EquipmentType.current().isEmpty()
            ? "There is no equipment type yet. An engineer adds one under Types, or an import"
                + " creates it."
            : "";
    return new FormPage(
        "Add a unit", intro, Form.of(formFields(List.of())).button("Add the unit"), "/units");
  }

  private static List<FieldGroup> formFields(List<Field> aboutSite) {
    return List.of(
        FieldGroup.of(
            "",
            Field.text("serial", "Serial"),
            Field.select("type", "Type", EquipmentType.options()),
            Field.select("site", "Site", Site.options()).optional()),
        new FieldGroup("", aboutSite, false),
        FieldGroup.of(
            "",
            Field.text("batch", "Batch")
                .optional()
                .hint("The production or purchase batch. A study can compare batches."),
            Field.text("supplier", "Supplier").optional(),
            Field.date("inService", "Date in service").optional(),
            Field.amount("meterAtStart", "Meter when records began")
                .optional()
                .hint("0 for a unit recorded from new."),
            Field.date("recordsFrom", "Records complete from")
                .optional()
                .hint(
                    "For a unit older than the log: the first day from which every failure was"
                        + " written down.")));
  }
}
