package org.fleetlife.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.fleetlife.report.Dates;
import org.fleetlife.sql.Sql;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Tampering;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;
import org.fleetlife.web.Json;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TrailTest {
  @Inject Sql sql;
  @Inject AuditTrail trail;

  @Test
  void anEntryThatIsChangedOrRemovedIsFound() {
    Api auditor = Api.as("auditor");
    TestFleet.of(Api.as("engineer"), "hours").unit();
    long last = trail.head().id();
    long before = last - 1;
    Tampering tampering = new Tampering(sql);

    for (String change :
        List.of(
            "actor = 'x'",
            "at = at + interval '1 microsecond'",
            "reason = ''",
            "before = 'x', after = 'y'")) {
      tampering.whileChanged(
          "audit_entry",
          change,
          "id = " + before,
          () -> finds("Entry " + before + " does not match"));
    }
    tampering.whileDeleted(
        "audit_entry", "id = " + before, () -> finds("Entry " + before + " is missing"));
    tampering.whileDeleted(
        "audit_entry",
        "id = " + last,
        () -> {
          finds("Entry " + last + " is missing");
          TestFleet.of(Api.as("engineer"), "hours");
          finds("Entry " + last + " is missing");
        });
    assertThat(auditor.get("/audit/verify").json().get("intact").asBoolean()).isTrue();
  }

  @Test
  void aHeadKeptFromEarlierMustBeInTheTrail() {
    Api auditor = Api.as("auditor");
    assertThat(
            auditor
                .get("/audit/verify?hash=" + trail.head().hash())
                .json()
                .get("intact")
                .asBoolean())
        .isTrue();
    assertThat(auditor.get("/audit/verify?hash=" + "0".repeat(64)).json().get("intact").asBoolean())
        .isFalse();
    auditor.get("/audit/verify?hash=12").expect(422);
    Visitor page = Visitor.as(auditor);
    assertThat(page.open("/audit/verify?hash=" + "0".repeat(64)).words())
        .contains("does not verify against that hash, though it is sound in itself");
    assertThat(
            page.open("/audit/verify?hash=12")
                .expect(422)
                .html()
                .select(".field:has([name=hash][value=12])")
                .text())
        .contains("Must be the 64 digits");
  }

  @Test
  void itIsFilteredAndExportedWithItsHead() {
    Api auditor = Api.as("auditor");
    Api user = Api.admin().newUser("engineer");
    TestFleet fleet = TestFleet.of(user, "hours");
    String serial = fleet.unit();
    String filter =
        "?actor=" + user.name() + "&subjectType=unit&from=" + Dates.today().minusDays(1);

    JsonNode items = auditor.get("/audit" + filter).json().get("items");
    assertThat(items)
        .singleElement()
        .satisfies(entry -> assertThat(entry.get("after").asText()).contains(serial));
    assertThat(auditor.get("/audit" + filter + "&to=2020-01-01").json().get("items")).isEmpty();
    assertThat(Visitor.as(auditor).open("/audit/" + items.at("/0/id")).words())
        .contains("Matches its hash", serial);

    JsonNode export = auditor.get("/audit/export.json" + filter).expect(200).json();
    assertThat(export.at("/head/hash").asText()).isEqualTo(trail.head().hash());
    assertThat(export.get("entries"))
        .hasSize(2)
        .allMatch(each -> Json.parse(each.toString(), LinkedEntry.class).holds());
    assertThat(auditor.get("/audit/export.csv" + filter).text())
        .contains(serial)
        .endsWith(trail.head().hash() + "\n");
    assertThat(auditor.get("/audit/export.xlsx" + filter).expect(200).text()).startsWith("PK");
  }

  private static void finds(String problem) {
    JsonNode verdict = Api.as("auditor").get("/audit/verify").expect(200).json();
    assertThat(verdict.get("intact").asBoolean()).isFalse();
    assertThat(verdict.get("problems")).singleElement().asString().contains(problem);
  }
}
