package org.fleetlife.study.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.Visitor;
import org.fleetlife.web.Roles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables that people bring to a study, through the API and through the form. */
@QuarkusTest
class StudyTablesTest {
  private static final String FORM = "/studies/new/life-fit?start=table";

  private final Api api = Api.as(Roles.ENGINEER);

  @ParameterizedTest
  @CsvSource({
    "own-headers-and-codes.csv,"
        + " column.time=Kilohours&code.status.Replaced=failed&code.status.Right=suspended, 2.213,"
        + " 4.523, null",
    "one-row-per-life.csv, asOf=2024-01-01, 2.270, 801.2, days",
    "inspection-bounds.csv, column.upper=Upper, 1.609, 592.7, null",
    "repeated-serials.csv, repeats=ages, 1.075, 401.5, null",
    "repeated-serials.csv, repeats=lives, 1.44, 829.6, null"
  })
  void aTableGivesItsFit(String file, String query, double shape, double scale, String unit) {
    JsonNode table = read("life-fit?" + query, fault(file));
    assertThat(table.get("usageUnit").asText()).isEqualTo(unit);
    JsonNode fit = api.post("/calculations/life-fit", table.get("input")).expect(200).json();
    assertThat(fit.at("/parameters/shape").asDouble()).isCloseTo(shape, within(5e-4));
    assertThat(fit.at("/parameters/scale").asDouble()).isCloseTo(scale, withinPercentage(0.012));
    assertThat(fit.get("warnings").toString()).doesNotContain("Serials repeat");
  }

  @Test
  void theApiWarnsOfRepeatedSerialsAndTheFormAsks() {
    JsonNode table = read("life-fit", fault("repeated-serials.csv"));
    JsonNode fit = api.post("/calculations/life-fit", table.get("input")).json();
    assertThat(List.of(table, fit))
        .allMatch(each -> each.get("warnings").toString().contains("read as separate lives"));
    Visitor visitor = Visitor.as(api);
    Reply asked =
        visitor.submit(
            visitor.open(FORM), "Show the result", Map.of("table", fault("repeated-serials.csv")));
    assertThat(asked.expect(422).words()).contains("Say which they are");
    assertThat(visitor.submit(asked, "Show the result", Map.of("repeats", "ages")).words())
        .contains("401.5");
    assertThat(read("life-fit", "serial,time,status\nA,9,1\nA,4,1\nB,2,1\nB,7,0\n").get("warnings"))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Days,44.94 days",
    "Years in service,44.94 years",
    "Age (months),44.94 months",
    "Time (km),44.94 km",
    "Weeks,314.5 days"
  })
  void aStudyCountsInTheUnitOfItsHeader(String header, String scale) {
    Visitor visitor = Visitor.as(api);
    String table = fault("days-header.csv").replace("Days", header);
    Reply saved = visitor.submit(visitor.open(FORM), "Save the study", Map.of("table", table));
    assertThat(saved.expect(200).words()).contains(scale, "so the study counts in");
    String study = saved.response().uri().getPath();
    assertThat(api.post(study + "/verify", "{}").json().get("reproduced").asBoolean()).isTrue();
  }

  @Test
  void aStorageStudyTakesItsTimeUnitFromTheHeaderAndATypeTakesNoYears() {
    assertThat(read("storage-life", "Months,Status\n10,F\n20,S\n").at("/input/timeUnit").asText())
        .isEqualTo("months");
    assertThat(errors("storage-life", "km,Status\n10,F\n")).contains("counts time in storage");
    api.post("/types", Map.of("name", Api.unique("Type"), "usageUnit", "years")).expect(422);
  }

  @Test
  void agesInTwoUnitsAreRefused() {
    assertThat(errors("life-fit", "Entry (h),Days,Status\n5,10,F\n")).contains("in one unit");
    assertThat(errors("life-fit", "Entry,Minutes,Status\n1,600,F\n")).contains("names no unit");
  }

  @Test
  void datesAskForTheLastDayAndStopAtIt() {
    String file = fault("one-row-per-life.csv");
    assertThat(errors("life-fit", file)).startsWith("[asOf: Line 6");
    assertThat(rows(read("life-fit?asOf=2022-06-11", file)))
        .containsExactly(
            "419 failed", "10 suspended", "495 suspended", "392 suspended", "97 suspended");
    assertThat(rows(read("life-fit", "Installed,Hours,Status\nlong ago,5,F\n")))
        .containsExactly("5 failed");
  }

  @Test
  void boundsAloneSayHowARowEnds() {
    assertThat(rows(read("life-fit", "Lower,Upper\n,100\n100,200\n150,150\n400,\n")))
        .containsExactly(
            "100 failed after 0", "200 failed after 100", "150 failed", "400 suspended");
    assertThat(errors("life-fit", "Lower,Upper,Event\n100,200,Right\n")).contains("gives two");
  }

  @Test
  void aBurnInBecomesRunsThatEndAtAFailure() {
    JsonNode input = read("run-in-fit", fault("burn-in.csv")).get("input");
    assertThat(input.get("runs")).hasSize(500);
    assertThat(input.get("runs").valueStream().filter(run -> !run.get("failures").isEmpty()))
        .hasSize(11)
        .allMatch(run -> run.get("duration").equals(run.at("/failures/0")));
    assertThat(
            api.post("/calculations/run-in-fit", input).expect(200).json().get("failures").asInt())
        .isEqualTo(11);
    assertThat(
            read("run-in-fit", "run,duration (min),time (min),status\n1,120,30,closed\n")
                .at("/input/runs/0/failures/0")
                .asDouble())
        .isEqualTo(0.5);
  }

  @Test
  void theMappingStepKeepsWhatWasTypedAndItsMappingServesAgain() {
    Visitor visitor = Visitor.as(api);
    String table = fault("own-headers-and-codes.csv");
    String name = Api.unique("Pumps");
    Reply refused =
        visitor.submit(
            visitor.open(FORM), "Show the result", Map.of("table", table, "title", "Our pumps"));
    assertThat(refused.expect(422).words()).contains("press “Map columns and codes”");
    Reply step = visitor.submit(refused, "Map columns and codes", Map.of());
    Reply form =
        visitor.submit(
            step,
            "Continue",
            Map.of(
                "column.time", "Kilohours", "code.status.replaced", "failed", "saveMapping", name));
    assertThat(visitor.submit(form, "Save the study", Map.of()).words())
        .contains("Our pumps", "2.21", "4.523", "thousands");
    assertThat(rows(read("life-fit?mapping=" + name, table))).hasSize(6);
    assertThat(
            Visitor.as(Api.as(Roles.MANAGER))
                .open(step.response().uri().toString().replace(api.base(), ""))
                .status())
        .isEqualTo(404);
  }

  private JsonNode read(String route, String table) {
    return api.post("/tables/" + route, table).expect(200).json();
  }

  private String errors(String route, String table) {
    return api.post("/tables/" + route, table).errors().toString();
  }

  private static List<String> rows(JsonNode table) {
    return table
        .at("/input/observations")
        .valueStream()
        .map(
            row ->
                row.get("time").asInt()
                    + " "
                    + row.get("status").asText()
                    + (row.has("lastGood") ? " after " + row.get("lastGood").asInt() : ""))
        .toList();
  }

  private static String fault(String name) {
    try (InputStream in = StudyTablesTest.class.getResourceAsStream("/faults/" + name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
