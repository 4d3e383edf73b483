package org.fleetlife.study.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fleetlife.model.Refusal;
import org.fleetlife.sql.Sql;
import org.fleetlife.study.FrozenStudies;
import org.fleetlife.study.Studies;
import org.fleetlife.study.StudyContent;
import org.fleetlife.study.export.ArchiveCheck;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Tampering;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;
import org.fleetlife.web.Json;
import org.fleetlife.web.Secrets;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@QuarkusTest
class VerifyTest {
  @Inject Sql sql;
  @Inject Studies studies;

  private Api api;
  private long fit;

  @BeforeEach
  void saveAFit() {
    api = Api.as("engineer");
    TestFleet fleet = TestFleet.of(api, "hours");
    fleet.wearOut();
    fit = fleet.fit(api);
  }

  @Test
  void aChangeMadeInTheDatabaseIsFoundByTheCheckThatItConcerns() {
    api.post("/studies/" + fit + "/submit", "").expect(200);
    Tampering tampering = new Tampering(sql);
    String study = "id = " + fit;
    String part = "study_id = " + fit;
    String entry = "subject_type = 'study' and action = 'saved' and subject_id = " + fit;

    tampering.whileChanged(
        "study",
        "result = replace(result, '\"failures\":8', '\"failures\":9')",
        study,
        () -> fails(fit, "content", "result"));
    tampering.whileChanged(
        "study", "result = 'no JSON'", study, () -> fails(fit, "content", "version", "result"));
    tampering.whileChanged("study", "input = '{'", study, () -> fails(fit, "content", "result"));
    tampering.whileChanged("study", "title = 'Another'", study, () -> fails(fit, "content"));
    tampering.whileChanged("study", "status = 'approved'", study, () -> fails(fit, "review"));
    tampering.whileChanged("review_step", "actor = 'another'", part, () -> fails(fit, "review"));
    tampering.whileChanged(
        "study_data",
        "csv = convert_to(replace(convert_from(csv, 'UTF8'), '3100', '3101'), 'UTF8')",
        part,
        () -> fails(fit, "data", "result"));
    tampering.whileDeleted("study_data", part, () -> fails(fit, "data", "result"));
    tampering.whileChanged("audit_entry", "actor = 'another'", entry, () -> fails(fit, "trail"));
    tampering.whileDeleted("audit_entry", entry, () -> fails(fit, "content", "trail"));
    fails(fit);
  }

  @Test
  void largeRowsArePackedAndComeBackWholeAndDamageToThemIsFound() {
    List<Map<String, Object>> rows =
        IntStream.rangeClosed(1, 50_000)
            .mapToObj(
                i ->
                    Map.<String, Object>of(
                        "serial", "Pump " + i, "time", i + 0.5, "status", "failed"))
            .toList();
    JsonNode study =
        api.post("/studies", Map.of("kind", "life-fit", "input", Map.of("observations", rows)))
            .expect(201)
            .json();
    long id = study.get("id").asLong();
    byte[] csv = studies.data(id);

    assertThat(new String(csv, UTF_8))
        .hasLineCount(50_001)
        .endsWith("Pump 50000,0,50000.5,failed,1,\n");
    assertThat(Secrets.sha256(csv)).isEqualTo(study.get("dataHash").asText());
    assertThat(sql.number("select octet_length(csv) from study_data where study_id = ?", id))
        .isLessThan(csv.length / 2);
    assertThat(studies.areLarge(List.of(studies.get(id)))).isTrue();
    assertThat(studies.areLarge(List.of(studies.get(fit)))).isFalse();
    fails(id);
    for (String damage :
        List.of(
            "csv = set_byte(csv, 5000, get_byte(csv, 5000) # 1)",
            "csv = substr(csv, 1, 9000)",
            "csv = set_byte(csv, 4, 255)",
            "csv = ''")) {
      new Tampering(sql)
          .whileChanged(
              "study_data",
              damage,
              "study_id = " + id,
              () -> assertThat(verdict(id)).isEqualTo("altered"));
    }
  }

  @Test
  void aDecisionFailsWithTheFitThatItDrawsOn() {
    long decision =
        api.post(
                "/studies",
                Map.of(
                    "kind", "overhaul-interval", "from", fit, "input", Map.of("tolerance", 0.05)))
            .id();
    fails(decision);
    new Tampering(sql)
        .whileChanged(
            "study", "author = 'another'", "id = " + fit, () -> fails(decision, "parent"));
  }

  @Test
  void anOlderStudyVerifiesOnTheFieldsThatItSaved() {
    UnaryOperator<String> lessFields =
        result -> {
          ObjectNode json = (ObjectNode) Json.parse(result);
          json.remove("fitCheck");

          return json.toString();
        };
    assertThat(verdict(savedAs(1, lessFields))).isEqualTo("reproduced");
    assertThat(verdict(savedAs(studies.get(fit).content().methodVersion(), lessFields)))
        .isEqualTo("altered");
    long withNull = savedAs(1, result -> result.replace("\"failures\":8", "\"failures\":null"));
    assertThat(verdict(withNull)).isEqualTo("method_corrected");
    new Tampering(sql)
        .whileChanged(
            "study",
            "title = 'Another'",
            "id = " + withNull,
            () -> assertThat(verdict(withNull)).isEqualTo("altered"));
  }

  @Test
  void aForgeryWithFreshHashesAndALowerVersionIsAlteredAlsoOffline(@TempDir Path folder)
      throws IOException {
    UnaryOperator<String> answer = report -> withAnswer(report, "It lasts for 987,654 h.");
    long emptied = savedAs(1, result -> "{}", answer);

    assertThat(verdict(emptied)).isEqualTo("altered");
    assertThat(verdict(savedAs(0, result -> result))).isEqualTo("altered");
    assertThat(verdict(savedAs(99, result -> result))).isEqualTo("altered");
    fails(savedAs(1, result -> without(result, "/comparison/0", "b10")), "version", "result");
    fails(savedAs(1, result -> without(result, "/parameters", "shape")), "result");

    Path zip = folder.resolve("forged.zip");
    Files.write(zip, api.get("/studies/" + emptied + "/export.zip").expect(200).bytes());
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    assertThatThrownBy(() -> ArchiveCheck.verify(zip, new PrintStream(said, true, UTF_8)))
        .isInstanceOf(Refusal.class);
    assertThat(said.toString(UTF_8)).contains("has been altered", "lacks fields");
  }

  @Test
  void anAnswerMayBeWordedOtherwiseButMayNotHoldOtherNumbers() {
    int version = studies.get(fit).content().methodVersion();
    long reworded = savedAs(version, same -> same, text -> withAnswer(text, "It had 8 failures."));

    assertThat(api.post("/studies/" + reworded + "/verify", "").json().get("summary").asText())
        .startsWith("Reproduced")
        .contains("worded otherwise");
    fails(
        savedAs(version, same -> same, text -> withAnswer(text, "It lasts 987,654 h.")), "result");
    fails(savedAs(1, same -> same, text -> withAnswer(text, "It lasts 987,654 h.")), "result");
  }

  @Test
  void aStudyOfAnEarlierMethodShowsBothResults() {
    long id = savedAs(1, result -> result.replace("\"failures\":8", "\"failures\":7"));
    JsonNode found = api.post("/studies/" + id + "/verify", "").json();
    assertThat(found.get("methodChanged").asBoolean()).isTrue();
    assertThat(found.get("differences").toString())
        .isEqualTo("[{\"field\":\"failures\",\"saved\":7,\"recomputed\":8}]");
    fails(id, "result");
    Visitor visitor = Visitor.as(api);
    assertThat(visitor.submit(visitor.open("/studies/" + id), "Verify", Map.of()).words())
        .contains(
            "The method was corrected",
            "The method has changed since, from version 1",
            "failures 7 8");
  }

  @Test
  void numbersAgreeToOnePartInAMillion() {
    JsonNode saved =
        Json.parse("{\"a\": 1000, \"b\": 1e-9, \"c\": true, \"d\": [1], \"warnings\": [\"x\"]}");
    assertThat(
            Difference.between(
                saved, Json.parse("{\"a\": 1000.0009, \"b\": 1e-9, \"c\": true, \"d\": [1.0]}")))
        .isEmpty();
    assertThat(
            Difference.between(
                saved,
                Json.parse("{\"a\": 1000.0011, \"b\": 1.1e-9, \"c\": false, \"d\": [1, 2]}")))
        .extracting(Difference::field)
        .containsExactly("a", "b", "c", "d[1]");
  }

  private void fails(long id, String... checks) {
    JsonNode found = api.post("/studies/" + id + "/verify", "").expect(200).json();
    assertThat(found.get("checks"))
        .filteredOn(check -> !check.get("passed").asBoolean())
        .extracting(check -> check.get("check").asText())
        .containsExactly(checks);
    assertThat(found.get("reproduced").asBoolean()).isEqualTo(checks.length == 0);
  }

  private String verdict(long id) {
    return api.post("/studies/" + id + "/verify", "").json().get("verdict").asText();
  }

  /** The fit again, as another version of its method might have saved it. */
  private long savedAs(int version, UnaryOperator<String> result) {
    return savedAs(version, result, report -> report);
  }

  private static String withAnswer(String report, String answer) {
    return ((ObjectNode) Json.parse(report)).put("answer", answer).toString();
  }

  private static String without(String result, String pointer, String field) {
    JsonNode json = Json.parse(result);
    ((ObjectNode) json.at(pointer)).remove(field);
    return json.toString();
  }

  private long savedAs(int version, UnaryOperator<String> result, UnaryOperator<String> report) {
    StudyContent now = studies.get(fit).content();
    StudyContent old =
        new StudyContent(
            now.kind(),
            now.title(),
            now.author(),
            now.createdAt(),
            version,
            now.usageUnit(),
            now.seed(),
            null,
            null,
            now.input(),
            result.apply(now.result()),
            report.apply(now.report()),
            now.provenance(),
            null,
            now.dataHash());
    return studies.save(FrozenStudies.of(old, studies.data(fit)));
  }
}
