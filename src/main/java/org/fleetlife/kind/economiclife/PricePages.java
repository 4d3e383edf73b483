package org.fleetlife.kind.economiclife;

import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.apiguardian.api.API;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormPage;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.RestPath;

/** The price and the loss of value that are kept with a type. */
@API(status = INTERNAL)
@Path("/types/{id}/price")
@RolesAllowed({Roles.ENGINEER, Roles.MANAGER})
public class PricePages {
  private final TypePrices prices;
  private final Forms forms;
  private final Viewer viewer;

  PricePages(TypePrices prices, Forms forms, Viewer viewer) {
    this.prices = prices;
    this.forms = forms;
    this.viewer = viewer;
  }

  @GET
  public Response show(@RestPath long id) {
    return page(StoredRecord.load(EquipmentType.class, id)).response();
  }

  @POST
  public Response state(@RestPath long id) {
    EquipmentType type = StoredRecord.load(EquipmentType.class, id);
    return forms.submit(
        page(type),
        TypePrices.TypePrice.class,
        given -> {
          prices.state(type, given, viewer.name());
          return Redirect.to(type.path()).saying("The price and the loss of value are kept.");
        });
  }

  private FormPage page(EquipmentType type) {
    return new FormPage(
        "Price of " + type.name,
        "A new study of the economic life starts from these. An approved study keeps its own.",
        Form.of(EconomicLifeKind.PRICE.optional(), EconomicLifeKind.LOSS.optional())
            .button("Keep")
            .showing(prices.of(type.id)),
        type.path());
  }
}
