package org.fleetlife.study.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.fleetlife.report.Numbers;
import org.fleetlife.study.Example;
import org.fleetlife.study.JsonLeaves;
import org.fleetlife.study.Kinds;
import org.fleetlife.study.StudyKind;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.Zips;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Takes every kind through saving, verifying and each export. The PDFs stay in target/exports. */
@QuarkusTest
class ExportContractTest {
  @Inject Kinds kinds;

  @TestFactory
  Stream<DynamicTest> everyKindVerifiesAndExports() {
    return kinds.all().stream()
        .map(kind -> DynamicTest.dynamicTest(kind.info().id(), () -> check(kind)));
  }

  private static void check(StudyKind<?, ?> kind) throws IOException {
    Api auditor = Api.as("auditor");
    long id = 0;
    for (Example<?> example : kind.examples()) {
      id =
          Api.as("engineer")
              .post(
                  "/studies",
                  Map.of(
                      "kind", kind.info().id(), "title", example.title(), "input", example.input()))
              .id();
      Reply verified = auditor.post("/studies/" + id + "/verify", "").expect(200);
      assertThat(verified.json().get("reproduced").asBoolean()).as(verified.text()).isTrue();
    }
    String path = "/studies/" + id;
    Api.as("engineer").post(path + "/submit", "").expect(200);
    JsonNode study = Api.as("manager").post(path + "/approve", Map.of("comment", "Agreed")).json();
    String answer = study.get("answer").asText();

    byte[] pdf = auditor.get(path + "/export.pdf").expect(200).bytes();
    Files.write(
        Files.createDirectories(Path.of("target", "exports")).resolve(kind.info().id() + ".pdf"),
        pdf);
    assertThat(ExportedFiles.pdfText(pdf))
        .contains(
            ExportedFiles.squeezed(answer), study.get("dataHash").asText(), "Page1of", "Agreed")
        .doesNotContain("\ufffd", "NaN");

    List<Double> numbers =
        JsonLeaves.of(study.get("result")).values().stream()
            .filter(JsonNode::isNumber)
            .map(JsonNode::doubleValue)
            .toList();
    assertThat(
            ExportedFiles.cells(auditor.get(path + "/export.xlsx").expect(200).bytes())
                .get("Result"))
        .filteredOn(cell -> cell.getType() == CellType.NUMBER)
        .extracting(cell -> cell.asNumber().doubleValue())
        .isNotEmpty()
        .containsExactlyElementsOf(numbers.stream().map(number -> number + 0.0).toList());
    assertThat(auditor.get(path + "/export.csv").expect(200).text())
        .contains(answer)
        .contains(numbers.stream().map(Numbers::exact).toList());

    JsonNode json = auditor.get(path + "/export.json").expect(200).json();
    study.forEachEntry((name, value) -> assertThat(json.get(name)).as(name).isEqualTo(value));
    assertThat(Zips.verify(auditor.get(path + "/export.zip").expect(200).bytes()))
        .contains("The zip verifies.");
  }
}
