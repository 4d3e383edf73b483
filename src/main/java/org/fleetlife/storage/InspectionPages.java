package org.fleetlife.storage;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import org.fleetlife.fleet.Component;
import org.fleetlife.fleet.RecordEditing;
import org.fleetlife.fleet.RecordPages;
import org.fleetlife.fleet.attachment.AttachmentPanel;
import org.fleetlife.fleet.attachment.Holder;
import org.fleetlife.report.Dates;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Fact;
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

/** The pages of inspections. */
@Path("/storage/inspections")
@RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
public class InspectionPages extends RecordEditing<Inspection, InspectionInput> {
  private final Inspections inspections;
  private final AttachmentPanel attachments;

  InspectionPages(Inspections inspections, AttachmentPanel attachments, RecordPages pages) {
    super(Inspection.class, InspectionInput.class, pages);
    this.attachments = attachments;
    this.inspections = inspections;
  }

  @GET
  @Authenticated
  public Response list() {
    return StorageTab.INSPECTIONS
        .page("What each inspection found, and what was taken out.")
        .actionIf(viewer.entersRecords(), Link.primary("Inspection round", "/storage/round"))
        .filter(
            StorageTab.filter(
                Field.select("outcome", "Outcome", Coded.options(InspectionOutcome.values()))
                    .optional(),
                Field.date("from", "From"),
                Field.date("to", "To")))
        .list(
            inspections.list(Params.query()),
            StorageRows.INSPECTION,
            StorageRows::inspection,
            "No inspections to show. Widen the search, or record an inspection round.")
        .response();
  }

  @GET
  @Path("{id}")
  @Authenticated
  public Response show(@RestPath long id) {
    Inspection inspection = record(id);
    List<Fact> facts =
        new ArrayList<>(
            StorageRows.facts(StorageRows.INSPECTION, StorageRows.inspection(inspection)));
    facts.replaceAll(
        fact -> fact.label().equals("Notes") ? Fact.of("Notes", inspection.notes) : fact);
    Page page = RecordPages.top(inspection, viewer.entersRecords()).add(Blocks.facts(facts));
    attachments.addTo(page, Holder.INSPECTION, inspection);
    return page.add(pages.changes(inspection)).response();
  }

  /** The query string names the lot, and may fill any field: {@code ?lot=7&outcome=taken_out}. */
  @GET
  @Path("new")
  public Response createForm() {
    FormPage page = createPage(Lot.inQuery());
    page.form().with(Params.query());
    return page.response();
  }

  @POST
  @Path("new")
  public Response create() {
    Lot lot = Lot.inQuery();
    return forms.submit(
        createPage(lot),
        InspectionInput.class,
        input ->
            Redirect.to(lot.path())
                .saying("Saved: " + inspections.create(lot.id, input).describe() + "."));
  }

  @Override
  protected Redirect apply(long id, InspectionInput input) {
    return RecordPages.saved(inspections.correct(id, input));
  }

  @POST
  @Path("{id}/void")
  public Response voidInspection(@RestPath long id) {
    return submitVoiding(id, inspections::voidInspection);
  }

  private static FormPage createPage(Lot lot) {
    boolean takingOut = Params.query().text("outcome").equals(InspectionOutcome.TAKEN_OUT.code());
    return new FormPage(
        (takingOut ? "Take out: " : "Inspect: ") + lot.describe(),
        takingOut
            ? "Units count as sound only up to their last inspection. If they were checked on the"
                + " way out, record that too."
            : "An inspection covers every unit still in the lot. Those not reported as failed count"
                + " as sound.",
        Form.of(formFields(lot)).button("Save"),
        lot.path());
  }

  @Override
  protected List<FieldGroup> fields(Inspection inspection) {
    return formFields(inspection.lot);
  }

  private static List<FieldGroup> formFields(Lot lot) {
    return List.of(
        FieldGroup.of(
            "",
            Field.date("date", "Date").initial(Dates.today().toString()),
            Field.select("outcome", "Outcome", Coded.options(InspectionOutcome.values()))
                .initial("sound"),
            Field.number("count", "How many units")
                .initial(lot.quantity == 1 ? "1" : "")
                .when("outcome", "failed", "taken_out"),
            Field.select("cause", "Cause", Coded.options(FailureCause.values()))
                .hint("Only ageing and corrosion count against storage life.")
                .when("outcome", "failed"),
            Field.select(
                    "component",
                    "Assembly that failed",
                    Field.Option.of(
                        Component.of(lot.type).stream().map(part -> part.name).toList()))
                .optional()
                .hint(
                    "One of the type's components. Record each assembly's failures as an entry of"
                        + " their own.")
                .when("outcome", "failed"),
            Field.of(Field.Type.LONG_TEXT, "notes", "Notes").optional()));
  }
}
