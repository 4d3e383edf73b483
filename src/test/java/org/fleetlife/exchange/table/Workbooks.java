package org.fleetlife.exchange.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;

/** The log of {@link Logs} as workbooks. */
final class Workbooks {
  private static final Object[][] CELLS = {
    {"serial", "date", "meter", "event", "cost", "notes"},
    {"007", LocalDate.of(2022, 2, 3), 1200, "failure", 1420.5, "Seal worn"},
    {"G-2", LocalDate.of(2023, 11, 28), 12600.5, "reading", null, null},
    {"G-2", LocalDate.of(2024, 1, 5), 13000, "failure", -80, "Leak, then no pressure"}
  };

  private Workbooks() {}

  /** A sheet of notes, then the log on each sheet named. */
  static byte[] xlsx(String... sheets) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (XlsxRowWriter writer = new XlsxRowWriter(bytes)) {
      writer.sheet("Read me").row("Kept by the depot");
      for (String sheet : sheets) {
        writer.sheet(sheet);
        Arrays.stream(CELLS).forEach(writer::row);
      }
    }
    return bytes.toByteArray();
  }

  /** With a serial that is a padded number, and a cost that is a formula. */
  static byte[] xls() throws IOException {
    try (HSSFWorkbook workbook = new HSSFWorkbook()) {
      var sheet = workbook.createSheet("Log");
      var date = workbook.createCellStyle();
      date.setDataFormat((short) 14);
      for (int i = 0; i < CELLS.length; i++) {
        var row = sheet.createRow(i + 2);
        for (int j = 0; j < CELLS[i].length; j++) {
          Cell cell = row.createCell(j + 1);
          if (CELLS[i][j] instanceof LocalDate day) {
            cell.setCellValue(day.atTime(23, 30));
            cell.setCellStyle(date);
          } else if (CELLS[i][j] instanceof Number number) {
            cell.setCellValue(number.doubleValue());
          } else {
            cell.setCellValue((String) CELLS[i][j]);
          }
        }
      }
      var padded = workbook.createCellStyle();
      padded.setDataFormat(workbook.createDataFormat().getFormat("000"));
      sheet.getRow(3).getCell(1).setCellValue(7);
      sheet.getRow(3).getCell(1).setCellStyle(padded);
      sheet.getRow(3).getCell(5).setCellFormula("1400+20.5");
      workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      workbook.write(bytes);
      return bytes.toByteArray();
    }
  }

  /** The same workbook with the XML of each part edited. */
  static byte[] edit(byte[] xlsx, UnaryOperator<String> change) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var in = ZipFile.builder().setByteArray(xlsx).get();
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (var part : Collections.list(in.getEntries())) {
        out.putNextEntry(new ZipEntry(part.getName()));
        out.write(
            change
                .apply(new String(in.getInputStream(part).readAllBytes(), UTF_8))
                .getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
