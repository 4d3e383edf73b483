package org.fleetlife.audit;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fleetlife.model.Refusal;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Fact;
import org.fleetlife.web.Field;
import org.fleetlife.web.Form;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Texts;
import org.jboss.resteasy.reactive.RestPath;

/** The trail, each entry of it, and its check. */
@Path("/audit")
@RolesAllowed(Roles.AUDITOR)
public class AuditPages {
  private static final int LONGEST_CELL = 300;

  /** Where the subjects that have a page of their own are found. */
  private static final Map<String, String> PAGES =
      Map.ofEntries(
          Map.entry("study", "/studies/"),
          Map.entry("import", "/imports/"),
          Map.entry("event", "/events/"),
          Map.entry("unit", "/units/"),
          Map.entry("type", "/types/"),
          Map.entry("site", "/sites/"),
          Map.entry("component", "/components/"),
          Map.entry("schedule", "/schedules/"),
          Map.entry("attachment", "/attachments/"),
          Map.entry("run-in", "/run-ins/"),
          Map.entry("run-in failure", "/run-in-failures/"),
          Map.entry("lot", "/storage/lots/"),
          Map.entry("inspection", "/storage/inspections/"),
          Map.entry("measurement", "/storage/measurements/"),
          Map.entry("parameter", "/storage/parameters/"));

  private final TrailReader reader;
  private final TrailCheck check;

  AuditPages(TrailReader reader, TrailCheck check) {
    this.reader = reader;
    this.check = check;
  }

  @GET
  public Response list() {
    Params query = Params.query();
    Params filter = query.with("page", null).with("size", null);
    return Page.titled("Audit trail")
        .intro("Who did what, when and why. Each entry's hash covers all the entries before it.")
        .action(Link.primary("Verify the trail", "/audit/verify"))
        .action(Link.to("Export xlsx", filter.appendedTo("/audit/export.xlsx")))
        .action(Link.to("CSV", filter.appendedTo("/audit/export.csv")))
        .action(Link.to("JSON", filter.appendedTo("/audit/export.json")))
        .filter(
            Field.text("q", "Words or a hash"),
            Field.text("actor", "Who"),
            Field.select("action", "Action", Field.Option.of(reader.actions())).optional(),
            Field.select("subjectType", "Subject", Field.Option.of(reader.subjectTypes()))
                .optional(),
            Field.text("subjectId", "Subject's number"),
            Field.date("from", "From"),
            Field.date("to", "To"))
        .list(
            reader.search(query),
            List.of("No.", "When", "Who", "Action", "Subject", "What", "Change", "Why"),
            AuditPages::cells,
            "No entry matches. Widen the search.")
        .response();
  }

  @GET
  @Path("{id}")
  public Response show(@RestPath long id) {
    LinkedEntry linked = reader.get(id);
    AuditEntry entry = linked.entry();
    String subjects = PAGES.get(entry.subjectType());
    return Page.titled("Entry " + id + " of the trail")
        .actionIf(
            subjects != null && entry.subjectId() != null,
            Link.to("Open the " + entry.subjectType(), subjects + entry.subjectId()))
        .badge(
            linked.holds() ? "Matches its hash" : "Altered", linked.holds() ? Tone.GOOD : Tone.BAD)
        .intro(entry.summary())
        .add(
            Blocks.facts(
                List.of(
                    Fact.of("When", Dates.format(entry.at())),
                    Fact.of("Who", entry.actor()),
                    Fact.of("Action", entry.action()),
                    new Fact("Subject", subject(entry)),
                    Fact.of("Why", entry.reason()))))
        .add(Blocks.table(beforeAndAfter(entry), ""))
        .add(
            Blocks.facts(
                List.of(
                    Fact.of("Hash", entry.hash()),
                    Fact.of("Hash of the entry before", Texts.trimmed(linked.previousHash())))))
        .response();
  }

  @GET
  @Path("verify")
  public Response verify() {
    Form form =
        Form.of(Field.text("hash", "A head kept from earlier"))
            .with(Params.query())
            .button("Check against it");
    Page page =
        Page.titled("Check of the audit trail")
            .action(Link.to("Back to the trail", "/audit"))
            .action(
                Link.to(
                    "What this proves",
                    "/help/review-and-audit.md#what-this-proves-and-what-it-does-not"));
    TrailCheck.TrailVerdict verdict;
    try {
      verdict = check.verify(Params.query());
    } catch (Refusal mistyped) {
      return page.add(Blocks.filter(form.refused(mistyped))).response(Forms.REFUSED);
    }
    page.add(finding(verdict));
    verdict.problems().forEach(problem -> page.add(Blocks.text(problem)));
    return page.add(
            Blocks.facts(
                List.of(
                    new Fact("Entries checked", Cell.count(verdict.entries())),
                    Fact.of("Head of the chain", verdict.head().hash()))))
        .add(
            Blocks.text(
                "Keep the head outside this server; every export carries it too. Checking it"
                    + " here later shows that nothing up to it has been rewritten."))
        .add(Blocks.filter(form))
        .response();
  }

  private static TemplateInstance finding(TrailCheck.TrailVerdict verdict) {
    boolean againstHead = Params.query().has("hash");
    if (verdict.intact()) {
      return Blocks.notice(
          Tone.GOOD,
          "The trail is intact: every entry matches its hash, and none is missing."
              + (againstHead ? " It holds the hash that you gave." : ""));
    }
    return Blocks.notice(
        Tone.BAD,
        verdict.soundInItself()
            ? "The trail does not verify against that hash, though it is sound in itself. Make sure"
                + " that you gave a head of the chain, and not the hash of a study's data or"
                + " content."
            : "The trail does not verify.");
  }

  private static List<Cell> cells(AuditEntry entry) {
    return List.of(
        Cell.count(entry.id()).linkedTo("/audit/" + entry.id()),
        Cell.text(Dates.format(entry.at())),
        Cell.text(entry.actor()),
        Cell.text(entry.action()),
        subject(entry),
        Cell.text(Texts.shorten(entry.summary(), LONGEST_CELL)),
        Cell.text(Texts.shorten(entry.differences(), LONGEST_CELL)),
        Cell.text(Texts.shorten(requireNonNullElse(entry.reason(), ""), LONGEST_CELL)));
  }

  /** It leads to all the entries on that subject. */
  private static Cell subject(AuditEntry entry) {
    Long id = entry.subjectId();
    return Cell.link(
        entry.subjectType() + (id == null ? "" : " " + id),
        Params.NONE
            .with("subjectType", entry.subjectType())
            .with("subjectId", id)
            .appendedTo("/audit"));
  }

  private static Table beforeAndAfter(AuditEntry entry) {
    JsonNode before = AuditEntry.tree(entry.before());
    JsonNode after = AuditEntry.tree(entry.after());
    return Table.of(
        "",
        List.of("Field", "Before", "After"),
        Stream.concat(after.propertyStream(), before.propertyStream())
            .map(Map.Entry::getKey)
            .distinct()
            .map(
                name -> {
                  String was = AuditEntry.shown(name, before);
                  String is = AuditEntry.shown(name, after);
                  return List.of(Cell.text(name), blankIfNone(was), blankIfNone(is));
                })
            .toList());
  }

  private static Cell blankIfNone(String text) {
    return Cell.text(text.equals(Numbers.NONE) ? "" : text);
  }
}
