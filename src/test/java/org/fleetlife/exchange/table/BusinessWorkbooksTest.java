package org.fleetlife.exchange.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fleetlife.exchange.table.Logs.ROWS;
import static org.fleetlife.exchange.table.Logs.problem;
import static org.fleetlife.exchange.table.Logs.read;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.apache.poi.hssf.record.MulBlankRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What business systems save under the name xls, and the merged cells of their reports. */
class BusinessWorkbooksTest {
  private static final String HEADER =
      "<tr><th>serial<th>date<th>meter<th>event<th>cost<th>notes</tr>";
  private static final String PAGE =
      """
      <html><head><meta charset="windows-1251"></head><body>
      <table><tr><td><table>
        <tr><td colspan=6>Log of the depot</td></tr>%s
        <tr><td>007<td>2022-02-03<td x:num="1200">1,200<td>failure<td x:num="1420.5">1,421<td>Seal <b>worn</b>
        <tr><td rowspan=2>G-2<td>2023-11-28<td>12600.5<td>reading<td>&nbsp;<td>
        <tr><td>2024-01-05<td>13000<td>failure<td>-80<td>Leak,<br>then no pressure
      </table></td></tr></table></body></html>
      """
          .formatted(HEADER);
  private static final String XML =
      """

      <?xml version="1.0"?><?mso-application progid="Excel.Sheet"?>
      <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"
        xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
      <Styles><Style ss:ID="d"><NumberFormat ss:Format="Short Date"/></Style>
        <Style ss:ID="z"><NumberFormat ss:Format="000"/></Style></Styles>
      <Worksheet ss:Name="Log"><Table><Column ss:Index="2" ss:StyleID="d"/>
      <Row>[serial][date][meter][event][cost][notes]</Row>
      <Row ss:Index="3"><Cell ss:StyleID="z"><Data ss:Type="Number">7</Data></Cell>
        <Cell><Data ss:Type="DateTime">2022-02-03T23:30:00.000</Data></Cell>{1200}[failure]{1420.5}
        <Cell><Data ss:Type="String">Seal worn</Data><Comment><Data>Ask Ivan</Data></Comment></Cell></Row>
      <Row><Cell ss:MergeDown="1"><Data ss:Type="String">G-2</Data></Cell>{45258}{12600.5}[reading]</Row>
      <Row><Cell ss:Index="2"><Data ss:Type="DateTime">2024-01-05T00:00:00.000</Data></Cell>
        {13000}[failure]{-80}[Leak, then no pressure]</Row>
      </Table></Worksheet></Workbook>
      """
          .replaceAll("\\[(.+?)]", "<Cell><Data ss:Type=\"String\">$1</Data></Cell>")
          .replaceAll("\\{(.+?)}", "<Cell><Data ss:Type=\"Number\">$1</Data></Cell>");

  @Test
  void readsAWebPageInTheEncodingThatItNames() {
    assertThat(read(PAGE)).isEqualTo(ROWS);
    assertThat(
            read(PAGE.replace("Seal <b>worn</b>", "ё").getBytes(Charset.forName("windows-1251")))
                .get(0))
        .endsWith("|ё");
  }

  @Test
  void joinsThePagesOfAReport() {
    String page = "<table>" + HEADER + "<tr><td>A<td>2024-01-0%d<td><td>reading</table>";
    assertThat(read(page.formatted(1) + page.formatted(2)))
        .containsExactly("A|2024-01-01||reading||", "A|2024-01-02||reading||");
  }

  @Test
  void readsTheXmlOfExcel2003() {
    assertThat(read(XML)).isEqualTo(ROWS);
    assertThat(problem(() -> read(XML.replace("\"Number\">-80", "\"Error\">#REF!"))).describe())
        .startsWith("Line 5, cost");
    assertThat(problem(() -> read(XML.replace("</Workbook>", ""))).message()).contains("damaged");
    assertThat(problem(() -> read("<?xml version=\"1.0\"?><orders/>")).message())
        .contains("XML, but not");
  }

  @Test
  void anXlsHasMergedCellsAndErrorsToo() throws IOException {
    try (HSSFWorkbook workbook = new HSSFWorkbook(new ByteArrayInputStream(Workbooks.xls()))) {
      var sheet = workbook.getSheetAt(0);
      sheet.getRow(5).getCell(1).setCellValue("unseen");
      sheet.addMergedRegion(new CellRangeAddress(4, 5, 1, 1));
      sheet.getRow(3).getCell(6).setCellFormula("\"Seal \"&\"worn\"");
      workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
      assertThat(read(bytes(workbook))).isEqualTo(ROWS);
      sheet.getRow(3).getCell(1).setCellErrorValue(FormulaError.NA);
      byte[] broken = bytes(workbook);
      assertThat(problem(() -> read(broken)).describe()).startsWith("Line 4, serial: “#N/A”");
    }
  }

  /** The 8 million empty cells are twice what a file may hold, so they cannot have been kept. */
  @Test
  void bordersOnWholeRowsOfAnXlsTakeNoRoom() throws IOException {
    byte[] plain;
    try (POIFSFileSystem file = new POIFSFileSystem(new ByteArrayInputStream(Workbooks.xls()))) {
      plain = file.createDocumentInputStream("Workbook").readAllBytes();
    }
    int end = new String(plain, ISO_8859_1).lastIndexOf("\n\0\0\0");
    ByteArrayOutputStream records = new ByteArrayOutputStream();
    records.write(plain, 0, end);
    for (int row = 6; row < 32_006; row++) {
      records.write(new MulBlankRecord(row, 0, new short[256]).serialize());
    }
    records.write(plain, end, plain.length - end);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (POIFSFileSystem file = new POIFSFileSystem()) {
      file.createDocument(new ByteArrayInputStream(records.toByteArray()), "Workbook");
      file.writeFilesystem(bytes);
    }
    assertThat(bytes.size()).isGreaterThan(16_000_000);
    assertThat(read(bytes.toByteArray())).isEqualTo(ROWS);
  }

  @Test
  void aRecordTwoRowsTallIsOneRow() {
    String tall =
        "<td rowspan=2>A<td rowspan=2>2024-01-01<td rowspan=2>5<td rowspan=2>failure<td"
            + " rowspan=2>9<td rowspan=2>";
    assertThat(read("<table>" + HEADER + "<tr>" + tall + "<td>x<tr><td>y</table>"))
        .containsExactly("A|2024-01-01|5|failure|9|");
  }

  @Test
  void refusesASerialOfMoreDigitsThanASpreadsheetKeeps() {
    assertThat(problem(() -> read(XML.replace(">7<", ">8.9390100001234e18<"))).message())
        .contains("rounded");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      textBlock =
          """
          h:mm | Number | 0.25 | 6
          [mm]:ss | Number | 0.0625 | 1.5
          d hh:mm | Number | 1.25 | 30
          0\\ \\m\\i\\n | Number | 90 | 1.5
          0.0&quot; days&quot;;[Red]-0.0 | Number | 2 | 48
          #,##0.00_) | Number | 3 | 3
          [h]:mm | DateTime | 1900-01-01T06:00:00.000 | 30
          Short Time | DateTime | 1899-12-31T06:30:00.000 | 6.5
          """)
  void aCellsFormatSaysWhatItsHoursAre(String format, String type, String value, String hours) {
    String file =
        """
        <Workbook><Style ID="s"><NumberFormat Format="%s"/></Style><Worksheet><Row><Cell>
        <Data Type="String">downtime</Data></Cell></Row>
        <Row><Cell StyleID="s"><Data Type="%s">%s</Data></Cell></Row></Worksheet></Workbook>
        """
            .formatted(format, type, value);
    List<Column> columns = List.of(Column.number("downtime_hours"));
    assertThat(
            Logs.lines(
                TableReader.read(file.getBytes(UTF_8), columns, false, ReadOptions.NONE), columns))
        .containsExactly(hours);
  }

  private static byte[] bytes(HSSFWorkbook workbook) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    workbook.write(bytes);
    return bytes.toByteArray();
  }
}
