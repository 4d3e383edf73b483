package org.fleetlife.kind.economiclife;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.apiguardian.api.API;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.fleet.Unit;
import org.fleetlife.web.Field;
import org.fleetlife.web.Gives;
import org.fleetlife.web.Params;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Takes;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.RestPath;

/** Prices, capital plans and repair limits. */
@API(status = INTERNAL)
@Path("/api/v1")
@Tag(name = "Keep or replace")
@Authenticated
public class ReplacementApi {
  /** No amount, since a program's point is always a decimal point. */
  private static final Field BUDGET = Field.number("budget", "Yearly budget").optional();

  private final TypePrices prices;
  private final Replacements replacements;
  private final Viewer viewer;

  ReplacementApi(TypePrices prices, Replacements replacements, Viewer viewer) {
    this.prices = prices;
    this.replacements = replacements;
    this.viewer = viewer;
  }

  @GET
  @Path("types/{id}/price")
  @Operation(summary = "The price of a new unit of the type, and its yearly loss of value")
  public TypePrices.TypePrice getTypePrice(@RestPath long id) {
    return prices.of(StoredRecord.load(EquipmentType.class, id).id);
  }

  @PUT
  @Path("types/{id}/price")
  @RolesAllowed({Roles.ENGINEER, Roles.MANAGER})
  @Operation(summary = "Keep that price and that loss with the type")
  public TypePrices.TypePrice stateTypePrice(@RestPath long id, TypePrices.TypePrice given) {
    prices.state(StoredRecord.load(EquipmentType.class, id), given, viewer.name());
    return prices.of(id);
  }

  @GET
  @Path("studies/{id}/capital-plan")
  @Operation(summary = "The units to replace in each of the next five years, by an economic life")
  @Takes("budget")
  public CapitalPlan getCapitalPlan(@RestPath long id) {
    return replacements.plan(id, Replacements.budget(BUDGET, Params.query()));
  }

  @GET
  @Path("studies/{id}/capital-plan/export.{format: csv|xlsx}")
  @Operation(summary = "Download the capital plan as csv or xlsx")
  @Takes("budget")
  @Gives(files = {"csv", "xlsx"})
  public Response exportCapitalPlan(@RestPath long id, @RestPath String format) {
    return replacements.download(getCapitalPlan(id), format, false);
  }

  @GET
  @Path("units/{id}/repair-limit")
  @Operation(summary = "What a repair of the unit may cost before replacing it is cheaper")
  public RepairLimit getRepairLimit(@RestPath long id) {
    return replacements
        .limit(StoredRecord.load(Unit.class, id))
        .orElseThrow(
            () ->
                new NotFoundException(
                    "This unit has no repair limit. That takes an approved economic life for its"
                        + " type, and a unit in service whose age is known."));
  }
}
