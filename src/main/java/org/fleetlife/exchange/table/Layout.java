package org.fleetlife.exchange.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.exchange.cell.Words;
import org.fleetlife.exchange.file.Grid;
import org.fleetlife.exchange.file.RawRow;
import org.fleetlife.exchange.file.TableFile;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.jspecify.annotations.Nullable;

/**
 * Where a table lies in a grid.
 *
 * @param cells the index of the cell that holds each column found
 * @param sample the first rows below the header
 * @param complete every required column is there
 * @param damage what stopped the reading of the first rows, if anything did
 */
record Layout(
    Grid grid,
    RawRow header,
    Map<String, Integer> cells,
    List<RawRow> sample,
    boolean complete,
    @Nullable Refusal damage) {

  private static final int SAMPLE_ROWS = 60;

  private static final Comparator<Layout> LIKELIHOOD =
      Comparator.comparing(Layout::complete)
          .thenComparing(layout -> layout.cells().size())
          .thenComparing(layout -> layout.header().filled().size() > 1)
          .thenComparing(Layout::evenRows);

  /** Chooses the sheet or the separator, and the header, that make most sense of the file. */
  static Layout find(TableFile file, HeaderNames names, ReadOptions options) {
    List<Layout> layouts = new ArrayList<>();
    Refusal damage = null;
    for (Grid grid : candidates(file, options)) {
      try {
        Layout layout =
            of(file.isWorkbook() ? new NamedSheet(grid, 0) : grid, names, options.headerLine());
        // Headers hold spaces too, so spaces separate only when nothing else does.
        boolean lastResort = !file.isWorkbook() && grid.name().equals(" ") && !layouts.isEmpty();
        if (layout != null
            && (!lastResort
                || (layout.complete() && layouts.stream().noneMatch(Layout::complete)))) {
          layouts.add(layout);
        }
      } catch (Refusal refusal) {
        damage = damage == null ? refusal : damage;
      }
    }
    List<Grid> fitting = layouts.stream().filter(Layout::complete).map(Layout::grid).toList();
    if (damage != null && fitting.isEmpty() && (layouts.isEmpty() || file.isWorkbook())) {
      throw damage;
    }
    if (file.isWorkbook() && fitting.size() > 1) {
      throw new Refusal(
          ReadOptions.SHEET,
          "Several sheets hold such a table. Set sheet to (all), or to one of: " + list(fitting));
    }
    return likeliest(layouts);
  }

  /**
   * Every sheet that has the required columns. Where none has, as before a file is mapped, those
   * with the likeliest header.
   */
  static List<Layout> findAll(TableFile file, HeaderNames names, ReadOptions options) {
    Require.that(
        file.grids().size() <= SheetLines.MOST_SHEETS,
        ReadOptions.SHEET,
        "At most 1,000 sheets can be read at once. Split the workbook.");
    List<Layout> layouts = new ArrayList<>();
    for (Grid grid : file.grids()) {
      int line = options.headerLine();
      if (line == 0 || grid.anyRow(row -> row.line() >= line && row.firstFilled() >= 0)) {
        Optional.ofNullable(of(new NamedSheet(grid, 0), names, line)).ifPresent(layouts::add);
      }
    }
    Layout best = likeliest(layouts);
    List<Layout> read = new ArrayList<>();
    for (Layout layout : layouts) {
      if (layout.damage() != null) {
        throw layout.damage();
      }
      if (best.complete()
          ? layout.complete()
          : layout.header().filled().equals(best.header().filled())) {
        read.add(layout.moved(read.size() * SheetLines.LINES_PER_SHEET));
      }
    }
    return read;
  }

  private static Layout likeliest(List<Layout> layouts) {
    return layouts.stream()
        .max(LIKELIHOOD)
        .orElseThrow(() -> new Refusal("The file holds no table: it has only empty lines."));
  }

  private Layout moved(int offset) {
    UnaryOperator<RawRow> move = row -> row.on(row.text(RawRow.SHEET), offset + row.line());
    return new Layout(
        new NamedSheet(grid, offset),
        move.apply(header),
        cells,
        sample.stream().map(move).toList(),
        complete,
        damage);
  }

  /** The cells that hold a column: one, or its parts in their order; none if it is not found. */
  List<Integer> cellsOf(String column) {
    return Stream.iterate(0, place -> place + 1)
        .map(place -> cells.get(HeaderNames.part(column, place)))
        .takeWhile(Objects::nonNull)
        .toList();
  }

  /** The index of a column's first cell; beyond every row if it is not found. */
  int cellOf(String column) {
    return cells.getOrDefault(column, Integer.MAX_VALUE);
  }

  /** The most cells that a row of text may have; some programs end each row with a separator. */
  int width() {
    int named = header.width();
    boolean trailing =
        !sample.isEmpty()
            && sample.stream()
                .allMatch(row -> row.width() == named + 1 && row.text(named).isEmpty());
    return trailing ? named + 1 : named;
  }

  private long evenRows() {
    return sample.stream().filter(row -> row.width() == header.width()).count();
  }

  private static List<Grid> candidates(TableFile file, ReadOptions options) {
    String sheet = options.sheet();
    List<Grid> grids = file.grids();
    if (sheet == null || !file.isWorkbook()) {
      return grids;
    }
    for (Grid grid : grids) {
      if (grid.name().strip().equalsIgnoreCase(sheet)) {
        return List.of(grid);
      }
    }
    if (sheet.matches("[1-9]\\d?") && Integer.parseInt(sheet) <= grids.size()) {
      return List.of(grids.get(Integer.parseInt(sheet) - 1));
    }
    throw new Refusal(
        ReadOptions.SHEET,
        "There is no sheet " + Words.quote(sheet) + ". The workbook has: " + list(grids));
  }

  private static String list(List<Grid> sheets) {
    return sheets.stream()
        .map(sheet -> Words.quote(sheet.name()))
        .collect(Collectors.joining(", ", "", "."));
  }

  private static @Nullable Layout of(Grid grid, HeaderNames names, int headerLine) {
    List<RawRow> rows = new ArrayList<>();
    Refusal damage = null;
    try (Grid.Cursor cursor = grid.open()) {
      for (RawRow row = cursor.next();
          row != null && rows.size() < SAMPLE_ROWS;
          row = cursor.next()) {
        if (row.line() >= headerLine && row.firstFilled() >= 0) {
          rows.add(row);
        }
      }
    } catch (Refusal refusal) {
      if (rows.isEmpty()) {
        throw refusal;
      }
      damage = refusal;
    }
    if (rows.isEmpty()) {
      Require.that(headerLine == 0, ReadOptions.HEADER_LINE, "The file ends before this line.");
      return null;
    }
    int at = headerLine > 0 ? 0 : headerIndex(rows, names);
    RawRow header = rows.get(at);
    List<RawRow> sample = rows.subList(at + 1, rows.size());
    Map<String, Integer> cells = names.match(header, sample);
    boolean complete = !cells.isEmpty() && names.missing(cells).isEmpty();
    return new Layout(
        grid,
        grid instanceof NamedSheet ? header.on(ReadOptions.SHEET_NAME, header.line()) : header,
        cells,
        sample,
        complete,
        damage);
  }

  /** A header names known columns, is about as wide as the table, and holds no figures. */
  private static int headerIndex(List<RawRow> rows, HeaderNames names) {
    int widest = rows.stream().mapToInt(row -> row.filled().size()).max().orElse(0);
    int best = 0;
    int bestScore = Integer.MIN_VALUE;
    for (int i = 0; i < rows.size(); i++) {
      List<String> texts = rows.get(i).filled();
      Map<String, Integer> cells = names.match(rows.get(i), List.of());
      boolean figures = texts.stream().anyMatch(text -> text.matches("[-\\d.,/: ]+"));
      int score = 2 * cells.size() + (2 * texts.size() > widest ? 3 : 0) - (figures ? 4 : 0);
      if (!figures && !cells.isEmpty() && names.missing(cells).isEmpty()) {
        score += 4;
      }
      if (score > bestScore) {
        best = i;
        bestScore = score;
      }
    }
    return best;
  }
}
