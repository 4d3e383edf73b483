package org.fleetlife.exchange.file;

import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fleetlife.model.Require;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;

/**
 * The tables of a web page, which business systems save under the name xls. A report cut into
 * pages, each a table with the same first row, is one table.
 */
final class HtmlTables implements TableFile {
  private static final int MOST_TABLES = 10_000;
  private static final int ROWS_OF_A_CELL = 10;

  private final List<Grid> grids = new ArrayList<>();
  private final HeldSheet.Room room = new HeldSheet.Room();
  private final IdentityHashMap<Element, Filling> open = new IdentityHashMap<>();
  private final Map<List<String>, Filling> byFirstRow = new HashMap<>();

  HtmlTables(Reader text) {
    try (StreamParser parser = new StreamParser(Parser.htmlParser()).parse(text, "")) {
      // An element comes once it is closed, and a row that has been read is dropped from memory.
      for (Iterator<Element> closed = parser.iterator(); closed.hasNext(); ) {
        Element element = closed.next();
        if (element.nameIs("tr")) {
          take(element);
          element.remove();
        } else if (element.nameIs("table")) {
          open.remove(element);
        }
      }
    }
    if (grids.isEmpty()) {
      throw TableFile.notATable("a web page that holds no table");
    }
  }

  @Override
  public List<Grid> grids() {
    return grids;
  }

  private void take(Element row) {
    Element table = row.closest("table");
    if (table == null) {
      return;
    }
    List<Element> cells =
        row.children().stream().filter(cell -> cell.nameIs("td") || cell.nameIs("th")).toList();
    Filling filling = open.get(table);
    if (filling == null) {
      filling = byFirstRow.computeIfAbsent(cells.stream().map(Element::text).toList(), this::begin);
      filling.takenUntil.clear();
      filling.rowsOfTable = 0;
      open.put(table, filling);
    }
    filling.add(cells);
    // A table within a cell only lays out that cell's text, which must outlast its rows.
    if (++filling.rowsOfTable <= ROWS_OF_A_CELL && table.closest("td") != null) {
      table.before(new TextNode(row.text() + " "));
    }
  }

  private Filling begin(List<String> firstRow) {
    Require.that(
        grids.size() < MOST_TABLES,
        "",
        "The web page holds too many tables. Save the one you need as CSV or xlsx.");
    HeldSheet sheet = new HeldSheet("Table " + (grids.size() + 1), room);
    grids.add(sheet);
    return new Filling(sheet);
  }

  /** A table whose rows are still coming. */
  private static final class Filling {
    private final HeldSheet sheet;

    /** The last line on which a cell from above covers each column. */
    private final Map<Integer, Integer> takenUntil = new HashMap<>();

    private int line;
    private int rowsOfTable;

    Filling(HeldSheet sheet) {
      this.sheet = sheet;
    }

    void add(List<Element> cells) {
      line++;
      int column = 0;
      for (Element cell : cells) {
        while (takenUntil.getOrDefault(column, 0) >= line) {
          column++;
        }
        int lastLine = line + span(cell, "rowspan") - 1;
        int lastColumn = Math.min(column + span(cell, "colspan") - 1, Limits.COLUMNS + 1);
        if (lastLine > line) {
          sheet.merge(new MergedCells.Range(line, lastLine, column, lastColumn));
          IntStream.rangeClosed(column, lastColumn).forEach(each -> takenUntil.put(each, lastLine));
        }
        put(cell, column);
        column = lastColumn + 1;
      }
    }

    /** Excel keeps a number's exact value beside the rounded one that it shows. */
    private void put(Element cell, int column) {
      String exact = cell.attr("x:num");
      String shown = cell.text();
      if (CellFormat.isNumber(exact)
          && shown.matches("[1-9][\\d,. ]*(?:E\\+\\d+)?|0[.,]\\d+|#+")
          && !shown.matches("\\d+\\.\\d+\\.\\d+")) {
        sheet.put(line, column, Double.parseDouble(exact), CellFormat.GENERAL);
      } else {
        sheet.put(line, column, shown);
      }
    }

    private static int span(Element cell, String attribute) {
      String span = cell.attr(attribute).strip();
      return span.matches("[1-9]\\d{0,5}") ? Integer.parseInt(span) : 1;
    }
  }
}
