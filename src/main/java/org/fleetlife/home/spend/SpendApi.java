package org.fleetlife.home.spend;

import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.util.List;
import org.apiguardian.api.API;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.model.Require;
import org.fleetlife.web.Params;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Takes;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.RestPath;

/** Where a type's money goes, and the words that its notes are read by. */
@API(status = INTERNAL)
@Path("/api/v1")
@Tag(name = "Fleet review")
@Authenticated
public class SpendApi {
  private final SpendPanel panel;
  private final WordRules rules;
  private final Viewer viewer;

  SpendApi(SpendPanel panel, WordRules rules, Viewer viewer) {
    this.panel = panel;
    this.rules = rules;
    this.viewer = viewer;
  }

  /** The words that are hidden or joined. */
  public record Words(List<WordRules.WordRule> items) {}

  @GET
  @Path("types/{id}/spend")
  @Operation(
      summary = "A type's cost, downtime and events, the dearest first",
      description = "They are counted by component, unit or word.")
  @Takes({"by", "from", "to"})
  public Spend getSpend(@RestPath long id) {
    Params query = Params.query();
    LocalDate from = query.date("from");
    LocalDate to = query.date("to");
    Require.that(
        from == null || to == null || !from.isAfter(to), "from", "Must not be after “to”.");
    return panel.spend(
        new Spending.Events(StoredRecord.load(EquipmentType.class, id).id, null, from, to),
        requireNonNullElse(query.coded("by", Spend.By.class), Spend.By.COMPONENT));
  }

  @GET
  @Path("types/{id}/words")
  public Words listWordRules(@RestPath long id) {
    return new Words(rules.of(StoredRecord.load(EquipmentType.class, id).id));
  }

  @POST
  @Path("types/{id}/words")
  @RolesAllowed(Roles.ENGINEER)
  @Operation(summary = "Join, hide or restore words of a type's notes")
  public Words changeWordRules(@RestPath long id, WordRules.WordChange change) {
    rules.change(StoredRecord.load(EquipmentType.class, id), change, viewer.name());
    return listWordRules(id);
  }
}
