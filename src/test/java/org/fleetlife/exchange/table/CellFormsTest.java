package org.fleetlife.exchange.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fleetlife.exchange.table.Logs.column;
import static org.fleetlife.exchange.table.Logs.problem;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellFormsTest {
  private static final Column NUMBER = Column.number("cost").optional();
  private static final Column DATE = Column.date("date");
  private static final Column STATUS =
      Column.choice("status", Map.of("failed", List.of(), "suspended", List.of()));

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      quoteCharacter = '"',
      textBlock =
          """
          12,5 = 12.5
          0,125 = 0.125
          1234.567 = 1234.567
          1,234.5 = 1234.5
          1.234,5 = 1234.5
          1,234,567 = 1234567
          12,34,567 = 1234567
          1 234,500 = 1234.5
          1'234.50 = 1234.5
          $1,234.50 = 1234.5
          -$5 = -5
          $-5 = -5
          (£5.25) = -5.25
          5- = -5
          −5 = -5
          1 200,50 грн. = 1200.5
          EUR 12 = 12
          65% = 65
          1.5E+03 = 1500
          .5 = 0.5
          １２ = 12
          n/a = ""
          """)
  void readsNumbers(String text, String value) {
    assertThat(column(NUMBER, List.of(text))).containsExactly(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "about 5", "1,2,3", "12 34", "1.2.3", "5k", "NaN", "inf", "#DIV/0!", "1e999", "6:30", "--5",
        "10-12"
      })
  void refusesWhatIsNoNumber(String text) {
    assertThat(problem(() -> column(NUMBER, List.of("1", text))).describe())
        .startsWith("Line 3, cost: “" + text + "” is not a number.");
  }

  @Test
  void decidesTheDecimalMarkFromTheWholeColumn() {
    assertThat(column(NUMBER, List.of("1,200", "7", "3,5"))).containsExactly("1.2", "7", "3.5");
    assertThat(column(NUMBER, List.of("1,200", "7", "3.5"))).containsExactly("1200", "7", "3.5");
    assertThat(column(NUMBER, List.of("3,5", "1.200"))).containsExactly("3.5", "1200");
    assertThat(problem(() -> column(NUMBER, List.of("3.5", "3,5"))).message())
        .contains("does not agree with “3.5”");
  }

  @Test
  void asksWhereTheDecimalMarkStaysOpen() {
    List<String> cells = List.of("7", "1,200", "2,600");
    assertThat(problem(() -> column(NUMBER, cells)).describe())
        .contains("Line 3, decimalMark", "point if it means 1200", "comma if it means 1.2");
    assertThat(column(NUMBER, cells, "decimalMark", "point")).containsExactly("7", "1200", "2600");
    assertThat(column(NUMBER, cells, "decimalMark", "comma")).containsExactly("7", "1.2", "2.6");
    assertThat(problem(() -> column(NUMBER, List.of("1.200"))).field()).isEqualTo("decimalMark");
  }

  @Test
  void takesAPointBetweenCommasAsDecimalUnlessACellShowsOtherwise() {
    String log = "serial,date,meter,event,cost\nA,2022-02-03,1.250,failure,";
    assertThat(Logs.read(log + "3")).containsExactly("A|2022-02-03|1.25|failure|3|");
    assertThat(problem(() -> Logs.read(log + "\"3,5\"")).field()).isEqualTo("decimalMark");
  }

  @Test
  void neverMixesUnits() {
    assertThat(problem(() -> column(NUMBER, List.of("$5", "5 €"))).message())
        .contains("is not in $");
    assertThat(
            problem(() -> column(Column.number("downtime_hours"), List.of("2 h", "30 km")))
                .message())
        .contains("not in hours");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          90 min = 1.5
          5400 s = 1.5
          2 days = 48
          1:30 = 1.5
          0:45:36 = 0.76
          130:00:00 = 130
          1 day, 2:30:00 = 26.5
          1 days 02:30:00 = 26.5
          1.02:30:00 = 26.5
          1h 30m = 1.5
          2 ч 15 мин = 2.25
          PT1H30M = 1.5
          """)
  void convertsADurationToHours(String text, String hours) {
    assertThat(column(Column.number("downtime_hours"), List.of(text))).containsExactly(hours);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#N/A",
        "#REF!",
        "#NAME?",
        "#Н/Д",
        "#ССЫЛКА!",
        "#DIV/0!",
        "#####",
        "Err:502",
        "8.93901E+18",
        "8,93901E+18",
        "1E+12"
      })
  void refusesANameThatASpreadsheetSpoilt(String text) {
    assertThat(problem(() -> column(Column.text("serial"), List.of("A", text))).describe())
        .startsWith("Line 3, serial")
        .containsAnyOf("formula's error", "spreadsheet has rounded");
  }

  @ParameterizedTest
  @ValueSource(strings = {"#12", "#A1", "1E5", "2E10", "12E-4", "8939010000123456789"})
  void keepsANameThatOnlyLooksSpoilt(String text) {
    assertThat(column(Column.text("serial"), List.of(text))).containsExactly(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2022-02-28",
        "2022/2/28",
        "20220228",
        "28.02.2022",
        "28/2/22",
        "2/28/2022",
        "28-Feb-22",
        "28FEB2022",
        "28 February 2022",
        "Feb. 28th, 2022",
        "Monday, February 28, 2022",
        "28 лютого 2022 р.",
        "28 февраля 2022 г.",
        "2022-02-28T23:30:00.5-05:00",
        "2022-02-28 08:15",
        "2/28/2022 1:05:09 PM",
        "20220228T101500Z"
      })
  void readsDates(String text) {
    assertThat(column(DATE, List.of(text))).containsExactly("2022-02-28");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1975-08", "08/1975", "8.1975", "Aug-75", "August 1975", "серпень 1975"})
  void takesAMonthAsItsFirstDay(String text) {
    assertThat(column(DATE, List.of(text))).containsExactly("1975-08-01");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2023-02-29",
        "31/31/2023",
        "2023",
        "Aug 12",
        "3/4",
        "soon",
        "45000",
        "0001-01-01",
        "2023.1"
      })
  void refusesWhatIsNoDate(String text) {
    assertThat(problem(() -> column(DATE, List.of("2022-01-01", text))).describe())
        .startsWith("Line 3, date: “" + text);
  }

  @Test
  void decidesTheDateOrderFromTheWholeColumn() {
    assertThat(column(DATE, List.of("03/04/2023", "25/04/2023")))
        .containsExactly("2023-04-03", "2023-04-25");
    assertThat(column(DATE, List.of("03/04/2023", "04/25/2023")))
        .containsExactly("2023-03-04", "2023-04-25");
    assertThat(column(DATE, List.of("04/04/2023"))).containsExactly("2023-04-04");
    assertThat(problem(() -> column(DATE, List.of("25/04/2023", "04/25/2023"))).line())
        .isEqualTo(3);
  }

  @Test
  void asksWhereTheDateOrderStaysOpen() {
    List<String> cells = List.of("03/04/2023", "2023-05-06", "01/02/2024");
    assertThat(problem(() -> column(DATE, cells)).describe())
        .contains(
            "Line 2, dateOrder", "dmy if it means 3 April 2023", "mdy if it means 4 March 2023");
    assertThat(column(DATE, cells, "dateOrder", "mdy"))
        .containsExactly("2023-03-04", "2023-05-06", "2024-01-02");
    assertThat(problem(() -> column(DATE, List.of("22-02-14"))).field()).isEqualTo("dateOrder");
    assertThat(column(DATE, List.of("22-02-14"), "dateOrder", "ymd")).containsExactly("2022-02-14");
  }

  @ParameterizedTest
  @CsvSource({"F,S", "1,0", "1.0,0.0", "Failed.,Censored", "відмова,працює", "TRUE,false"})
  void readsAStatus(String failed, String suspended) {
    assertThat(column(STATUS, List.of(failed, suspended))).containsExactly("failed", "suspended");
  }

  @Test
  void readsFlagsByTheirHeader() {
    assertThat(status("Censored\n1\n0\n")).containsExactly("suspended", "failed");
    assertThat(status("Censor\nF\nC\n")).containsExactly("failed", "suspended");
    assertThat(problem(() -> status("Censor\n1\n")).message()).contains("not one of");
    assertThat(problem(() -> status("status\n-1\n")).message()).contains("not one of");
  }

  private static List<String> status(String text) {
    return Logs.lines(
        TableReader.read(text.getBytes(UTF_8), List.of(STATUS), false, ReadOptions.NONE),
        List.of(STATUS));
  }
}
