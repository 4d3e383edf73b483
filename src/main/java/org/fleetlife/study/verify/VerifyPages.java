package org.fleetlife.study.verify;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.security.Authenticated;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.study.Studies;
import org.fleetlife.study.Study;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Fact;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** What the Verify button shows. */
@Path("/studies")
@Authenticated
public class VerifyPages {
  private final Studies studies;
  private final Verifier verifier;

  VerifyPages(Studies studies, Verifier verifier) {
    this.studies = studies;
    this.verifier = verifier;
  }

  @POST
  @Path("{id}/verify")
  public Response verify(@RestPath long id) {
    Study study = studies.get(id);
    Verification found = verifier.verify(study);
    Page page =
        Page.titled("Verification of study " + id)
            .intro(study.content().title())
            .action(Link.primary("Back to the study", study.path()))
            .action(Link.to("Export as zip", study.path() + "/export.zip"))
            .action(
                Link.to(
                    "What this proves",
                    "/help/review-and-audit.md#what-this-proves-and-what-it-does-not"))
            .add(Blocks.notice(tone(found.verdict()), found.summary()))
            .add(Blocks.table(checks(found), ""));
    Verification.Computation now = found.recomputed();
    if (now != null) {
      page.add(Blocks.table(bothResults(found, now), ""));
    }
    return page.add(
            Blocks.facts(
                List.of(
                    Fact.of("SHA-256 of the data", study.content().dataHash()),
                    Fact.of("SHA-256 of the content", study.contentHash()))))
        .response();
  }

  private static Tone tone(Verification.Verdict verdict) {
    return switch (verdict) {
      case REPRODUCED -> Tone.GOOD;
      case METHOD_CORRECTED -> Tone.CAUTION;
      case ALTERED, NOT_REPRODUCED -> Tone.BAD;
    };
  }

  private static Table checks(Verification found) {
    String failed =
        found.verdict() == Verification.Verdict.METHOD_CORRECTED ? "Corrected" : "Failed";
    return Table.of(
        "",
        List.of("Check", "Outcome", "Finding"),
        found.checks().stream()
            .map(
                each ->
                    List.of(
                        Cell.text(
                            each.check().substring(0, 1).toUpperCase(Locale.ROOT)
                                + each.check().substring(1)),
                        each.passed()
                            ? Cell.badge("Passed", Tone.GOOD)
                            : Cell.badge(failed, tone(found.verdict())),
                        Cell.text(each.detail())))
            .toList());
  }

  private static Table bothResults(Verification found, Verification.Computation now) {
    Verification.Computation saved = found.saved();
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(row("Method version", saved.methodVersion(), now.methodVersion()));
    rows.add(row("Answer", saved.answer(), now.answer()));
    found
        .differences()
        .forEach(
            each -> rows.add(row(each.field(), shown(each.saved()), shown(each.recomputed()))));
    return Table.of("Both results", List.of("Item", "As saved", "Computed now"), rows);
  }

  private static List<Cell> row(String item, Object saved, Object now) {
    return List.of(Cell.text(item), Cell.text(saved), Cell.text(now));
  }

  private static String shown(@Nullable JsonNode value) {
    if (value == null) {
      return "none";
    }
    return value.isNumber() ? Numbers.format(value.doubleValue(), 10) : value.asText();
  }
}
