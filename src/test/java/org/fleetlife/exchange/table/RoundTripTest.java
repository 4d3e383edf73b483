package org.fleetlife.exchange.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RoundTripTest {
  private static final List<Column> COLUMNS =
      List.of(Column.text("name"), Column.number("value"), Column.date("date").optional());
  private static final List<String> NAMES =
      List.of(
          "=1+1",
          "'=x",
          "-5",
          "@a",
          "007",
          "a;b;c;d",
          "x|y",
          "say \"hi\", \"ho\"",
          "two\r\nlines",
          "tab\there",
          "<b>&amp;",
          "_x000D_",
          "bell\u0007!",
          "Насос",
          "1,200",
          "Total",
          "n/a",
          "# 5",
          "😀");

  @Test
  void csvReadsBackWithNoQuestion() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (CsvRowWriter writer = new CsvRowWriter(bytes)) {
      write(writer);
    }
    assertThat(read(TableReader.read(bytes.toByteArray(), COLUMNS, false, ReadOptions.NONE)))
        .isEqualTo(expected());
    assertThat(read(TableReader.readClean(bytes.toByteArray(), COLUMNS, false)))
        .isEqualTo(expected());
  }

  @Test
  void xlsxReadsBackWithNoQuestion() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (XlsxRowWriter writer = new XlsxRowWriter(bytes)) {
      write(writer);
    }
    assertThat(read(TableReader.read(bytes.toByteArray(), COLUMNS, false, ReadOptions.NONE)))
        .isEqualTo(expected());
  }

  @Test
  void everyDoubleComesBackExactly() {
    List<Double> values =
        new Random(5)
            .longs(2000)
            .mapToDouble(Double::longBitsToDouble)
            .filter(Double::isFinite)
            .boxed()
            .toList();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (CsvRowWriter writer = new CsvRowWriter(bytes)) {
      writer.row("-x");
      values.forEach(writer::row);
    }
    List<Double> back = new ArrayList<>();
    TableReader.readClean(bytes.toByteArray(), List.of(), true)
        .forEach(row -> back.add(row.number("-x")));
    assertThat(back).isEqualTo(values);
  }

  /** Enough rows to pass the point at which the workbook's writer starts to stream. */
  private static List<List<Object>> expected() {
    return IntStream.range(0, 2100)
        .mapToObj(
            i ->
                List.<Object>of(
                    NAMES.get(i % NAMES.size()), 1.125 + i % 7, LocalDate.of(2023, 4, 3)))
        .toList();
  }

  private static void write(RowWriter writer) {
    writer.row("name", "value", "date");
    expected().forEach(row -> writer.row(row.toArray()));
  }

  private static List<List<Object>> read(Rows rows) {
    List<List<Object>> all = new ArrayList<>();
    rows.forEach(row -> all.add(List.of(row.text("name"), row.number("value"), row.date("date"))));
    return all;
  }
}
