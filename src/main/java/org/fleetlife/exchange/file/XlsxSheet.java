package org.fleetlife.exchange.file;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.io.function.Uncheck;
import org.apache.poi.ss.util.CellRangeAddress;
import org.fleetlife.model.Require;
import org.jspecify.annotations.Nullable;

/** A sheet of an xlsx workbook, read as a stream. */
final class XlsxSheet implements Grid {
  private static final int LAST_COLUMN = 16_384;

  private final String name;
  private final String part;
  private final XlsxPackage parts;
  private final XlsxFile workbook;
  private @Nullable List<MergedCells.Range> merged;

  XlsxSheet(String name, String part, XlsxPackage parts, XlsxFile workbook) {
    this.name = name;
    this.part = part;
    this.parts = parts;
    this.workbook = workbook;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Cursor open() {
    try {
      if (merged == null) {
        merged = parts.mayHaveMerges(part) ? readMerged() : List.of();
      }
      return MergedCells.over(new SheetCursor(parts.open(part)), merged);
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw SheetRow.refusal(e);
    }
  }

  private List<MergedCells.Range> readMerged() throws IOException, XMLStreamException {
    List<MergedCells.Range> ranges = new ArrayList<>();
    try (InputStream in = parts.open(part)) {
      for (Xml xml = new Xml(in); xml.next(); ) {
        if (xml.is("mergeCell")) {
          Require.that(
              ranges.size() < Limits.HELD_CELLS,
              "",
              "The sheet has too many merged cells. Unmerge them, or split the sheet.");
          ranges.add(MergedCells.Range.of(CellRangeAddress.valueOf(xml.attribute("ref"))));
        }
      }
    }
    return ranges;
  }

  /** The index of the column in a reference such as AB12. */
  private static int column(String reference) throws XMLStreamException {
    int number = 0;
    for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A'; i++) {
      number = number * 26 + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
      if (number > LAST_COLUMN) {
        throw new XMLStreamException("A cell lies beyond the last column");
      }
    }
    return number - 1;
  }

  private final class SheetCursor implements Cursor {
    private final InputStream in;
    private final Xml xml;
    private int line;
    private int count;

    SheetCursor(InputStream in) throws XMLStreamException {
      this.in = in;
      xml = new Xml(in);
    }

    @Override
    public @Nullable RawRow next() {
      if (count++ > Limits.LINES) {
        throw Limits.tooManyLines();
      }
      try {
        while (xml.next()) {
          if (xml.is("row") && xml.depth() == 3) {
            return row();
          }
        }
        return null;
      } catch (XMLStreamException | RuntimeException e) {
        throw SheetRow.refusal(e);
      }
    }

    /** A row or a cell that does not say where it is follows the one before it. */
    private RawRow row() throws XMLStreamException {
      line = xml.number("r", line + 1);
      SheetRow cells = new SheetRow();
      String hidden = xml.attribute("hidden");
      cells.hide(hidden.equals("1") || hidden.equals("true"));
      int column = -1;
      for (int outer = xml.depth(); xml.nextWithin(outer); ) {
        if (xml.is("c")) {
          String reference = xml.attribute("r");
          column = reference.isEmpty() ? column + 1 : column(reference);
          readCell(cells, column);
        }
      }
      return cells.at(line);
    }

    private void readCell(SheetRow cells, int column) throws XMLStreamException {
      String type = xml.attribute("t");
      CellFormat format = workbook.format(xml.number("s", 0));
      String formula = null;
      String value = null;
      for (int outer = xml.depth(); xml.nextWithin(outer); ) {
        if (xml.is("is")) {
          cells.put(column, XlsxFile.richText(xml), format);
          return;
        } else if (xml.is("f")) {
          formula = xml.text();
        } else if (xml.is("v")) {
          value = xml.text();
        }
      }
      if (type.equals("e")) {
        cells.put(column, SheetValue.error(requireNonNullElse(value, "#VALUE!")));
      } else if (value != null && !value.isBlank()) {
        put(cells, column, type, formula == null ? value : asShown(type, value), format);
      } else if (formula != null) {
        // Only a formula that gives text can have an empty result.
        boolean saved = value != null && type.equals("str");
        cells.put(column, saved ? SheetValue.BLANK_FORMULA : SheetValue.error("=" + formula));
      }
    }

    private static String asShown(String type, String result) {
      return type.isEmpty() || type.equals("n")
          ? String.valueOf(CellFormat.asShown(Double.parseDouble(result)))
          : result;
    }

    private void put(SheetRow cells, int column, String type, String value, CellFormat format) {
      switch (type) {
        case "s" -> cells.put(column, workbook.sharedText(Integer.parseInt(value.strip())), format);
        case "str", "inlineStr" -> cells.put(column, XlsxFile.unescape(value), format);
        case "b" -> cells.put(column, String.valueOf(value.strip().matches("1|true")));
        case "d" -> cells.put(column, format.value(value.strip()));
        default -> cells.put(column, format.value(Double.parseDouble(value)));
      }
    }

    @Override
    public void close() {
      Uncheck.run(in::close);
    }
  }
}
