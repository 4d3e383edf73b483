package org.fleetlife.storage;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.RecordPages;
import org.fleetlife.fleet.Site;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.fleet.Unit;
import org.fleetlife.report.Dates;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormPage;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Params;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.RestPath;

/** The pages of lots. */
@Path("/storage")
@RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
public class LotPages {
  private static final List<Link> QUESTIONS =
      List.of(
          Link.to("How long does it keep?", "/studies/new/storage-life"),
          Link.to("How will a new type keep?", "/studies/new/storage-regression"),
          Link.to("When will a parameter reach its limit?", "/studies/new/degradation"));

  private final Lots lots;
  private final Ledgers ledgers;
  private final LotSheet sheet;
  private final RecordPages pages;
  private final Forms forms;
  private final Viewer viewer;

  LotPages(
      Lots lots, Ledgers ledgers, LotSheet sheet, RecordPages pages, Forms forms, Viewer viewer) {
    this.lots = lots;
    this.ledgers = ledgers;
    this.sheet = sheet;
    this.pages = pages;
    this.forms = forms;
    this.viewer = viewer;
  }

  @GET
  @Authenticated
  public Response list() {
    Params query = Params.query();
    Paged<Lot> found = lots.list(query);
    Function<Lot, Ledger> ledger = ledgers.of(found.items());
    Params site = Params.NONE.with("site", query.text("site"));
    Page page =
        StorageTab.LOTS.page("A lot is one stay in storage, of a single unit or of a whole batch.");
    if (viewer.runsStudies() && !found.items().isEmpty()) {
      Link methods =
          Link.to(
              "Did a preservation method help?",
              Params.NONE
                  .with("type", found.items().get(0).type.name)
                  .with("groupBy", "preservation")
                  .appendedTo("/studies/new/life-comparison"));
      page.add(
          Blocks.links(
              "Ask the records:", Stream.concat(QUESTIONS.stream(), Stream.of(methods)).toList()));
    }
    return page.actionIf(
            viewer.entersRecords(),
            Link.primary("Inspection round", site.appendedTo("/storage/round")))
        .actionIf(
            viewer.entersRecords(), Link.to("Store a batch", site.appendedTo("/storage/lots/new")))
        .actionIf(
            viewer.entersRecords(),
            Link.to("Store a unit", site.with("of", "unit").appendedTo("/storage/lots/new")))
        .filter(
            StorageTab.filter(
                Field.select("state", "State", Coded.options(Lots.State.values())).optional()))
        .list(
            found,
            StorageRows.LOT,
            lot -> StorageRows.lot(lot, ledger.apply(lot)),
            "No lots to show. Widen the search, store a unit or a batch, or import a storage log.")
        .response();
  }

  @GET
  @Path("lots/{id}")
  @Authenticated
  public Response show(@RestPath long id) {
    return sheet.of(lot(id)).response();
  }

  /**
   * The query string may fill any field. With a serial, or {@code of=unit}, the lot is one unit.
   */
  @GET
  @Path("lots/new")
  public Response createForm() {
    FormPage page = createPage();
    page.form().with(Params.query());
    return page.response();
  }

  @POST
  @Path("lots/new")
  public Response create() {
    return forms.submit(
        createPage(), LotInput.class, input -> RecordPages.saved(lots.create(input)));
  }

  @GET
  @Path("lots/{id}/edit")
  public Response correctForm(@RestPath long id) {
    return correction(id).response();
  }

  @POST
  @Path("lots/{id}/edit")
  public Response correct(@RestPath long id) {
    return forms.submit(
        correction(id), LotInput.class, input -> RecordPages.saved(lots.correct(id, input)));
  }

  @GET
  @Path("lots/{id}/void")
  public Response voidForm(@RestPath long id) {
    return RecordPages.voiding(lot(id))
        .page()
        .add(Blocks.text("The lot's inspections and measurements are voided with it."))
        .response();
  }

  @POST
  @Path("lots/{id}/void")
  public Response voidLot(@RestPath long id) {
    return pages.submitVoiding(lot(id), revision -> lots.voidLot(id, revision));
  }

  private static FormPage createPage() {
    Params query = Params.query();
    boolean unit = query.has("serial") || query.text("of").equals("unit");
    return new FormPage(
        unit ? "Store a unit" : "Store a batch",
        Site.options().isEmpty()
            ? "There are no sites yet. An engineer can add one under Sites."
            : "",
        Form.of(fields(unit)).button("Put into storage"),
        "/storage");
  }

  private static FormPage correction(long id) {
    Lot lot = lot(id);
    return RecordPages.correction(lot, fields(lot.unit != null));
  }

  private static List<FieldGroup> fields(boolean unit) {
    Field site = Field.select("site", "Site", Site.options());
    Field placed = Field.date("placed", "Placed on").initial(Dates.today().toString());
    return List.of(
        unit
            ? FieldGroup.of("", Unit.serialField(), site, placed, PreservationPages.METHOD)
            : FieldGroup.of(
                "",
                Field.text("batch", "Batch name"),
                Field.select("type", "Type", EquipmentType.options()),
                Field.number("quantity", "Units in the batch"),
                site,
                placed,
                PreservationPages.METHOD));
  }

  private static Lot lot(long id) {
    return StoredRecord.load(Lot.class, id);
  }
}
