package org.fleetlife.study.export;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;

/** Reads exports back with other code than wrote them. */
final class ExportedFiles {
  private ExportedFiles() {}

  /** With no white space, as lines break anywhere. */
  static String pdfText(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      return squeezed(new PDFTextStripper().getText(document));
    }
  }

  static String squeezed(String text) {
    return text.replaceAll("[\\s\\p{Z}]", "");
  }

  /** The cells of each sheet, by its name. */
  static Map<String, List<Cell>> cells(byte[] xlsx) throws IOException {
    Map<String, List<Cell>> sheets = new LinkedHashMap<>();
    try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(xlsx))) {
      for (Sheet sheet : workbook.getSheets().toList()) {
        sheets.put(
            sheet.getName(),
            sheet.read().stream().flatMap(row -> row.stream()).filter(Objects::nonNull).toList());
      }
    }
    return sheets;
  }
}
