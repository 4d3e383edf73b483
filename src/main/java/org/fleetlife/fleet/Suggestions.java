package org.fleetlife.fleet;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Params;

/** Answers the type-ahead of forms. */
@Path("/suggestions")
@Authenticated
public class Suggestions {
  private static final int MOST = 10;

  private final Sql sql;

  Suggestions(Sql sql) {
    this.sql = sql;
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
    return Stream.concat(Unit.withSerial(typed).stream(), similar.stream())
        .distinct()
        .map(unit -> new Choice(unit.serial, describe(unit)))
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

  /** The unit's type and its last reading. */
  String describe(Unit unit) {
    String symbol = unit.type.usageUnit.symbol();
    return unit.type.name
        + sql.first(
                """
                select case when kind = 'meter_replaced' then coalesce(new_meter, 0) else meter end, date from event
                where unit_id = ? and void_reason is null and (meter is not null or kind = 'meter_replaced')
                order by date desc, id desc limit 1
                """,
                row ->
                    ", last read "
                        + EventRows.reading(row.getDouble(1)).text()
                        + " "
                        + symbol
                        + " on "
                        + row.getString(2),
                unit.id)
            .orElse("");
  }
}
