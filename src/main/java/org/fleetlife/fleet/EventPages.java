package org.fleetlife.fleet;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Fact;
import org.fleetlife.web.Field;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormPage;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.RestPath;

/** The pages of events. */
@Path("/events")
@RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
public class EventPages {
  private final Events events;
  private final Suggestions suggestions;
  private final RecordPages pages;
  private final Forms forms;
  private final Viewer viewer;

  EventPages(
      Events events, Suggestions suggestions, RecordPages pages, Forms forms, Viewer viewer) {
    this.events = events;
    this.suggestions = suggestions;
    this.pages = pages;
    this.forms = forms;
    this.viewer = viewer;
  }

  @GET
  @Authenticated
  public Response list() {
    Params query = Params.query();
    return Page.titled("Events")
        .intro(query.has("component") ? "Of the component " + query.text("component") + "." : "")
        .actionIf(viewer.entersRecords(), Link.primary("Log an event", "/events/new"))
        .filter(
            Unit.serialField(),
            Field.select("type", "Type", EquipmentType.options()).optional(),
            Field.select("kind", "Event", Coded.options(EventKind.values())).optional(),
            Field.date("from", "From"),
            Field.date("to", "To"),
            Field.text("q", "Part, mode, order or notes"),
            RecordPages.VOIDED)
        .list(
            events.list(query),
            Stream.concat(Stream.of("Unit"), EventRows.HEADINGS.stream()).toList(),
            event ->
                Stream.concat(
                        Stream.of(Cell.link(event.unit.serial, event.unit.path())),
                        EventRows.cells(event).stream())
                    .toList(),
            "No events to show. Widen the search, log a failure, or import a log.")
        .response();
  }

  @GET
  @Path("{id}")
  @Authenticated
  public Response show(@RestPath long id) {
    Event event = event(id);
    List<Fact> facts =
        List.of(
            new Fact("Unit", Cell.link(event.unit.serial, event.unit.path())),
            new Fact(
                "Meter (" + event.unit.type.usageUnit.symbol() + ")",
                EventRows.reading(event.meter)),
            new Fact("New meter", EventRows.reading(event.newMeter)),
            Fact.of("Component", event.view().component()),
            Fact.of("Job", event.job),
            new Fact(
                "Extension (" + event.unit.type.usageUnit.symbol() + ")",
                EventRows.reading(event.extension)),
            Fact.of("Restoration", event.restoration),
            Fact.of("Failure mode", event.failureMode),
            Fact.of("Found", event.found),
            new Fact("Downtime (h)", Cell.number(event.downtimeHours)),
            new Fact("Cost", Cell.money(event.cost)),
            Fact.of("Order", event.reference),
            Fact.of("Notes", event.notes));
    return RecordPages.top(event, viewer.entersRecords())
        .add(
            Blocks.facts(
                facts.stream().filter(fact -> !fact.value().text().equals(Numbers.NONE)).toList()))
        .add(pages.changes(event))
        .response();
  }

  /** The query string may fill any field: {@code ?serial=G-101&kind=overhaul}. */
  @GET
  @Path("new")
  public Response createForm() {
    Params query = Params.query();
    FormPage page = createPage();
    page.form().with(query);
    Unit.withSerial(query.text("serial"))
        .ifPresent(unit -> page.form().sourced("serial", suggestions.describe(unit), false));
    return page.response();
  }

  @POST
  @Path("new")
  public Response create() {
    FormPage page = createPage();
    return forms.submit(
        page,
        EventInput.class,
        input -> {
          Events.Saved saved = events.create(input);
          Event event = saved.event();
          boolean another = page.form().values().text("then").equals("another");
          String next =
              Params.NONE
                  .with("kind", event.kind)
                  .with("date", event.date)
                  .appendedTo("/events/new");
          return Redirect.to(another ? next : event.unit.path()).saying(notice(saved));
        });
  }

  @GET
  @Path("{id}/edit")
  public Response correctForm(@RestPath long id) {
    return RecordPages.correction(event(id), EventForm.fields(true)).response();
  }

  @POST
  @Path("{id}/edit")
  public Response correct(@RestPath long id) {
    return forms.submit(
        RecordPages.correction(event(id), EventForm.fields(true)),
        EventInput.class,
        input -> {
          Events.Saved saved = events.correct(id, input.fromForm());
          return Redirect.to(saved.event().path()).saying(notice(saved));
        });
  }

  @GET
  @Path("{id}/void")
  public Response voidForm(@RestPath long id) {
    return RecordPages.voiding(event(id)).response();
  }

  @POST
  @Path("{id}/void")
  public Response voidEvent(@RestPath long id) {
    return pages.submitVoiding(event(id), revision -> events.voidEvent(id, revision));
  }

  private static FormPage createPage() {
    EventKind kind = Params.query().coded("kind", EventKind.class);
    return new FormPage(
        kind == null || kind == EventKind.FAILURE ? "Log a failure" : "Log an event",
        "",
        Form.of(EventForm.fields(false)).button("Save").button("Save and add another", "another"),
        "/events");
  }

  private static String notice(Events.Saved saved) {
    return "Saved: "
        + saved.event().describe()
        + "."
        + (saved.warnings().isEmpty()
            ? ""
            : " Please check: " + String.join(" ", saved.warnings()));
  }

  private static Event event(long id) {
    return StoredRecord.load(Event.class, id);
  }
}
