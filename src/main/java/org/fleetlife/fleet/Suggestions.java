package org.fleetlife.fleet;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.fleet.reading.LastReadings;
import org.fleetlife.fleet.usual.UsualEntries;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Params;

/** Answers the type-ahead of forms. */
@Path("/suggestions")
@Authenticated
public class Suggestions {
  private static final int MOST = 10;

  private final LastReadings readings;
  private final UsualEntries entries;

  Suggestions(LastReadings readings, UsualEntries entries) {
    this.readings = readings;
    this.entries = entries;
  }

  /** A value to offer, with a few words about it. */
  public record Choice(String value, String label) {}

  /** An exact match comes first, so that it is never crowded out. */
  @GET
  @Path("serials")
  public List<Choice> serials() {
    String typed = Params.query().text("q");
    List<Unit> similar =
        Unit.find(
                "voidReason is null and lower(serial) like lower(?1) escape '\\' order by"
                    + " collate(serial as alphabet)",
                Sql.pattern(typed))
            .range(0, MOST - 1)
            .list();
    List<Unit> units =
        Stream.concat(Unit.withSerial(typed).stream(), similar.stream()).distinct().toList();
    List<String> labels = readings.describeAll(units);
    return IntStream.range(0, units.size())
        .mapToObj(i -> new Choice(units.get(i).serial, labels.get(i)))
        .toList();
  }

  @GET
  @Path("components")
  public List<Choice> components() {
    return Unit.withSerial(Params.query().text("serial")).stream()
        .flatMap(unit -> Component.of(unit.type).stream())
        .map(component -> new Choice(component.name, ""))
        .toList();
  }

  /** What the failure form offers one tap away, for the unit in {@code serial}. */
  @GET
  @Path("usual")
  public UsualEntries.Usual usual() {
    Params query = Params.query();
    return Unit.withSerial(query.text("serial"))
        .map(unit -> entries.of(unit.type, query.coded("kind", EventKind.class)))
        .orElse(new UsualEntries.Usual(List.of(), List.of()));
  }
}
