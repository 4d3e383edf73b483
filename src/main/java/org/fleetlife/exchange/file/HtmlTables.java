package org.fleetlife.exchange.file;

import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fleetlife.exchange.cell.DateText;
import org.fleetlife.exchange.cell.NumberText;
import org.fleetlife.model.Require;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;

/**
 * The tables of a web page, which business systems save under the name xls. A report cut into pages
 * is one table, whether each page repeats the first row or goes straight on with the data.
 */
final class HtmlTables implements TableFile {
  private static final int MOST_TABLES = 10_000;
  private static final int ROWS_OF_A_CELL = 10;

  private final List<Grid> grids = new ArrayList<>();
  private final HeldSheet.Room room = new HeldSheet.Room();
  private final IdentityHashMap<Element, Filling> open = new IdentityHashMap<>();
  private final Map<List<String>, Filling> byFirstRow = new HashMap<>();

  private final Map<Integer, Filling> latestByWidth = new HashMap<>();
  private final HtmlCells reader = new HtmlCells();
  private final Set<String> warnings = new LinkedHashSet<>();

  HtmlTables(Reader page) {
    PageEnd text = new PageEnd(page);
    try (StreamParser parser = new StreamParser(Parser.htmlParser()).parse(text, "")) {
      // An element comes once it is closed, and a row that has been read is dropped from memory.
      for (Iterator<Element> closed = parser.iterator(); closed.hasNext(); ) {
        Element element = closed.next();
        if (element.nameIs("tr")) {
          take(element);
          element.remove();
        } else if (element.nameIs("table")) {
          open.remove(element);
        } else if (element.nameIs("style")) {
          reader.takeStyles(element.data());
        }
      }
    }
    if (grids.isEmpty()) {
      throw TableFile.notATable("a web page that holds no table");
    }
    Require.that(
        !text.isCutOff(),
        "",
        "The file is cut off in the middle of a table, so its last rows are missing or incomplete."
            + " Export or download it again.");
    if (text.isUnfinished()) {
      warnings.add(
          "The web page has no proper end. Check that its last rows are the report's last.");
    }
  }

  @Override
  public List<Grid> grids() {
    return grids;
  }

  @Override
  public List<String> warnings() {
    return List.copyOf(warnings);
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
      filling = fillingFor(cells);
      filling.takenUntil.clear();
      filling.rowsOfTable = 0;
      open.put(table, filling);
    }
    filling.add(cells, reader.isUnseen(row));
    latestByWidth.put(cells.size(), filling);
    // A table within a cell only lays out that cell's text, which must outlast its rows.
    if (++filling.rowsOfTable <= ROWS_OF_A_CELL && table.closest("td") != null) {
      cells.forEach(cell -> table.before(new Element("div").text(HtmlCells.text(cell))));
    }
  }

  /** A table that starts with data goes on from the latest one that is as wide. */
  private Filling fillingFor(List<Element> firstRow) {
    List<String> texts = firstRow.stream().map(Element::text).toList();
    boolean headed = firstRow.stream().allMatch(cell -> cell.nameIs("th"));
    Filling before = texts.size() > 1 && !headed ? latestByWidth.get(texts.size()) : null;
    if (before != null
        && !byFirstRow.containsKey(texts)
        && (hasFigures(firstRow) || (before.headed && !hasFigures(before.lastRow)))) {
      warnings.add(
          "Tables with no header of their own are read as further pages of the table before them.");
      return before;
    }
    return byFirstRow.computeIfAbsent(texts, first -> begin());
  }

  private static boolean hasFigures(List<Element> row) {
    return row.stream()
        .map(Element::text)
        .anyMatch(
            text ->
                !NumberText.parse(text).readings().isEmpty()
                    || !DateText.parse(text).readings().isEmpty());
  }

  private Filling begin() {
    Require.that(
        grids.size() < MOST_TABLES,
        "",
        "The web page holds too many tables. Save the one you need as CSV or xlsx.");
    HeldSheet sheet = new HeldSheet("Table " + (grids.size() + 1), room);
    grids.add(sheet);
    return new Filling(sheet);
  }

  /** A table whose rows are still coming. */
  private final class Filling {
    private final HeldSheet sheet;

    /** The last line on which a cell from above covers each column. */
    private final Map<Integer, Integer> takenUntil = new HashMap<>();

    private int line;
    private int rowsOfTable;

    /** It marks its header as such, which tells a header from data where both are words. */
    private boolean headed;

    private List<Element> lastRow = List.of();

    Filling(HeldSheet sheet) {
      this.sheet = sheet;
    }

    void add(List<Element> cells, boolean hidden) {
      line++;
      lastRow = cells;
      headed |= cells.size() > 1 && cells.stream().allMatch(cell -> cell.nameIs("th"));
      if (hidden) {
        sheet.hide(line);
      }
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
      String whole = cell.text();
      boolean partlyHidden = reader.dropUnseen(cell);
      if (partlyHidden) {
        warnings.add("Text that the page hides within cells is not read.");
      }
      String shown = HtmlCells.text(cell);
      if (CellFormat.isNumber(exact)
          && shown.matches("[1-9][\\d,. ]*(?:E\\+\\d+)?|0[.,]\\d+|#+")
          && !shown.matches("\\d+\\.\\d+\\.\\d+")) {
        sheet.put(line, column, Double.parseDouble(exact), CellFormat.GENERAL);
      } else if (partlyHidden || shown.indexOf('\n') >= 0) {
        sheet.putPartlyHidden(line, column, shown, whole);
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
