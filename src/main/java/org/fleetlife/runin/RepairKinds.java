package org.fleetlife.runin;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.fleetlife.fleet.Suggestions;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Params;

/** Offers the kinds of repair already in use, so that one kind keeps one name. */
@Path("/suggestions/repair-kinds")
@Authenticated
public class RepairKinds {
  private final Sql sql;

  RepairKinds(Sql sql) {
    this.sql = sql;
  }

  @GET
  public List<Suggestions.Choice> list() {
    return sql.list(
        """
        select min(repair_kind) from run_in where void_reason is null and lower(repair_kind) like lower(?)
        group by lower(repair_kind) order by count(*) desc, 1 limit 10
        """,
        row -> new Suggestions.Choice(row.getString(1), ""),
        Sql.pattern(Params.query().text("q")));
  }
}
