package org.fleetlife.fleet.label;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.Site;
import org.fleetlife.report.Tone;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Field;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormPage;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Params;
import org.fleetlife.web.Variables;

/** Sheets of labels to print. */
@Path("/labels")
@Authenticated
public class LabelPages {
  private final Labels labels;
  private final Forms forms;

  LabelPages(Labels labels, Forms forms) {
    this.labels = labels;
    this.forms = forms;
  }

  /** The templates of labels. */
  @CheckedTemplate(basePath = "label")
  static final class Templates {
    private Templates() {}

    static native TemplateInstance sheet(List<Label> labels);

    static native TemplateInstance actions(List<Link> links);
  }

  @GET
  public Response ofSearch() {
    Paged<Label> found = labels.find(Params.query());
    Page page =
        top()
            .filter(
                Field.text("q", "Serial"),
                Field.select("type", "Type", EquipmentType.options()).optional(),
                Field.select("site", "Site", Site.options()).optional());
    return page.add(Templates.sheet(found.items())).pager(found.page(), found.hasNext()).response();
  }

  @GET
  @Path("list")
  public Response listForm() {
    return listPage().response();
  }

  @POST
  @Path("list")
  public Response ofList() {
    FormPage page = listPage();
    return forms.attempt(
        page.form(),
        page::page,
        () ->
            top()
                .add(
                    Templates.sheet(
                        labels.of("serials", Params.posted().text("serials").lines().toList())))
                .response());
  }

  private static Page top() {
    String url = Variables.ownUrl();
    Page page =
        Page.titled("Labels")
            .intro(
                "Scanning a label with a phone's camera opens that unit's actions. Print on A4 at"
                    + " full size. The sheet fits 21 labels of 63.5 × 38.1 mm.")
            .action(Link.to("From a list of serials", "/labels/list"));
    return url.matches("https?://(localhost|127\\.[\\d.]+|\\[::1])(:\\d+)?")
        ? page.add(
            Blocks.notice(
                Tone.CAUTION,
                "These labels lead to %s, which only this computer can reach. Open this page by the address that phones use, or ask an admin to set FLEETLIFE_PUBLIC_URL."
                    .formatted(url)))
        : page;
  }

  private static FormPage listPage() {
    return new FormPage(
        "Labels from a list of serials",
        "",
        Form.of(
                Field.of(Field.Type.LONG_TEXT, "serials", "Serials")
                    .hint("One on each line. A column from a spreadsheet can be pasted here."))
            .button("Make the labels"),
        "/labels");
  }
}
