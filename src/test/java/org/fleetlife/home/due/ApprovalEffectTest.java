package org.fleetlife.home.due;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fleetlife.home.PlannedFleet.approve;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.fleetlife.home.PlannedFleet;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * A plan's window closes at 1.37 times its interval, and the units stand at 500, 1,000 and 1,500 h.
 */
@QuarkusTest
class ApprovalEffectTest {
  private Api engineer;
  private PlannedFleet fleet;
  private String site;

  @BeforeEach
  void enterThreeUnits() {
    engineer = Api.as("engineer");
    site = Api.unique("Depot");
    engineer.post("/sites", Map.of("name", site)).id();
    fleet = PlannedFleet.of(engineer, "hours");
    fleet.unitAt(500, site);
    fleet.unitAt(1000, "");
    fleet.unitAt(1500, "");
  }

  @Test
  void theCountIsWhatTheDueListThenShowsAsPlansReplaceEachOther() {
    approveExpecting(fleet.submit(1000, Map.of()), 1, 0, 1);
    approveExpecting(fleet.submit(600, Map.of()), 1, 1, 2);
    approveExpecting(fleet.submit(300, Map.of("site", site)), 1, 2, 3);
    // The site keeps its own plan.
    approveExpecting(fleet.submit(5000, Map.of()), 0, 3, 1);
  }

  @Test
  void aFindingThatWorkDoesNotPayEndsWhatWasOverdue() {
    approve(fleet.submit(600, Map.of()));
    Map<String, Number> noWear =
        Map.of(
            "shape", 0.9, "scale", 1000, "overhaulCost", 500, "repairCost", 500, "tolerance", 0.05);
    approveExpecting(fleet.submit("overhaul-interval", noWear, Map.of()), 0, 2, 0);
  }

  @Test
  void aReRunMakesNothingOverdueAgainAndANewReadingIsCounted() {
    long first = approve(fleet.submit(600, Map.of()));
    long again = engineer.post("/studies/" + first + "/rerun", Map.of()).id();
    Api.as("manager").get("/studies/" + again + "/approval-effect").expect(409);
    engineer.post("/studies/" + again + "/submit", Map.of()).expect(200);
    assertThat(effect(again)).containsExactly(0, 2, 2);
    fleet.unitAt(2000, "");
    approveExpecting(again, 0, 3, 3);
  }

  @Test
  void theManagerReadsItBeforeAndAfterAndNeverInGreen() {
    approve(fleet.submit(1000, Map.of()));
    long study = fleet.submit(300, Map.of());
    String sentence =
        "Approval makes 2 jobs overdue. On the due list, the overdue jobs of %s go from 1 to 3."
            .formatted(fleet.type());
    Visitor manager = Visitor.as(Api.as("manager"));
    Reply page = manager.open("/studies/" + study);
    assertThat(page.html().select(".review .caution").text()).isEqualTo(sentence);
    assertThat(page.html().select(".answer no-break").eachText()).contains("300 h");

    Reply done = manager.submit(page, "Approve", Map.of());
    assertThat(done.html().select("[role=status].good").text()).isEqualTo("The study is approved.");
    assertThat(done.html().select("[role=status].caution").text()).isEqualTo(sentence);
    assertThat(done.html().select(".answer.good")).hasSize(1);
    assertThat(overdue()).isEqualTo(3);
  }

  @Test
  void theAnswerOfASupersededStudyIsNotGreen() {
    long first = approve(fleet.submit(600, Map.of()));
    long again = engineer.post("/studies/" + first + "/rerun", Map.of()).id();
    engineer.post("/studies/" + again + "/submit", Map.of()).expect(200);
    approve(again);
    assertThat(Visitor.as(engineer).open("/studies/" + first).html().select(".answer.info"))
        .hasSize(1);
  }

  @Test
  void anEndedOrWithdrawnPlanIsNotGreenAndItsExportsSayWhy() throws IOException {
    long ended = approve(fleet.submit(600, Map.of()));
    long later = approve(fleet.submit(700, Map.of()));
    Visitor reader = Visitor.as(engineer);
    String both = "/studies/" + later + "/compare?with=" + ended;
    assertThat(reader.open(both).html().select(".side-by-side .notice").eachAttr("class"))
        .containsExactly("notice info", "notice good");

    Api.as("manager")
        .post("/due/plans/" + later + "/withdraw", Map.of("reason", "Misjudged"))
        .expect(200);
    assertThat(reader.open("/studies/" + later).html().select(".answer.info")).hasSize(1);
    try (PDDocument pdf =
        Loader.loadPDF(engineer.get("/studies/" + later + "/export.pdf").expect(200).bytes())) {
      assertThat(new PDFTextStripper().getText(pdf))
          .contains("This plan is not in force.", "Misjudged");
    }
    assertThat(engineer.get("/studies/" + later + "/export.csv").expect(200).text())
        .contains("This plan is not in force.", "Misjudged");
    assertThat(
            engineer.get("/studies/" + later + "/export.json").json().at("/objections/0").asText())
        .contains("This plan is not in force.", "Misjudged");
  }

  private void approveExpecting(long study, int made, int before, int after) {
    assertThat(effect(study)).containsExactly(made, before, after);
    assertThat(overdue()).isEqualTo(before);
    approve(study);
    assertThat(overdue()).isEqualTo(after);
  }

  private static List<Integer> effect(long study) {
    JsonNode effect =
        Api.as("manager").get("/studies/" + study + "/approval-effect").expect(200).json();
    return List.of(
        effect.get("madeOverdue").asInt(),
        effect.get("overdueBefore").asInt(),
        effect.get("overdueAfter").asInt());
  }

  private int overdue() {
    return engineer.get("/due?type=" + fleet.type()).json().at("/counts/overdue").asInt(-1);
  }
}
