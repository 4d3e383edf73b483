package org.fleetlife.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fleetlife.exchange.Depot.fault;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.Visitor;
import org.fleetlife.web.Roles;
import org.junit.jupiter.api.Test;

/** What the mapping and check pages preselect, ask and offer. */
@QuarkusTest
class MappingPageTest {
  private final Depot depot = new Depot();
  private final Visitor visitor = Visitor.as(depot.api);
  private final Map<String, String> typed = Map.of("value.type", depot.prefix + "T");

  @Inject Uploads uploads;

  @Test
  void offersTheSoundRowsListsTheOthersAndRemembersTheChoice() {
    Reply check = proceed(upload(fault("two-bad-rows.csv", "BR-|Crane")), Map.of());
    assertThat(check.words())
        .contains(
            "8 rows can be imported, if you leave out 2 rows",
            "A value is required. 10",
            "future. 11");

    Reply done =
        settled(
            visitor.submit(
                check,
                "Import the sound rows",
                Map.of("saveMapping", depot.prefix, "remember", "true")));

    assertThat(done.words()).contains("Rows left out", "Still missing from the records: 2 rows");
    assertThat(
            visitor
                .open(done.html().selectFirst("a:contains(Download the rows)").attr("href"))
                .text()
                .lines())
        .hasSize(3);
    assertThat(depot.export("events")).hasSize(8);
    assertThat(
            depot
                .load("events?mapping=" + depot.prefix, fault("two-bad-rows.csv", "BR-|Crane"))
                .get("leftOut"))
        .hasSize(2);
  }

  @Test
  void noReadingOfThePreviewLooksLikeAYear() {
    Reply check =
        proceed(
            upload("serial,date,event,meter,cost\n@1,2019-01-01,check,2019,1234567.12345\n"),
            Map.of("value.type", depot.prefix + "T", "value.usage_unit", "km"));
    assertThat(check.html().select("main tbody tr").text())
        .contains("2019-01-01 2 019 ", " 1 234 567.12345");
  }

  @Test
  void groupsProblemsThatDifferOnlyInTheirValues() {
    Reply check =
        proceed(
            upload(
                "serial,date,event,cost\n"
                    + "@1,2024-01-01,check,a\n"
                    + "@1,2024-01-02,check,b\n"
                    + "@1,never,check,1\n"),
            typed);
    assertThat(check.html().select("main tbody tr").eachText())
        .hasSize(3)
        .first()
        .isEqualTo("2 cost For example: “a” is not a number. 2, 3");
    assertThat(check.words()).contains("Found 3 problems", "more bad rows");
  }

  @Test
  void preselectsADateInThreeColumnsAndASerialInTwo() {
    Reply dates = upload(fault("date-in-three-columns.csv", "DC-|Loom"));
    assertThat(chosen(dates, "column.date", "column2.date", "column3.date"))
        .containsExactly("Year", "Month", "Day");
    assertThat(
            visitor
                .submit(dates, "Continue", Map.of("column3.date", "(ignore)"))
                .expect(422)
                .words())
        .contains("or all three");
    assertThat(proceed(dates, Map.of()).words()).contains("can be imported", "2023-01-04");

    Reply serials = upload(fault("serial-in-two-columns.csv", "North|South"));
    assertThat(chosen(serials, "column.serial", "column2.serial"))
        .containsExactly("Line", "Station");
    assertThat(proceed(serials, typed).words()).contains("New units", "and 1 more");
  }

  @Test
  void preselectsTheColumnThatHoldsDatesAndShowsItsValues() {
    Reply page = upload(fault("weekday-column.csv", "WD-"));
    assertThat(page.html().selectFirst("[name=column.date] [selected]").text())
        .startsWith("Report Date: 2022-01-04 · 2022-02-10");
  }

  @Test
  void guessesFromTheContentOnThePageOnly() {
    StringBuilder file =
        new StringBuilder(
            "Ticket,Installed,Prob Fixed,Prob Started,Tag,WO Type,Down Time,Location\n");
    for (int day = 1; day <= 28; day++) {
      file.append(
          "W%d,2019-01-0%d,2024-01-%02d 11:30,2024-01-%3$02d 10:00,P-%2$d,K%2$d,90,Street %1$d\n"
              .formatted(day, 1 + day % 3, day));
    }
    assertThat(
            chosen(
                upload(file.toString()),
                "column.date",
                "column.serial",
                "column.event",
                "unit.downtime_hours",
                "column.site",
                "column.in_service"))
        .containsExactly("Prob Started", "Tag", "WO Type", "minutes", "(ignore)", "(ignore)");
    assertThat(depot.send("events", file.toString()).errors())
        .hasSize(3)
        .allMatch(error -> error.contains("names no such column"));
  }

  @Test
  void everyCodeCanBeAnsweredTheCommonestFirstOrAllOthersAtOnce() {
    Reply page = upload(fault("sixty-five-codes.csv", "JC-") + "@JC-1,2022-04-01,J65\n");
    assertThat(page.html().select("select[name^=code.event]").eachAttr("name"))
        .hasSize(66)
        .startsWith("code.event.j65")
        .endsWith("code.event.*");
    Reply refused = visitor.submit(page, "Continue", typed).expect(422);
    assertThat(refused.words()).contains("65 codes have no meaning yet");

    Reply check = proceed(refused, Map.of("code.event.j64", "failure", "code.event.*", "(ignore)"));

    assertThat(check.html().select(".figures .value").eachText()).startsWith("1 row");
    assertThat(check.words()).contains("Rows with any other event are left out", "and 60 more");
  }

  @Test
  void codesBeyondOnePageComeUpAsTheFirstAreAnswered() {
    Reply page =
        upload(
            IntStream.range(100, 305)
                .mapToObj(code -> "@1,2024-01-01,K" + code + "\n")
                .collect(Collectors.joining("", "serial,date,event\n", "")));
    Map<String, String> answers = new HashMap<>(typed);
    IntStream.range(100, 300).forEach(code -> answers.put("code.event.k" + code, "failure"));
    Reply more = visitor.submit(page, "Continue", answers).expect(200);
    assertThat(more.html().select("[name=code.event.k304]")).hasSize(1);

    Reply added =
        visitor.submit(
            more,
            "Continue",
            Map.of("newCodeColumn", "event", "newCode", "K30*", "newCodeMeaning", "Check"));

    assertThat(chosen(added, "code.event.K30*")).containsExactly("check");
    assertThat(proceed(added, Map.of()).html().select(".figures .value").eachText())
        .startsWith("205 rows");
  }

  @Test
  void suggestsTypesFromTheStartOfTheSerials() {
    Reply page =
        upload(
            "serial,date,event\n"
                + "QDT01,2024-01-01,check\n"
                + "QDT02,2024-01-01,check\n"
                + "QEX01,2024-01-01,check\n");
    assertThat(page.words()).contains("Such as QDT01, QDT02.");
    assertThat(
            proceed(page, Map.of("code.type.QDT*", "Q dump truck", "code.type.QEX*", "Q excavator"))
                .words())
        .contains("New equipment types: “Q dump truck”, “Q excavator”");
  }

  @Test
  void aLogWithNoMeterCountsDaysUnlessOneIsChosenOrItsTypeHasOne() {
    String file = fault("no-meter.csv", "NM-|Hoist");
    Reply page = upload(file);
    assertThat(chosen(page, "value.usage_unit")).containsExactly("days");
    assertThat(
            chosen(
                visitor.submit(upload(file), "Continue", Map.of("column.meter", "Cost")),
                "value.usage_unit"))
        .containsExactly("");
    settled(visitor.submit(proceed(page, Map.of()), "Import the file", Map.of()));
    assertThat(depot.export("units")).hasSize(2).allMatch(unit -> unit.contains(",days,"));

    depot.load("units", "serial,type\n@M-0,@Metered\n");
    assertThat(
            proceed(upload("serial,date,event,type\n@M-1,2024-01-01,check,@Metered\n"), Map.of())
                .words())
        .contains("can be imported");
  }

  @Test
  void aTypeWithNoReadingIsTurnedToDaysFromTheReview() {
    depot.load("events", fault("no-meter.csv", "NM-|Hoist"));
    Visitor engineer = Visitor.as(Api.as(Roles.ENGINEER));
    Reply review =
        Depot.settled(
            engineer,
            engineer.submit(
                engineer.open("/fleet-reviews/all"),
                "Review the fleet",
                Map.of("type", depot.prefix + "Hoist")));

    Reply again =
        Depot.settled(
            engineer, engineer.submit(review, depot.file("Count “@Hoist” in days"), Map.of()));

    assertThat(depot.export("units")).hasSize(2).allMatch(unit -> unit.contains(",days,"));
    assertThat(again.words()).contains(depot.prefix + "Hoist").doesNotContain("no meter reading");
  }

  @Test
  void asksWhetherAMileageIsInKmOrMiles() {
    Reply question = proceed(upload(fault("mileage.csv", "MV-|Minibus")), Map.of());
    assertThat(question.words()).contains("km or miles").doesNotContain("Import the file");
    Reply check =
        settled(
            visitor.submit(question, "Check the file again", Map.of("value.usage_unit", "miles")));
    settled(visitor.submit(check, "Import the file", Map.of()));
    assertThat(depot.export("units")).containsExactly("@MV-1,@Minibus,,,,miles,,,");
  }

  private Reply upload(String file) {
    return visitor.open(
        Upload.path(
            uploads.store(
                depot.api.name(),
                "events",
                "log.csv",
                Map.of(),
                new ByteArrayInputStream(depot.file(file).getBytes(UTF_8)))));
  }

  private static List<String> chosen(Reply page, String... fields) {
    return Stream.of(fields)
        .map(
            field ->
                page.html().getElementsByAttributeValue("name", field).select("[selected]").val())
        .toList();
  }

  private Reply proceed(Reply mapping, Map<String, String> choices) {
    return settled(visitor.submit(mapping, "Continue", choices));
  }

  private Reply settled(Reply first) {
    return Depot.settled(visitor, first);
  }
}
