package org.fleetlife.exchange.file;

import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

/** A workbook in the XML of Excel 2003, which business systems save under the name xls. */
final class XmlWorkbook implements TableFile {
  /** The formats that go by a name, and show a date, a time or a share. */
  private static final Map<String, String> NAMED_FORMATS =
      Map.of(
          "General Date", "yyyy-mm-dd hh:mm",
          "Long Date", "yyyy-mm-dd",
          "Medium Date", "yyyy-mm-dd",
          "Short Date", "yyyy-mm-dd",
          "Long Time", "h:mm:ss",
          "Medium Time", "h:mm",
          "Short Time", "h:mm",
          "Percent", "0%");

  private static final Pattern PLAIN_NAME =
      Pattern.compile("General.*Number|.*Currency|Fixed|Standard|Scientific|\\w+/(?:No|False|Off)");

  private final List<Grid> grids = new ArrayList<>();
  private final HeldSheet.Room room = new HeldSheet.Room();
  private final Map<String, CellFormat> formats = new HashMap<>();
  private boolean from1904;

  XmlWorkbook(Reader text) {
    try {
      String style = "";
      for (Xml xml = new Xml(text); xml.next(); ) {
        if (xml.is("Date1904")) {
          from1904 = true;
        } else if (xml.is("Style")) {
          room.take(4);
          style = xml.attribute("ID");
          formats.put(style, formats.getOrDefault(xml.attribute("Parent"), CellFormat.GENERAL));
        } else if (xml.is("NumberFormat")) {
          String code = xml.attribute("Format");
          String spelled =
              PLAIN_NAME.matcher(code).matches() ? "" : NAMED_FORMATS.getOrDefault(code, code);
          formats.put(style, new CellFormat(spelled, from1904));
        } else if (xml.is("Worksheet")) {
          readSheet(xml);
        }
      }
    } catch (XMLStreamException | RuntimeException e) {
      throw SheetRow.refusal(e);
    }
  }

  @Override
  public List<Grid> grids() {
    return grids;
  }

  /** A cell's style is its own, or else its row's, or else its column's. */
  private void readSheet(Xml xml) throws XMLStreamException {
    HeldSheet sheet = new HeldSheet(xml.attribute("Name"), room);
    Map<Integer, String> columnStyles = new HashMap<>();
    boolean visible = true;
    int line = 0;
    int column = 0;
    for (int outer = xml.depth(); xml.nextWithin(outer); ) {
      if (xml.is("Column")) {
        int first = xml.number("Index", column + 1);
        column = first + xml.number("Span", 0);
        for (int each = Math.max(1, first); each <= Math.min(column, Limits.COLUMNS); each++) {
          columnStyles.put(each - 1, xml.attribute("StyleID"));
        }
      } else if (xml.is("Row")) {
        int first = xml.number("Index", line + 1);
        line = first + xml.number("Span", 0);
        if (xml.attribute("Hidden").equals("1")) {
          sheet.hide(first);
        }
        readRow(xml, sheet, first, columnStyles);
      } else if (xml.is("Visible")) {
        visible = !xml.text().contains("Hidden");
      }
    }
    if (visible) {
      grids.add(sheet);
    }
  }

  private void readRow(Xml xml, HeldSheet sheet, int line, Map<Integer, String> columnStyles)
      throws XMLStreamException {
    String rowStyle = xml.attribute("StyleID");
    int next = 0;
    for (int outer = xml.depth(); xml.nextWithin(outer); ) {
      if (xml.is("Cell")) {
        int column = xml.number("Index", next + 1) - 1;
        int across = xml.number("MergeAcross", 0);
        int down = xml.number("MergeDown", 0);
        if (column >= 0 && across + down > 0) {
          sheet.merge(new MergedCells.Range(line, line + down, column, column + across));
        }
        next = column + across + 1;
        String style =
            Stream.of(xml.attribute("StyleID"), rowStyle, columnStyles.getOrDefault(column, ""))
                .filter(id -> !id.isEmpty())
                .findFirst()
                .orElse("Default");
        readCell(xml, sheet, line, column, formats.getOrDefault(style, CellFormat.GENERAL));
      }
    }
  }

  private static void readCell(Xml xml, HeldSheet sheet, int line, int column, CellFormat format)
      throws XMLStreamException {
    String formula = xml.attribute("Formula");
    String type = "";
    String value = "";
    for (int outer = xml.depth(); xml.nextWithin(outer); ) {
      // A comment's text lies one level deeper, under the same name.
      if (xml.is("Data") && xml.depth() == outer + 1) {
        type = xml.attribute("Type");
        value = xml.text().strip();
      }
    }
    if (type.equals("Error") || (value.isEmpty() && !formula.isEmpty() && !type.equals("String"))) {
      sheet.put(line, column, SheetValue.error(value.isEmpty() ? formula : value));
    } else if (type.equals("DateTime") && !value.isEmpty()) {
      sheet.put(line, column, format.value(value));
    } else if (type.equals("Number") && CellFormat.isNumber(value)) {
      double number = Double.parseDouble(value);
      sheet.put(line, column, formula.isEmpty() ? number : CellFormat.asShown(number), format);
    } else {
      sheet.put(
          line, column, type.equals("Boolean") ? String.valueOf(value.equals("1")) : value, format);
    }
  }
}
