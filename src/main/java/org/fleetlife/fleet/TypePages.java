package org.fleetlife.fleet;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Coded;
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

/** The pages of equipment types. */
@Path("/types")
@RolesAllowed(Roles.ENGINEER)
public class TypePages extends RecordEditing<EquipmentType, Types.TypeInput> {
  static final Field SAFETY_CRITICAL =
      Field.of(Field.Type.CHECKBOX, "safetyCritical", "Safety-critical")
          .optional()
          .hint("A failure can hurt someone. Advice then never lengthens or stops planned work.");
  private static final List<FieldGroup> FIELDS =
      List.of(
          FieldGroup.of(
              "",
              Field.text("name", "Name"),
              Field.select("usageUnit", "Age is counted in", Coded.options(UsageUnit.forTypes()))
                  .initial("hours")
                  .hint("Choose calendar days for equipment with no meter."),
              SAFETY_CRITICAL));

  private final Types types;
  private final TypeSheet sheet;
  private final DataQuality quality;

  TypePages(Types types, TypeSheet sheet, DataQuality quality, RecordPages pages) {
    super(EquipmentType.class, Types.TypeInput.class, pages);
    this.types = types;
    this.sheet = sheet;
    this.quality = quality;
  }

  @GET
  @Authenticated
  public Response list() {
    return Page.titled("Equipment types")
        .actionIf(viewer.setsUpFleet(), Link.primary("Add a type", "/types/new"))
        .filter(Field.text("q", "Name"), RecordPages.VOIDED)
        .list(
            types.list(Params.query()),
            List.of("Name", "Age is counted in", "Units", "Records"),
            type ->
                List.of(
                    Cell.link(type.name, type.path()),
                    Cell.text(type.usageUnit.label()),
                    TypeSheet.units(type),
                    Cell.link("Data quality", type.path() + "/quality")),
            "No types to show. An engineer can add one, and importing units creates theirs.")
        .response();
  }

  @GET
  @Path("{id}")
  @Authenticated
  public Response show(@RestPath long id) {
    return sheet.of(record(id)).response();
  }

  @GET
  @Path("{id}/quality")
  @Authenticated
  public Response quality(@RestPath long id) {
    EquipmentType type = record(id);
    DataQuality.Quality found = quality.firstFound(type, Params.query());
    List<Link> tabs =
        Arrays.stream(DataQuality.Check.values())
            .map(
                check ->
                    new Link(
                        check.label()
                            + " ("
                            + Numbers.count(found.counts().getOrDefault(check.code(), 0L))
                            + ")",
                        "?check=" + check.code(),
                        check == found.check()))
            .toList();
    return Page.titled("Data quality: " + type.name)
        .add(Blocks.tabs("Checks", tabs))
        .add(Blocks.text(found.check().meaning()))
        .list(
            found.findings(),
            List.of("Unit", "Date", "Record"),
            finding ->
                List.of(
                    Cell.link(finding.serial(), "/units/" + finding.unitId()),
                    Cell.text(finding.date()),
                    Cell.link(
                        finding.detail(),
                        finding.eventId() == null
                            ? "/units/" + finding.unitId()
                            : "/events/" + finding.eventId())),
            "This check finds nothing.")
        .response();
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
        createPage(), Types.TypeInput.class, input -> RecordPages.saved(types.create(input)));
  }

  @Override
  protected List<FieldGroup> fields(EquipmentType type) {
    return FIELDS;
  }

  @Override
  protected Redirect apply(long id, Types.TypeInput input) {
    return RecordPages.saved(types.correct(id, input));
  }

  @Override
  protected boolean isSetUpByEngineers() {
    return true;
  }

  @POST
  @Path("{id}/void")
  public Response voidType(@RestPath long id) {
    return submitVoiding(id, types::voidType);
  }

  private static FormPage createPage() {
    return new FormPage(
        "Add an equipment type", "", Form.of(FIELDS).button("Add the type"), "/types");
  }
}
