package org.fleetlife.storage;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fleetlife.fleet.RecordEditing;
import org.fleetlife.fleet.RecordPages;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Tone;
import org.fleetlife.web.Blocks;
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

/** The pages of measurements. */
@Path("/storage/measurements")
@RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
public class MeasurementPages extends RecordEditing<Measurement, Measurements.MeasurementInput> {
  private final Measurements measurements;

  MeasurementPages(Measurements measurements, RecordPages pages) {
    super(Measurement.class, Measurements.MeasurementInput.class, pages);
    this.measurements = measurements;
  }

  @GET
  @Authenticated
  public Response list() {
    return StorageTab.MEASUREMENTS
        .page("Values measured on stored units. Add one from its lot's page.")
        .filter(
            StorageTab.filter(
                Field.text("parameter", "Parameter"),
                Field.date("from", "From"),
                Field.date("to", "To")))
        .list(
            measurements.list(Params.query()),
            StorageRows.MEASUREMENT,
            StorageRows::measurement,
            "No measurements to show. Widen the search, open a lot to add one, or import a file.")
        .response();
  }

  @GET
  @Path("{id}")
  @Authenticated
  public Response show(@RestPath long id) {
    Measurement measurement = record(id);
    return RecordPages.top(measurement, viewer.entersRecords())
        .add(
            Blocks.facts(
                StorageRows.facts(StorageRows.MEASUREMENT, StorageRows.measurement(measurement))))
        .add(pages.changes(measurement))
        .response();
  }

  /** The query string names the lot, and may fill any field. */
  @GET
  @Path("new")
  public Response createForm() {
    Lot lot = Lot.inQuery();
    FormPage page = createPage(lot);
    if (StorageParameter.of(lot.type).isEmpty()) {
      return Page.titled(page.title())
          .action(
              Link.primary(
                  "Add a parameter",
                  Params.NONE
                      .with("type", lot.type.name)
                      .with("lot", lot.id)
                      .appendedTo("/storage/parameters/new")))
          .add(
              Blocks.notice(
                  Tone.INFO,
                  lot.type.name
                      + " has no parameter to measure yet. Add one, with its nominal value and"
                      + " limit."))
          .response();
    }
    page.form().with(Params.query());
    return page.response();
  }

  @POST
  @Path("new")
  public Response create() {
    Lot lot = Lot.inQuery();
    FormPage page = createPage(lot);
    return forms.submit(
        page,
        Measurements.MeasurementInput.class,
        input -> {
          Measurement saved = measurements.create(lot.id, input);
          String another =
              Params.NONE
                  .with("lot", lot.id)
                  .with("parameter", saved.parameter.name)
                  .with("date", saved.date)
                  .appendedTo("/storage/measurements/new");
          return Redirect.to(
                  page.form().values().text("then").equals("another") ? another : lot.path())
              .saying("Saved: " + saved.describe() + ".")
              .cautioning(
                  saved.parameter.reachesLimit(saved.value)
                      ? "The value has reached its limit."
                      : "");
        });
  }

  @Override
  protected Redirect apply(long id, Measurements.MeasurementInput input) {
    return RecordPages.saved(measurements.correct(id, input));
  }

  @POST
  @Path("{id}/void")
  public Response voidMeasurement(@RestPath long id) {
    return submitVoiding(id, measurements::voidMeasurement);
  }

  private static FormPage createPage(Lot lot) {
    return new FormPage(
        "Measure: " + lot.describe(),
        "",
        Form.of(formFields(lot)).button("Save").button("Save and add another", "another"),
        lot.path());
  }

  @Override
  protected List<FieldGroup> fields(Measurement measurement) {
    return formFields(measurement.lot);
  }

  private static List<FieldGroup> formFields(Lot lot) {
    List<Field.Option> parameters =
        StorageParameter.of(lot.type).stream()
            .map(
                each ->
                    new Field.Option(
                        each.name, each.name + ", limit " + Cell.asEntered(each.limitValue).text()))
            .toList();
    return List.of(
        FieldGroup.of(
            "",
            Field.date("date", "Date").initial(Dates.today().toString()),
            Field.select("parameter", "Parameter", parameters)
                .initial(parameters.size() == 1 ? parameters.get(0).value() : ""),
            lot.quantity == 1
                ? Field.hidden("item")
                : Field.text("item", "Item")
                    .hint("Which unit of the batch. Use the same mark each time it is measured."),
            Field.number("value", "Value")));
  }
}
