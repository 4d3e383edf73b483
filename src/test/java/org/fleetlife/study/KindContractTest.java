package org.fleetlife.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.Visitor;
import org.fleetlife.web.Secrets;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What every kind must do, tried on each of its examples. */
@QuarkusTest
class KindContractTest {
  @Inject Kinds kinds;

  @TestFactory
  Stream<DynamicTest> everyExampleGivesTheSameStudyByFormAndByApi() {
    Api engineer = Api.as("engineer");
    Visitor visitor = Visitor.as(engineer);
    return kinds.all().stream()
        .flatMap(
            kind ->
                IntStream.range(0, kind.examples().size())
                    .mapToObj(
                        i ->
                            DynamicTest.dynamicTest(
                                kind.info().id() + " " + i,
                                () -> checkExample(kind, i, engineer, visitor))));
  }

  @TestFactory
  Stream<DynamicTest> everyKindIsWholeAndRefusesAnEmptyInput() {
    Visitor visitor = Visitor.as(Api.as("engineer"));
    return kinds.all().stream()
        .map(
            kind ->
                DynamicTest.dynamicTest(
                    kind.info().id(),
                    () -> {
                      String id = kind.info().id();
                      assertThat(kind.examples()).isNotEmpty();
                      assertThat(kind.parentKinds())
                          .allMatch(parent -> kinds.find(parent).isPresent());
                      assertThat(Api.admin().post("/calculations/" + id, "{}").errors())
                          .isNotEmpty();
                      visitor.open("/help/methods/" + id + ".md").expect(200);
                      for (String start :
                          List.of("", "?start=table", "?start=records", "?start=study")) {
                        visitor.open("/studies/new/" + id + start).expect(200);
                      }
                    }));
  }

  private static void checkExample(StudyKind<?, ?> kind, int index, Api engineer, Visitor visitor) {
    String id = kind.info().id();
    Object input = kind.examples().get(index).input();
    JsonNode calculated = engineer.post("/calculations/" + id, input).expect(200).json();

    long saved =
        engineer.post("/studies", Map.of("kind", id, "title", "By API", "input", input)).id();
    JsonNode study = engineer.get("/studies/" + saved).json();
    assertThat(study.get("result")).isEqualTo(calculated);
    assertThat(study.get("dataHash").asText())
        .isEqualTo(Secrets.sha256(engineer.get("/studies/" + saved + "/data.csv").bytes()));
    // The input that a study gives back is rebuilt from its frozen rows.
    assertThat(engineer.post("/calculations/" + id, study.get("input")).expect(200).json())
        .isEqualTo(calculated);

    Reply form = visitor.open("/studies/new/" + id + "?example=" + index).expect(200);
    Reply preview = visitor.submit(form, "Show the result", Map.of()).expect(200);
    assertThat(preview.html().select(".answer").text()).isEqualTo(study.get("answer").asText());
    Reply page = visitor.submit(preview, "Save the study", Map.of()).expect(200);
    assertThat(page.html().select(".answer").text()).isEqualTo(study.get("answer").asText());
    assertThat(page.html().select(".picture svg")).isNotEmpty();
    assertThat(page.text()).doesNotContain("NaN", "Infinity");
  }
}
