package org.fleetlife.exchange.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.fleetlife.exchange.table.Logs.CLEAN;
import static org.fleetlife.exchange.table.Logs.ROWS;
import static org.fleetlife.exchange.table.Logs.problem;
import static org.fleetlife.exchange.table.Logs.problems;
import static org.fleetlife.exchange.table.Logs.read;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFormsTest {
  private static final String BODY = CLEAN.substring(CLEAN.indexOf('\n'));

  static Stream<String> sameTable() {
    return Stream.of(
        CLEAN,
        separated(";"),
        separated("\t"),
        separated("|"),
        separated(", "),
        "sep=;\n" + separated(";"),
        "sep=:\r\n" + separated(":"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.strip(),
        CLEAN.replace("\n", ",\n"),
        CLEAN.replace("\n", ",\n").replaceFirst(",\n", "\n"),
        CLEAN.replace("007", "=\"007\""),
        "Failure log, North depot\n\nSite:,North\nDate:,2024-10-01\n" + CLEAN,
        CLEAN.replace("\nG-2", "\n\n,,,,,\n  \nG-2"),
        CLEAN + "Total,,,,1340.5,\n",
        CLEAN + ",Разом:,,,1340.5,\nTotal for G-2,,,,-80,\n",
        CLEAN + "serial,date,meter,event,cost,notes\n",
        "```csv\n" + CLEAN + "```\n",
        "Unit,,Work,,,\n" + CLEAN,
        "serial,date,meter,event,cost,notes\n,yyyy-mm-dd,h,,[EUR]," + BODY,
        " Serial No. ,EVENT DATE,Odometer (km),Event type,Cost [$],Remarks" + BODY,
        "Серійний номер,Дата,\"Напрацювання, год\",Подія,Вартість,Примітки"
            + BODY.replace("failure", "Відмова"),
        "Заводской номер,Дата,Наработка,Событие,Стоимость (руб.),Примечание"
            + BODY.replace("failure", "ОТКАЗ"),
        """
        notes;cost;event;meter;date;serial
        Seal worn;1.420,50 €;Failure;1 200;03.02.2022;007
        ;;READING;12 600,5;28.11.2023 14:30;G-2
        Leak, then no pressure;-80 €;failed;13.000;5.1.2024;G-2
        """);
  }

  @ParameterizedTest
  @MethodSource("sameTable")
  void givesTheRowsOfTheCleanFile(String text) {
    assertThat(read(text)).isEqualTo(ROWS);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true,Насос тече", "UTF-8,false,Насос тече", "UTF-16LE,true,Насос тече",
    "UTF-16LE,false,Насос тече", "UTF-16BE,true,Défaut", "UTF-16BE,false,Défaut",
    "windows-1251,false,Витік мастила", "windows-1251,false,НЕ ЗАПУСКАЕТСЯ",
        "windows-1252,false,Größe geändert",
    "windows-1252,false,Réparé à 20 °C", "windows-1252,false,Paid £20"
  })
  void findsTheEncoding(String charset, boolean marked, String note) {
    byte[] file =
        ((marked ? "\ufeff" : "") + CLEAN.replace("Seal worn", note))
            .getBytes(Charset.forName(charset));
    assertThat(read(file).get(0)).isEqualTo(ROWS.get(0).replace("Seal worn", note));
  }

  @ParameterizedTest
  @CsvSource({"KOI8-R,Утечка", "IBM866,Утечка масла", "GBK,密封件磨损"})
  void asksForAnEncodingThatItCannotTell(String charset, String note) {
    byte[] file = CLEAN.replace("Seal worn", note).getBytes(Charset.forName(charset));
    assertThat(problem(() -> read(file)).field()).isEqualTo("encoding");
    assertThat(read(file, "encoding", charset).get(0)).endsWith(note);
  }

  @Test
  void namesTheLineOfAStrayByte() {
    byte[] file = CLEAN.replace("Seal worn", "Насос").replace("Leak", "L~ak").getBytes(UTF_8);
    file[IntStream.range(0, file.length).filter(i -> file[i] == '~').sum()] = (byte) 0xeb;
    assertThat(problem(() -> read(file)).line()).isEqualTo(4);
  }

  @Test
  void reportsEveryProblemWithItsLineAndColumn() {
    String text =
        """
        serial,date,meter,event,cost,notes
        A,2022-02-30,12x,failure,,"two
        lines"
        ,2022-02-03,1,exploded,,
        A,2022-02-03,1,failure,6,5,
        A,2022-02-03,1,failure,,"never closed
        """;
    assertThat(problems(() -> read(text)))
        .extracting(Problem::line, Problem::field)
        .containsExactly(
            tuple(2, "date"),
            tuple(2, "meter"),
            tuple(4, "serial"),
            tuple(4, "event"),
            tuple(5, ""),
            tuple(6, ""));
  }

  @Test
  void saysWhatItLeftOut() {
    byte[] file =
        (CLEAN.replace("cost", "Cost (thousands)") + "Total,,,,1340.5,\n").getBytes(UTF_8);
    assertThat(Logs.warnings(file))
        .containsExactly(
            "These columns were not read: “Cost (thousands)”.",
            "A row of totals is left out. Line 5.");
  }

  @Test
  void keepsAUnitThatIsCalledTotal() {
    assertThat(read(CLEAN.replace("007", "Total"))).hasSize(3);
  }

  @Test
  void refusesAHeaderThatLacksAColumnOrHasOneTwice() {
    assertThat(problem(() -> read(CLEAN.replace("serial", "thing"))).describe())
        .contains("Line 1, serial", "“thing”");
    assertThat(problem(() -> read(CLEAN.replace("notes", "Cost"))).message())
        .contains("Two columns");
    assertThat(problems(() -> read(BODY)).get(0).message()).contains("column names above");
  }

  @Test
  void followsAMapping() {
    String text = "Thing,Begun,Order\nA,2022-02-03,PM01\nA,2022-02-04,PM02\nB,,XX\n";
    assertThat(
            read(
                text,
                "column.serial",
                "thing",
                "column.date",
                "Begun",
                "column.event",
                "Order",
                "value.cost",
                "5,5",
                "code.event.PM01",
                "failure",
                "code.event.PM02",
                "reading",
                "code.event.XX",
                ReadOptions.IGNORE))
        .containsExactly("A|2022-02-03||failure|5.5|", "A|2022-02-04||reading|5.5|");
    assertThat(problem(() -> read(CLEAN, "value.cost", "much")).field()).isEqualTo("value.cost");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dateOrder", "decimalMark", "encoding", "separator", "headerLine"})
  void namesAnOptionThatMakesNoSense(String option) {
    assertThat(problem(() -> read(CLEAN, option, "what ever")).field()).isEqualTo(option);
  }

  @ParameterizedTest
  @CsvSource({"'',empty", "' ',empty lines", "%PDF-1.4,document", "<html><table>,web page"})
  void saysWhatElseAFileIs(String content, String cause) {
    assertThat(problem(() -> read(content)).message()).contains(cause);
  }

  @Test
  void readsPastedColumns() {
    List<Column> columns = List.of(Column.number("time"), Column.number("count").optional());
    assertThat(paste("Time to failure\n1,5\n20\n", columns)).containsExactly("1.5|", "20|");
    assertThat(paste("time   count\n1.5  2\n20   1\n", columns)).containsExactly("1.5|2", "20|1");
  }

  @Test
  void readsOtherColumnsAsNumbers() {
    byte[] file = "Years;y;Wind speed\n1;0,5;7\n".getBytes(UTF_8);
    Rows rows = TableReader.read(file, List.of(Column.number("y")), true, ReadOptions.NONE);
    assertThat(rows.columns()).containsExactly("Years", "y", "Wind speed");
    assertThat(Logs.lines(rows, rows.columns().stream().map(Column::number).toList()))
        .containsExactly("1|0.5|7");
  }

  private static List<String> paste(String text, List<Column> columns) {
    return Logs.lines(
        TableReader.read(text.getBytes(UTF_8), columns, false, ReadOptions.NONE), columns);
  }

  private static String separated(String separator) {
    return CLEAN.replaceAll(",(?! )", separator);
  }
}
