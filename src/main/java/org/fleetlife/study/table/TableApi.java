package org.fleetlife.study.table;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.exchange.KeptTables;
import org.fleetlife.exchange.TableShape;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.study.Kinds;
import org.fleetlife.study.StudyKind;
import org.fleetlife.web.HeavyWork;
import org.fleetlife.web.Json;
import org.fleetlife.web.Params;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Takes;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Reads a study's table from a file, as the study's form does. */
@Path("/api/v1")
@Tag(name = "Studies")
@RolesAllowed({Roles.ENGINEER, Roles.MANAGER})
public class TableApi {
  private final Kinds kinds;
  private final KeptTables kept;
  private final HeavyWork work;

  TableApi(Kinds kinds, KeptTables kept, HeavyWork work) {
    this.kinds = kinds;
    this.kept = kept;
    this.work = work;
  }

  /**
   * A table as a kind's input.
   *
   * @param usageUnit the unit that the table names for its ages; pass it on with the input
   */
  public record ReadTable(Object input, List<String> warnings, @Nullable UsageUnit usageUnit) {}

  @POST
  @Path("tables/{kind}")
  @Consumes(MediaType.APPLICATION_OCTET_STREAM)
  @Operation(summary = "Read a study's table from a CSV, xlsx or xls file, and store nothing")
  @Takes(
      value = {
        "asOf",
        "repeats",
        "dateOrder",
        "decimalMark",
        "sheet",
        "encoding",
        "separator",
        "headerLine",
        "mapping"
      },
      families = {"column.NAME", "value.NAME", "unit.NAME", "code.NAME.CODE", "only.HEADER"})
  public ReadTable readTable(@RestPath("kind") String id, InputStream body) throws IOException {
    StudyKind<?, ?> kind = kinds.get(id);
    TableShape shape = StudyTable.shape(kind);
    Params query = Params.query();
    Map<String, String> parameters =
        shape.parameters(kept.saved(shape, query.text("mapping")), query);
    int most = StudyTable.MOST_MEGABYTES << 20;
    byte[] bytes = body.readNBytes(most + 1);
    if (bytes.length > most) {
      throw new WebApplicationException(
          "A study's table may have at most "
              + StudyTable.MOST_MEGABYTES
              + " MB. Import larger data as records.",
          413);
    }
    return work.run(HeavyWork.requestIsLarge(), () -> read(kind, bytes, parameters));
  }

  private static <I> ReadTable read(
      StudyKind<I, ?> kind, byte[] bytes, Map<String, String> parameters) {
    StudyTable<I> table = StudyTable.read(kind, bytes, parameters, false);
    UsageUnit unit = table.unit();
    String field = table.dataset().timeUnitField().orElse(null);
    if (unit != null && field != null) {
      I bare = Json.bind(Json.object().put(field, unit.code()), kind.inputType());
      return new ReadTable(
          table.dataset().withRows(bare, table.rows()),
          table.insteadOf(UsageUnit.YEARS.code()).warnings(),
          unit);
    }
    return new ReadTable(table.input(), table.insteadOf(UsageUnit.HOURS.code()).warnings(), unit);
  }
}
