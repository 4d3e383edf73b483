package org.fleetlife.fleet;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.web.ListsAllFaults;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Params;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Takes;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

/** Units and events. A correction replaces every field, and needs a reason. */
@Path("/api/v1")
@Tag(name = "Units and events")
@RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
@ListsAllFaults
public class FleetApi {
  private final Units units;
  private final Events events;

  FleetApi(Units units, Events events) {
    this.units = units;
    this.events = events;
  }

  /** An event that was accepted, with what is odd about it. */
  public record SavedEvent(@JsonUnwrapped Event.EventView event, List<String> warnings) {
    private static SavedEvent of(Events.Saved saved) {
      return new SavedEvent(saved.event().view(), saved.warnings());
    }
  }

  @GET
  @Path("units")
  @Authenticated
  @Operation(summary = "List units")
  @Takes({"q", "type", "site", "voided"})
  public Paged<Unit.UnitView> listUnits() {
    return units.list(Params.query()).map(Unit::view);
  }

  @GET
  @Path("units/{id}")
  @Authenticated
  public Unit.UnitView getUnit(@RestPath long id) {
    return StoredRecord.load(Unit.class, id).view();
  }

  @POST
  @Path("units")
  @ResponseStatus(201)
  public Unit.UnitView createUnit(Units.UnitInput input) {
    return units.create(input).view();
  }

  @PUT
  @Path("units/{id}")
  public Unit.UnitView correctUnit(@RestPath long id, Units.UnitInput input) {
    return units.correct(id, input).view();
  }

  @POST
  @Path("units/{id}/void")
  public Unit.UnitView voidUnit(@RestPath long id, Revision.Voiding input) {
    return units.voidUnit(id, input).view();
  }

  @GET
  @Path("events")
  @Authenticated
  @Operation(summary = "List events, newest first")
  @Takes({
    "serial",
    "unit",
    "type",
    "component",
    "kind",
    "from",
    "to",
    "q",
    "voided",
    "page",
    "size",
    "site",
    "noComponent",
    "word"
  })
  public Paged<Event.EventView> listEvents() {
    return events.list(Params.query()).map(Event::view);
  }

  @GET
  @Path("events/{id}")
  @Authenticated
  public Event.EventView getEvent(@RestPath long id) {
    return StoredRecord.load(Event.class, id).view();
  }

  @POST
  @Path("events")
  @ResponseStatus(201)
  public SavedEvent createEvent(EventInput input) {
    return SavedEvent.of(events.create(input));
  }

  @PUT
  @Path("events/{id}")
  public SavedEvent correctEvent(@RestPath long id, EventInput input) {
    return SavedEvent.of(events.correct(id, input));
  }

  @POST
  @Path("events/{id}/void")
  public Event.EventView voidEvent(@RestPath long id, Revision.Voiding input) {
    return events.voidEvent(id, input).view();
  }
}
