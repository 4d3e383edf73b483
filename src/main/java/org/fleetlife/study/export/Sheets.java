package org.fleetlife.study.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.CsvRowWriter;
import org.fleetlife.exchange.table.FormulaGuard;
import org.fleetlife.exchange.table.RowWriter;
import org.fleetlife.exchange.table.XlsxRowWriter;
import org.fleetlife.report.BarChart;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Chart;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Picture;
import org.fleetlife.report.Report;
import org.fleetlife.report.Series;
import org.fleetlife.report.Table;
import org.fleetlife.study.JsonLeaves;
import org.fleetlife.study.report.Listing;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/** A study as a workbook, and as CSV. Numbers go in with every digit. */
final class Sheets {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(E-?\\d+)?");

  private Sheets() {}

  /** A sheet for each table, then the points of the charts, then the frozen rows. */
  static void writeXlsx(Dossier dossier, List<Column> columns, OutputStream out)
      throws IOException {
    try (XlsxRowWriter xlsx = new XlsxRowWriter(out)) {
      for (Table table : tables(dossier)) {
        write(table, xlsx.sheet(table.title()));
      }
      writeCharts(dossier.report(), xlsx.sheet("Chart points"));
      writeData(dossier.evidence().data().get(), columns, xlsx.sheet("Frozen data"));
    }
  }

  /** The tables one under another, each below its title, and all padded to one width. */
  static void writeCsv(Dossier dossier, OutputStream out) throws IOException {
    List<Table> tables = tables(dossier);
    int width = tables.stream().mapToInt(table -> table.headings().size()).max().orElseThrow();
    // Without a byte-order mark, Excel takes the file for the local code page.
    out.write("\ufeff".getBytes(UTF_8));
    try (CsvRowWriter csv = new CsvRowWriter(out)) {
      RowWriter padded = cells -> csv.row(Arrays.copyOf(cells, width, Object[].class));
      for (Table table : tables) {
        padded.row(table.title());
        write(table, padded);
        padded.row();
      }
    }
  }

  private static List<Table> tables(Dossier dossier) {
    List<Table> tables =
        new ArrayList<>(
            List.of(summary(dossier), figures(dossier.report()), dossier.provenance().inputs()));
    tables.addAll(dossier.report().tables());
    tables.addAll(List.of(result(dossier), dossier.review(), dossier.trace()));
    return tables;
  }

  private static Table summary(Dossier dossier) {
    List<List<Cell>> rows = new ArrayList<>(dossier.about().rows());
    BiConsumer<String, List<String>> add =
        (item, texts) -> texts.forEach(text -> rows.add(List.of(Cell.text(item), Cell.text(text))));
    add.accept("Answer", List.of(dossier.report().answer()));
    add.accept("Why", dossier.report().reasons());
    add.accept("Warning", dossier.warnings());
    add.accept("Data", dossier.provenance().notes());
    add.accept("Method", dossier.report().method());
    return Table.of("Summary", dossier.about().headings(), rows);
  }

  private static Table figures(Report report) {
    Cell none = Cell.text("");
    return new Listing<>("Key figures", report.figures())
        .column("Figure", figure -> Cell.text(figure.label()))
        .column("Value", Figure::value)
        .column("Unit", figure -> Cell.text(isShare(figure.value()) ? "share of 1" : figure.unit()))
        .column("Low", figure -> requireNonNullElse(figure.low(), none))
        .column("High", figure -> requireNonNullElse(figure.high(), none))
        .column("Note", figure -> Cell.text(figure.note()))
        .table();
  }

  private static boolean isShare(Cell value) {
    return value.text().endsWith("%") && value.number() != null;
  }

  private static Table result(Dossier dossier) {
    List<List<Cell>> rows = new ArrayList<>();
    JsonLeaves.of(Json.parse(dossier.content().result()))
        .forEach(
            (field, value) ->
                rows.add(
                    List.of(
                        Cell.text(field),
                        value.isNumber()
                            ? Cell.number(value.doubleValue())
                            : Cell.text(value.asText()))));
    return Table.of("Result", List.of("Field", "Value"), rows);
  }

  private static void write(Table table, RowWriter out) {
    out.row(table.headings().toArray());
    for (List<Cell> row : table.rows()) {
      out.row(
          row.stream()
              .map(cell -> cell.number() == null ? cell.text() : (Object) cell.number())
              .toArray());
    }
    if (!table.note().isEmpty()) {
      out.row(table.note());
    }
  }

  private static void writeCharts(Report report, RowWriter out) {
    out.row("Chart", "Series", "x", "y", "Upper y of a band");
    for (Picture picture : report.pictures()) {
      if (picture instanceof Chart chart) {
        for (Series series : chart.series()) {
          series
              .points()
              .forEach(at -> out.row(chart.title(), series.name(), at.x(), at.y(), at.high()));
        }
      } else if (picture instanceof BarChart bars) {
        for (BarChart.Bar bar : bars.bars()) {
          for (int i = 0; i < bar.values().size(); i++) {
            String series = i < bars.legend().size() ? bars.legend().get(i) : "";
            out.row(bars.title(), series, bar.label(), bar.values().get(i));
          }
        }
      }
    }
  }

  /** Row by row from the stored text, so that a million rows need no more memory than that. */
  private static void writeData(byte[] csv, List<Column> columns, RowWriter out)
      throws IOException {
    Set<String> textColumns =
        columns.stream()
            .filter(column -> column.type() == Column.Type.TEXT)
            .map(Column::name)
            .collect(Collectors.toSet());
    try (CsvReader<CsvRecord> lines =
        CsvReader.builder().ofCsvRecord(new ByteArrayInputStream(csv), UTF_8)) {
      List<String> header = List.of();
      for (CsvRecord line : lines) {
        Object[] cells = new Object[line.getFieldCount()];
        for (int i = 0; i < cells.length; i++) {
          cells[i] =
              cell(line.getField(i), i >= header.size() || textColumns.contains(header.get(i)));
        }
        out.row(cells);
        header = header.isEmpty() ? line.getFields() : header;
      }
    }
  }

  private static @Nullable Object cell(String text, boolean isText) {
    if (text.isEmpty()) {
      return null;
    }
    return !isText && NUMBER.matcher(text).matches()
        ? (Object) Double.valueOf(text)
        : FormulaGuard.remove(text);
  }
}
