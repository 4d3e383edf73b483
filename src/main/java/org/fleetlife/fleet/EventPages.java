package org.fleetlife.fleet;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlife.fleet.attachment.AttachmentPanel;
import org.fleetlife.fleet.attachment.Holder;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Tone;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Fact;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Texts;
import org.jboss.resteasy.reactive.RestPath;

/** The pages of events. */
@Path("/events")
@RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
public class EventPages extends RecordEditing<Event, EventInput> {
  private final Events events;
  private final EventEntry entry;
  private final UnitLogs logs;
  private final AttachmentPanel attachments;

  EventPages(
      Events events,
      EventEntry entry,
      UnitLogs logs,
      AttachmentPanel attachments,
      RecordPages pages) {
    super(Event.class, EventInput.class, pages);
    this.events = events;
    this.entry = entry;
    this.logs = logs;
    this.attachments = attachments;
  }

  @GET
  @Authenticated
  public Response list() {
    Params query = Params.query();
    return Page.titled("Events")
        .intro(
            (narrowedTo(query)
                    + (query.has("site")
                        ? " Only what happened at " + Texts.quoted(query.text("site")) + "."
                        : ""))
                .strip())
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
    Event event = record(id);
    List<Fact> facts =
        List.of(
            new Fact("Unit", Cell.link(event.unit.serial, event.unit.path())),
            new Fact(
                "Meter (" + event.unit.type.usageUnit.symbol() + ")", Cell.asEntered(event.meter)),
            new Fact("New meter", Cell.asEntered(event.newMeter)),
            Fact.of("Component", event.view().component()),
            Fact.of("Job", event.job),
            new Fact(
                "Extension (" + event.unit.type.usageUnit.symbol() + ")",
                Cell.asEntered(event.extension)),
            Fact.of("Restoration", event.restoration),
            Fact.of("Failure mode", event.failureMode),
            Fact.of("Found", event.found),
            new Fact("Downtime (h)", Cell.number(event.downtimeHours)),
            new Fact("Cost", Cell.money(event.cost)),
            Fact.of("Order", event.reference),
            Fact.of("Notes", event.notes));
    Page page = RecordPages.top(event, viewer.entersRecords());
    logs.ofUnits(List.of(event.unit.id)).stream()
        .flatMap(log -> log.suspects().stream())
        .filter(suspect -> suspect.eventId() == id)
        .forEach(suspect -> page.add(Blocks.notice(Tone.CAUTION, suspect.message())));
    page.add(
        Blocks.facts(
            facts.stream().filter(fact -> !fact.value().text().equals(Numbers.NONE)).toList()));
    if (event.extension != null) {
      entry.addToCheck(page, event.unit);
    }
    attachments.addTo(page, Holder.EVENT, event);
    return page.add(pages.changes(event)).response();
  }

  /** The query string may fill any field: {@code ?serial=G-101&kind=overhaul}. */
  @GET
  @Path("new")
  public Response createForm() {
    return entry.open();
  }

  @POST
  @Path("new")
  public Response create() {
    return entry.submit();
  }

  @Override
  protected List<FieldGroup> fields(Event event) {
    return EventForm.forCorrection();
  }

  @Override
  protected Redirect apply(long id, EventInput input) {
    Events.Saved saved = events.correct(id, input);
    return EventEntry.leadTo(saved.event().path(), saved, List.of());
  }

  @POST
  @Path("{id}/void")
  public Response voidEvent(@RestPath long id) {
    return submitVoiding(id, events::voidEvent);
  }

  /** What a link may ask for beside the filter's own fields. */
  private static String narrowedTo(Params query) {
    if (query.has("word")) {
      return "Those whose notes hold the word " + Texts.quoted(query.text("word")) + ".";
    }
    if (query.has("component")) {
      return "Of the component " + query.text("component") + ".";
    }
    return query.flag("noComponent") ? "Those that name no component." : "";
  }
}
