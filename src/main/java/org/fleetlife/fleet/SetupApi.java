package org.fleetlife.fleet;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.web.ListsAllFaults;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Params;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Takes;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Types, components and sites. Lists take {@code q}, {@code voided}, {@code page} and {@code size}.
 */
@Path("/api/v1")
@Tag(name = "Types and sites")
@RolesAllowed(Roles.ENGINEER)
@ListsAllFaults
public class SetupApi {
  private final Types types;
  private final Sites sites;
  private final FailureTotals totals;
  private final DataQuality quality;

  SetupApi(Types types, Sites sites, DataQuality quality, FailureTotals totals) {
    this.totals = totals;
    this.types = types;
    this.sites = sites;
    this.quality = quality;
  }

  @GET
  @Path("types")
  @Authenticated
  @Takes({"q", "voided"})
  public Paged<EquipmentType.TypeView> listTypes() {
    return types.list(Params.query()).map(EquipmentType::view);
  }

  @GET
  @Path("types/{id}")
  @Authenticated
  public EquipmentType.TypeView getType(@RestPath long id) {
    return StoredRecord.load(EquipmentType.class, id).view();
  }

  @GET
  @Path("types/{id}/quality")
  @Authenticated
  @Takes({"check", "page", "size"})
  public DataQuality.Quality checkDataQuality(@RestPath long id) {
    return quality.of(StoredRecord.load(EquipmentType.class, id), Params.query());
  }

  @GET
  @Path("types/{id}/failures")
  @Authenticated
  public FailureTotals.TypeFailures totalFailures(@RestPath long id) {
    return totals.of(StoredRecord.load(EquipmentType.class, id));
  }

  @POST
  @Path("types")
  @ResponseStatus(201)
  public EquipmentType.TypeView createType(Types.TypeInput input) {
    return types.create(input).view();
  }

  @PUT
  @Path("types/{id}")
  public EquipmentType.TypeView correctType(@RestPath long id, Types.TypeInput input) {
    return types.correct(id, input).view();
  }

  @POST
  @Path("types/{id}/void")
  public EquipmentType.TypeView voidType(@RestPath long id, Revision.Voiding input) {
    return types.voidType(id, input).view();
  }

  @GET
  @Path("types/{id}/components")
  @Authenticated
  @Takes({"q", "voided"})
  public Paged<Component.ComponentView> listComponents(@RestPath long id) {
    return types
        .components(StoredRecord.load(EquipmentType.class, id), Params.query())
        .map(Component::view);
  }

  @POST
  @Path("types/{id}/components")
  @ResponseStatus(201)
  public Component.ComponentView createComponent(@RestPath long id, Types.ComponentInput input) {
    return types.addComponent(id, input).view();
  }

  @PUT
  @Path("components/{id}")
  public Component.ComponentView correctComponent(@RestPath long id, Types.ComponentInput input) {
    return types.correctComponent(id, input).view();
  }

  @POST
  @Path("components/{id}/void")
  public Component.ComponentView voidComponent(@RestPath long id, Revision.Voiding input) {
    return types.voidComponent(id, input).view();
  }

  @GET
  @Path("sites")
  @Authenticated
  @Takes({"q", "voided"})
  public Paged<Site.SiteView> listSites() {
    return sites.list(Params.query()).map(Site::view);
  }

  @GET
  @Path("sites/{id}")
  @Authenticated
  public Site.SiteView getSite(@RestPath long id) {
    return StoredRecord.load(Site.class, id).view();
  }

  @POST
  @Path("sites")
  @ResponseStatus(201)
  public Site.SiteView createSite(Sites.SiteInput input) {
    return sites.create(input).view();
  }

  @PUT
  @Path("sites/{id}")
  public Site.SiteView correctSite(@RestPath long id, Sites.SiteInput input) {
    return sites.correct(id, input).view();
  }

  @POST
  @Path("sites/{id}/void")
  public Site.SiteView voidSite(@RestPath long id, Revision.Voiding input) {
    return sites.voidSite(id, input).view();
  }
}
