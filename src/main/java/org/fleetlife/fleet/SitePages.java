package org.fleetlife.fleet;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Tone;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Fact;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormPage;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;
import org.jboss.resteasy.reactive.RestPath;

/** The pages of sites. */
@Path("/sites")
@RolesAllowed(Roles.ENGINEER)
public class SitePages extends RecordEditing<Site, Sites.SiteInput> {
  private static final List<FieldGroup> FIELDS =
      List.of(
          FieldGroup.of("", Field.text("name", "Name")),
          FieldGroup.of(
              "Climate, as annual means, for storage studies",
              Field.number("temperature", "Temperature").unit("°C").optional(),
              Field.number("humidity", "Relative humidity").unit("%").optional()));

  private final Sites sites;

  SitePages(Sites sites, RecordPages pages) {
    super(Site.class, Sites.SiteInput.class, pages);
    this.sites = sites;
  }

  @GET
  @Authenticated
  public Response list() {
    return Page.titled("Sites")
        .actionIf(viewer.setsUpFleet(), Link.primary("Add a site", "/sites/new"))
        .filter(Field.text("q", "Name"), RecordPages.VOIDED)
        .list(
            sites.list(Params.query()),
            List.of("Name", "Mean temperature (°C)", "Mean humidity (%)"),
            site ->
                List.of(
                    Cell.link(site.name, site.path()),
                    Cell.number(site.temperature),
                    Cell.number(site.humidity)),
            "No sites to show. An engineer can add one, and importing units creates theirs.")
        .response();
  }

  @GET
  @Path("{id}")
  @Authenticated
  public Response show(@RestPath long id) {
    Site site = record(id);
    Params here = Params.NONE.with("site", site.name);
    Page page =
        RecordPages.top(site, viewer.setsUpFleet())
            .actionIf(
                site.voidReason == null && viewer.entersRecords(),
                Link.to("Round of meter readings", here.appendedTo("/readings")))
            .actionIf(site.voidReason == null, Link.to("Print labels", here.appendedTo("/labels")));
    if (site.demo) {
      page.badge("Synthetic demo", Tone.CAUTION);
    }
    Cell units =
        Cell.count(Unit.count("site.id = ?1 and voidReason is null", id))
            .linkedTo(here.appendedTo("/units"));
    return page.add(
            Blocks.facts(
                List.of(
                    new Fact("Mean temperature (°C)", Cell.number(site.temperature)),
                    new Fact("Mean humidity (%)", Cell.number(site.humidity)),
                    new Fact("Units", units))))
        .add(pages.changes(site))
        .response();
  }

  @GET
  @Path("new")
  public Response createForm() {
    return createPage().response();
  }

  @POST
  @Path("new")
  public Response create() {
    return forms.submit(
        createPage(), Sites.SiteInput.class, input -> RecordPages.saved(sites.create(input)));
  }

  @Override
  protected List<FieldGroup> fields(Site site) {
    return FIELDS;
  }

  @Override
  protected Redirect apply(long id, Sites.SiteInput input) {
    return RecordPages.saved(sites.correct(id, input));
  }

  @Override
  protected boolean isSetUpByEngineers() {
    return true;
  }

  @POST
  @Path("{id}/void")
  public Response voidSite(@RestPath long id) {
    return submitVoiding(id, sites::voidSite);
  }

  private static FormPage createPage() {
    return new FormPage("Add a site", "", Form.of(FIELDS).button("Add the site"), "/sites");
  }
}
