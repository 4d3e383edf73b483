package org.fleetlife.fleet.modes;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlife.fleet.Suggestions;
import org.fleetlife.fleet.Unit;
import org.fleetlife.fleet.spelling.FirstSpellings;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Params;

/** Answers the type-ahead of a failure's mode. */
@Path("/suggestions/failure-modes")
@Authenticated
public class ModeSuggestions {
  private static final int MOST_SUGGESTED = 20;

  private final FailureModes modes;

  ModeSuggestions(FailureModes modes) {
    this.modes = modes;
  }

  /** The modes of the type of the unit in {@code serial}. */
  @GET
  public List<Suggestions.Choice> suggest() {
    Params query = Params.query();
    String typed = FirstSpellings.key(query.text("q"));
    return Unit.withSerial(query.text("serial")).map(unit -> unit.type).stream()
        .flatMap(type -> modes.of(type).all().stream())
        .filter(
            mode ->
                Stream.concat(Stream.of(mode.name()), mode.spellings().stream())
                    .anyMatch(words -> FirstSpellings.key(words).contains(typed)))
        .limit(MOST_SUGGESTED)
        .map(
            mode ->
                new Suggestions.Choice(
                    mode.name(), Numbers.count(mode.failures(), "failure") + " so far"))
        .toList();
  }
}
