package org.fleetlife.fleet.reading;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.Site;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Field;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Page;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;

/** The sheet for a round of meter readings. */
@Path("/readings")
@RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
public class ReadingPages {
  private final ReadingRounds rounds;
  private final Forms forms;

  ReadingPages(ReadingRounds rounds, Forms forms) {
    this.rounds = rounds;
    this.forms = forms;
  }

  @GET
  public Response show() {
    Paged<RoundLine> lines = rounds.sheet(Params.query().with("size", null));
    Page page = top();
    if (lines.items().isEmpty()) {
      return page.add(
              Blocks.table(
                  Table.of("", List.of(), List.of()),
                  "No unit in service here has a meter. Choose another site or type."))
          .response();
    }
    if (lines.hasNext()) {
      page.add(
          Blocks.notice(
              Tone.INFO,
              "A sheet holds "
                  + ReadingRounds.ON_A_SHEET
                  + " units. Save this one before you go to the next."));
    }
    return page.add(new ReadingSheet(lines.items()).block())
        .pager(lines.page(), lines.hasNext())
        .response();
  }

  @POST
  public Response save() {
    ReadingSheet sheet = new ReadingSheet(rounds.lines(ReadingSheet.unitsOf(Params.posted())));
    return forms.submit(
        sheet.form(),
        () -> top().add(sheet.block()),
        () -> {
          ReadingRounds.SavedRound saved = sheet.saveTo(rounds);
          return Redirect.to(Params.query().appendedTo("/readings"))
              .saying(notice(saved))
              .warning(saved.warnings());
        });
  }

  private static Page top() {
    return Page.titled("Round of meter readings")
        .intro("Type what each meter shows. Leave the box empty for a unit that you did not read.")
        .filter(
            Field.select("site", "Site", Site.options()).optional(),
            Field.select("type", "Type", EquipmentType.options()).optional());
  }

  private static String notice(ReadingRounds.SavedRound saved) {
    return "Saved: "
        + Numbers.count(saved.created(), "reading")
        + "."
        + (saved.unchanged() == 0
            ? ""
            : " Already there: " + Numbers.count(saved.unchanged(), "reading") + ".");
  }
}
