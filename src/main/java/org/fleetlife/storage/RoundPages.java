package org.fleetlife.storage;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import org.fleetlife.fleet.Site;
import org.fleetlife.model.Require;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Field;
import org.fleetlife.web.Form;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;
import org.jspecify.annotations.Nullable;

/** The page that records a whole inspection round at a site. */
@Path("/storage/round")
@RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
public class RoundPages {
  /** Each lot sends four fields, and the server bounds how many a form may have. */
  private static final int LOTS_A_SHEET = 200;

  private static final Pattern ID = Pattern.compile("\\d{1,18}");

  private final Lots lots;
  private final Rounds rounds;
  private final Ledgers ledgers;
  private final Forms forms;

  RoundPages(Lots lots, Rounds rounds, Ledgers ledgers, Forms forms) {
    this.lots = lots;
    this.rounds = rounds;
    this.ledgers = ledgers;
    this.forms = forms;
  }

  /**
   * Takes {@code site} and, for the further sheets of a large site, {@code after} and {@code date}.
   */
  @GET
  public Response form() {
    Params query = Params.query();
    Site site = Site.optional("site", query.text("site"));
    if (site == null) {
      return chooseSite("Choose the site that was inspected.").response();
    }
    List<Lot> stored = lots.storedAt(site, requireNonNullElse(query.id("after"), 0L), LOTS_A_SHEET);
    if (stored.isEmpty()) {
      return chooseSite(
              "Nothing is in storage at "
                  + site.name
                  + ". Choose another site, or store a unit or a batch there.")
          .response();
    }
    RoundSheet sheet = new RoundSheet(site, stored, ledgers.of(stored));
    sheet.form().with(Params.NONE.with("date", query.date("date")));
    return page(site, stored, sheet).response();
  }

  /** Reads the lots that were on the sheet when it was opened, whatever has been stored since. */
  @POST
  public Response submit() {
    Site site = Require.given("site", Site.optional("site", Params.posted().text("site")));
    List<Long> ids =
        ID.matcher(Params.posted().text("lots"))
            .results()
            .limit(LOTS_A_SHEET)
            .map(id -> Long.valueOf(id.group()))
            .toList();
    List<Lot> shown = Lot.list("id in ?1", ids);
    RoundSheet sheet = new RoundSheet(site, shown, ledgers.of(shown));
    return forms.submit(
        sheet.form(),
        () -> page(site, shown, sheet),
        () -> {
          Rounds.RoundInput input = sheet.form().bind(Rounds.RoundInput.class);
          Rounds.RoundSummary saved = rounds.record(input);
          String notice =
              "Round saved: %s inspected, %s found failed."
                  .formatted(
                      Numbers.count(saved.lots(), "lot"), Numbers.count(saved.failed(), "unit"));
          Params here = Params.NONE.with("site", site.name);
          String next = nextSheet(site, shown, input.date());
          return next == null
              ? Redirect.to(here.appendedTo(StorageTab.INSPECTIONS.path())).saying(notice)
              : Redirect.to(next).saying(notice + " The site's further lots follow.");
        });
  }

  private Page page(Site site, List<Lot> shown, RoundSheet sheet) {
    Page page =
        Page.titled("Inspection round at " + site.name)
            .intro(
                "Tick each lot that you inspected, and enter how many units had failed, by cause. A"
                    + " ticked lot with no counts is recorded as all sound.");
    String next = nextSheet(site, shown, null);
    if (next != null) {
      page.action(Link.to("Skip to the next lots", next));
    }
    return page.action(Link.to("Another site", "/storage/round")).add(sheet.block());
  }

  private @Nullable String nextSheet(Site site, List<Lot> shown, @Nullable LocalDate date) {
    long last = shown.stream().mapToLong(lot -> lot.id).max().orElse(Long.MAX_VALUE);
    return lots.storedAt(site, last, 1).isEmpty()
        ? null
        : Params.NONE
            .with("site", site.name)
            .with("after", last)
            .with("date", date)
            .appendedTo("/storage/round");
  }

  private static Page chooseSite(String intro) {
    return Page.titled("Inspection round")
        .intro(intro)
        .add(
            Blocks.filter(
                Form.of(Field.select("site", "Site", Site.options()))
                    .with(Params.query())
                    .button("Continue")));
  }
}
