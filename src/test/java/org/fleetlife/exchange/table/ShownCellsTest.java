package org.fleetlife.exchange.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.fleetlife.testing.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks, web pages and zips are read as a person sees them. */
class ShownCellsTest {
  private static final String HEADER = "<tr><th>serial<th>date<th>event<th>cost";
  private static final String ROW = "<tr><td>X1<td>2024-01-01<td>failure<td>";

  @Test
  void aSerialHasTheLettersAndZerosOfItsFormat() throws IOException {
    assertThat(Logs.read(fault("serial-in-cell-format.xlsx")))
        .containsExactly(
            "T-017|2023-03-15|100|failure||",
            "G-017|2023-03-16|200|failure||",
            "0017|2023-03-17|300|failure||");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          00-000 | 00-017
          \\N\\o\\ General | No 17
          "T-"@ | T-17
          0"/A";0 | 17/A
          [Blue]"B"0 | B17
          0.00 | 17
          [<10]"A"0;"B"0 | 17
          """)
  void aFormatNamesAWholeNumberAndLeavesACostAsItIs(String format, String serial)
      throws IOException {
    byte[] file =
        xls(
            row -> {
              var style = row.getSheet().getWorkbook().createCellStyle();
              style.setDataFormat(
                  row.getSheet().getWorkbook().createDataFormat().getFormat(format));
              row.getCell(0).setCellStyle(style);
              row.getCell(3).setCellStyle(style);
            });
    assertThat(Logs.read(file)).containsExactly(serial + "|2024-01-01||failure|17|");
  }

  @Test
  void hiddenRowsAreReadWithAWarning() throws IOException {
    byte[] xlsx =
        Workbooks.edit(
            Workbooks.xlsx("Log"), xml -> xml.replace("<row r=\"3\"", "<row hidden=\"1\" r=\"3\""));
    assertThat(Logs.read(xlsx)).isEqualTo(Logs.ROWS);
    byte[] page = table(ROW.replace("<tr>", "<tr style='display:none'>") + "5");
    for (byte[] file : List.of(xlsx, xls(row -> row.setZeroHeight(true)), page)) {
      assertThat(Logs.warnings(file))
          .anyMatch(warning -> warning.startsWith("Rows that a filter or the sheet hides"));
    }
  }

  @Test
  void twoNumbersInOneCellAreRefused() throws IOException {
    assertThat(refusal(fault("html-two-numbers.xls")))
        .isEqualTo("Line 2, cost: “120 350” is not a number.");
    for (String cell :
        List.of(
            "<p>120</p><p>350</p>",
            "100<sup>1</sup>",
            "<s>120</s> 350",
            "<table><tr><td>120<td>350</table>")) {
      assertThat(refusal(table(ROW + cell))).as(cell).contains("is not a number");
    }
    assertThat(Logs.read(table(ROW + "<b>1</b> 200<br>€")))
        .containsExactly("X1|2024-01-01||failure|1200|");
  }

  @Test
  void textThatAPageHidesIsNotRead() throws IOException {
    assertThat(Logs.read(fault("html-hidden-text.xls")))
        .containsExactly("X1|2024-01-01|100|failure|5|");
    String styles =
        "<style>td .key, .folded .shown { display: none } @media print { .shown { display: none }"
            + " }</style>";
    assertThat(
            Logs.read(
                styles
                    + new String(
                        table(ROW + "<i class=key>9</i><i hidden>9</i><i class=shown>5</i>"),
                        UTF_8)))
        .containsExactly("X1|2024-01-01||failure|5|");
  }

  @Test
  void pagesWithNoHeaderOfTheirOwnAreRead() throws IOException {
    assertThat(Logs.read(fault("html-paged.xls")))
        .hasSize(5)
        .last()
        .isEqualTo("X5|2024-01-05|500|failure|5|");
    String footer = "</table><table><tr><td>Page<td>1</table><table>";
    assertThat(Logs.read(table(ROW + "1" + footer + ROW + "2"))).hasSize(2);
    String legend = "</table><table><tr><td>Code<td>Word<td>Crew<td>Note<tr><td>a<td>b<td>c<td>d";
    assertThat(Logs.read(table(ROW + "1" + legend))).hasSize(1);
  }

  @Test
  void aPageThatIsCutOffIsRefused() throws IOException {
    assertThat(refusal(fault("html-cut-off.xls"))).contains("cut off");
    assertThat(refusal(("<table>" + HEADER + ROW + "5</td></tr>").getBytes(UTF_8)))
        .contains("cut off");
    assertThat(Logs.read("<html><table>" + HEADER + ROW + "5</html>")).hasSize(1);
    assertThat(Logs.warnings(("<html><table>" + HEADER + ROW + "5</table>").getBytes(UTF_8)))
        .anyMatch(warning -> warning.contains("no proper end"));
  }

  @Test
  void aZipOfOneFileIsReadAsThatFile() throws IOException {
    byte[] csv = Logs.CLEAN.getBytes(UTF_8);
    assertThat(
            Logs.read(
                Zips.write(Map.of("out/log.csv", csv, "__MACOSX/out/._log.csv", new byte[9]))))
        .isEqualTo(Logs.ROWS);
    assertThat(Logs.read(Zips.write(Map.of("log.xlsx", Workbooks.xlsx("Log")))))
        .isEqualTo(Logs.ROWS);
    assertThat(refusal(Zips.write(Map.of("a.csv", csv, "b.csv", csv))))
        .contains("exactly one table");
    assertThat(refusal(Zips.write(Map.of("in.zip", Zips.write(Map.of("log.csv", csv))))))
        .contains("an archive");
  }

  @Test
  void aZipIsNeverUnpackedPastItsLimitOrItsStatedSize(@TempDir Path folder) throws IOException {
    byte[] zip = Zips.write(Map.of("log.csv", Logs.CLEAN.repeat(1_000).getBytes(UTF_8)));
    Path large = Files.write(folder.resolve("large.zip"), stating(zip, 251 << 20));
    assertThat(
            Logs.problem(() -> TableReader.read(large, Logs.COLUMNS, ReadOptions.NONE)).message())
        .contains("unpacks to more than 250 MB");
    assertThat(refusal(stating(zip, 33 << 20))).contains("unpacks to more than 32 MB");
    assertThat(refusal(stating(zip, 100))).contains("does not unpack to what it states");
  }

  /** The size stands 24 bytes into the file's entry in the zip's directory. */
  private static byte[] stating(byte[] zip, int size) {
    int entry = new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
    byte[] changed = zip.clone();
    ByteBuffer.wrap(changed).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + 24, size);
    return changed;
  }

  private static byte[] xls(Consumer<HSSFRow> change) throws IOException {
    try (HSSFWorkbook workbook = new HSSFWorkbook()) {
      var sheet = workbook.createSheet("Log");
      HSSFRow header = sheet.createRow(0);
      HSSFRow row = sheet.createRow(1);
      List<String> names = List.of("serial", "date", "event", "cost");
      names.forEach(name -> header.createCell(names.indexOf(name)).setCellValue(name));
      row.createCell(0).setCellValue(17);
      row.createCell(1).setCellValue("2024-01-01");
      row.createCell(2).setCellValue("failure");
      row.createCell(3).setCellValue(17);
      change.accept(row);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      workbook.write(bytes);
      return bytes.toByteArray();
    }
  }

  private static byte[] table(String rows) {
    return ("<table>" + HEADER + rows + "</table>").getBytes(UTF_8);
  }

  private static String refusal(byte[] file) {
    return Logs.problem(() -> Logs.read(file)).describe();
  }

  private static byte[] fault(String name) throws IOException {
    try (InputStream in = ShownCellsTest.class.getResourceAsStream("/faults/" + name)) {
      return in.readAllBytes();
    }
  }
}
