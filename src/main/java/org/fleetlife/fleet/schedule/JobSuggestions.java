package org.fleetlife.fleet.schedule;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.fleetlife.fleet.Suggestions;
import org.fleetlife.fleet.Unit;
import org.fleetlife.web.Params;

/** Answers the type-ahead of an event's job. */
@Path("/suggestions/jobs")
@Authenticated
public class JobSuggestions {
  @GET
  public List<Suggestions.Choice> jobs() {
    return Unit.withSerial(Params.query().text("serial")).stream()
        .flatMap(unit -> FixedSchedule.of(unit.type).stream())
        .map(schedule -> new Suggestions.Choice(schedule.name, schedule.every()))
        .toList();
  }
}
