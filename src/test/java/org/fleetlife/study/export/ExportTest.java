package org.fleetlife.study.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.TestFleet;
import org.fleetlife.testing.Visitor;
import org.fleetlife.testing.Zips;
import org.fleetlife.web.Secrets;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ExportTest {
  private static final String AWKWARD = "=1+1 <script>alert(\"x\")</script> Насос λβ {a} ../'";

  @Test
  void namesAndNotesStayTextEverywhere() throws IOException {
    Api engineer = Api.as("engineer");
    List<Map<String, Object>> rows =
        Stream.of(1.0, 2.0, 3.0)
            .flatMap(
                time ->
                    Stream.of(AWKWARD, "007")
                        .map(
                            unit ->
                                Map.<String, Object>of(
                                    "unit",
                                    unit,
                                    "time",
                                    time,
                                    "value",
                                    10 + time * time + unit.length() / 100.0)))
            .toList();
    Map<String, Object> input = Map.of("nominal", 10, "limit", 30, "measurements", rows);
    long id =
        engineer
            .post(
                "/studies",
                Map.of("kind", "degradation", "title", AWKWARD + "\r\nX: y", "input", input))
            .id();
    String path = "/studies/" + id;
    engineer.post(path + "/submit", Map.of("comment", AWKWARD + "\nsecond line")).expect(200);

    Visitor visitor = Visitor.as(Api.admin());
    for (String page :
        List.of(path, "/studies", path + "/compare?with=" + id, "/audit", "/reviews?size=1000")) {
      Reply reply = visitor.open(page).expect(200);
      assertThat(reply.words()).as(page).contains(AWKWARD);
      assertThat(reply.html().select("main script")).as(page).isEmpty();
    }
    Reply pdf = visitor.open(path + "/export.pdf").expect(200);
    assertThat(pdf.header("Content-Disposition"))
        .matches(
            "attachment; filename=\"study-\\d+-[\\w.-]+\\.pdf\"; filename\\*=UTF-8''[\\w%.-]+");
    Files.write(
        Files.createDirectories(Path.of("target", "exports")).resolve("awkward.pdf"), pdf.bytes());
    assertThat(ExportedFiles.pdfText(pdf.bytes()))
        .contains(ExportedFiles.squeezed(AWKWARD + "second line"));

    var sheets = ExportedFiles.cells(visitor.open(path + "/export.xlsx").bytes());
    assertThat(sheets.values().stream().flatMap(List::stream))
        .noneMatch(cell -> cell.getType() == CellType.FORMULA);
    assertThat(sheets.get("Frozen data"))
        .extracting(cell -> cell.getValue())
        .contains(AWKWARD, "007", new BigDecimal("3.0"));
    for (String csv : List.of(path + "/export.csv", "/audit/export.csv?subjectType=study")) {
      assertThat(visitor.open(csv).text())
          .contains("\"'=1+1")
          .doesNotContainPattern("(?m)(^|,)\"?=1");
    }
    assertThat(Zips.verify(visitor.open(path + "/export.zip").bytes()))
        .contains("The zip verifies.");
  }

  @Test
  void aZipHoldsTheParentsAndAnyChangeToItIsFound() throws IOException {
    Api api = Api.as("engineer");
    TestFleet fleet = TestFleet.of(api, "hours");
    fleet.wearOut();
    long fit = fleet.fit(api);
    long decision =
        api.post(
                "/studies",
                Map.of(
                    "kind", "overhaul-interval", "from", fit, "input", Map.of("tolerance", 0.05)))
            .id();
    byte[] zip = api.get("/studies/" + decision + "/export.zip").expect(200).bytes();
    Map<String, byte[]> files = Zips.read(zip);
    String rows = "study-" + fit + "/data.csv";
    String json = "study-" + decision + "/study.json";

    assertThat(files).hasSize(12).containsKeys(rows, json, "study-" + fit + "/study.pdf");
    assertThat(Zips.verify(zip)).contains("Study " + fit, "Study " + decision, "The zip verifies.");
    assertThat(
            Api.as("auditor")
                .get("/audit?q=" + Secrets.sha256(zip))
                .json()
                .at("/items/0/action")
                .asText())
        .isEqualTo("exported");

    assertThat(changed(files, "README.txt", "Studies", "Lies", false))
        .contains("README.txt does not match", "REFUSED");
    assertThat(changed(files, rows, "2700", "2800", true))
        .contains("Every file matches", "REFUSED");
    assertThat(changed(files, json, "\"interval\" : ", "\"interval\" : 1", true))
        .contains("differs from its hashed content", "REFUSED");
    assertThat(changed(files, json, "\"draft\"", "\"approved\"", true))
        .contains("Its status or its review differs", "REFUSED");
    assertThat(changed(files, json, "{", "[", true)).contains("unreadable", "REFUSED");
    files.keySet().removeIf(name -> name.startsWith("study-" + fit + "/"));
    assertThat(changed(files, "README.txt", "Studies", "Study", true))
        .contains("study.json is missing", "REFUSED");
    assertThat(Zips.verify(Arrays.copyOf(zip, zip.length / 2)))
        .startsWith("REFUSED It is not a zip");
  }

  @Test
  void aSearchExportsAsOneZip() throws IOException {
    Api api = Api.as("engineer");
    TestFleet fleet = TestFleet.of(api, "hours");
    fleet.wearOut();
    List<Long> fits = List.of(fleet.fit(api), fleet.fit(api));

    assertThat(
            Zips.read(api.get("/studies/export.zip?type=" + fleet.type()).expect(200).bytes())
                .keySet())
        .filteredOn(name -> name.endsWith(".pdf"))
        .containsExactlyElementsOf(fits.stream().map(id -> "study-" + id + "/study.pdf").toList());
    api.get("/studies/export.zip?author=no-one").expect(422);
    api.get("/studies/" + fits.get(0) + "/export.doc").expect(404);
  }

  /** What verify says after a change to one file, with the list of sums redone or not. */
  private static String changed(
      Map<String, byte[]> files, String name, String from, String to, boolean redoSums)
      throws IOException {
    Map<String, byte[]> copy = new LinkedHashMap<>(files);
    String text = new String(files.get(name), UTF_8);
    assertThat(text).contains(from);
    copy.put(name, text.replaceFirst(Pattern.quote(from), to).getBytes(UTF_8));
    if (redoSums) {
      copy.remove("SHA256SUMS");
      StringBuilder sums = new StringBuilder();
      copy.forEach((path, bytes) -> sums.append(Secrets.sha256(bytes) + "  " + path + "\n"));
      copy.put("SHA256SUMS", sums.toString().getBytes(UTF_8));
    }
    return Zips.verify(Zips.write(copy));
  }
}
