package org.fleetlife.exchange.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fleetlife.exchange.table.Logs.ROWS;
import static org.fleetlife.exchange.table.Logs.problem;
import static org.fleetlife.exchange.table.Logs.read;
import static org.fleetlife.exchange.table.Workbooks.edit;
import static org.fleetlife.exchange.table.Workbooks.xlsx;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkbookFormsTest {
  private static final String COST = "<v>1420.5</v>";

  @Test
  void findsTheSheetThatHoldsTheTable() {
    assertThat(read(xlsx("Log"))).isEqualTo(ROWS);
    assertThat(Logs.warnings(xlsx("Log"))).singleElement().asString().contains("only “Log”");
  }

  @Test
  void asksWhichOfSeveralSheets() {
    byte[] file = xlsx("2023", "2024");
    assertThat(problem(() -> read(file)).describe()).contains("sheet: ", "“2023”, “2024”");
    assertThat(read(file, "sheet", "2024")).isEqualTo(ROWS);
    assertThat(problem(() -> read(file, "sheet", "2025")).field()).isEqualTo("sheet");
  }

  @Test
  void readsTheOtherDateSystem() throws IOException {
    byte[] file = edit(xlsx("Log"), xml -> xml.replace("date1904=\"false\"", "date1904=\"1\""));
    assertThat(read(file).get(0)).contains(LocalDate.of(2022, 2, 3).plusDays(1462).toString());
  }

  @Test
  void takesTheResultOfAFormula() throws IOException {
    assertThat(
            read(
                edit(
                    xlsx("Log"),
                    xml -> xml.replace(COST, "<f>C2+220.5</f><v>1420.5000000000002</v>"))))
        .isEqualTo(ROWS);
  }

  @Test
  void takesAFormulaThatGivesEmptyTextAsAnEmptyCell() throws IOException {
    byte[] file =
        edit(xlsx("Log"), xml -> xml.replace("t=\"n\">" + COST, "t=\"str\"><f>T(1)</f><v></v>"));
    assertThat(read(file).get(0)).contains("failure||Seal");
    assertThat(Logs.warnings(file)).last().asString().contains("formula under cost", "Line 2");
  }

  @Test
  void refusesAFormulaWithNoResultOrAnError() throws IOException {
    byte[] unsaved = edit(xlsx("Log"), xml -> xml.replace(COST, "<f>C2+220.5</f>"));

    byte[] error = edit(xlsx("Log"), xml -> xml.replace("t=\"n\">" + COST, "t=\"e\"><v>#REF!</v>"));
    for (byte[] file : List.of(unsaved, error)) {
      assertThat(problem(() -> read(file)).describe()).contains("Line 2, cost", "formula");
    }
  }

  @Test
  void refusesADurationAsANumber() throws IOException {
    byte[] file = edit(xlsx("Log"), xml -> xml.replace("yyyy-mm-dd", "[h]:mm"));
    assertThat(
            Logs.problems(() -> read(file, "column.cost", "date", "value.date", "2024-01-01"))
                .get(0)
                .message())
        .contains(":00” is not a number");
  }

  @Test
  void readsXls() throws IOException {
    assertThat(read(Workbooks.xls())).isEqualTo(ROWS);
  }
}
