package org.fleetlife.exchange.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;

/** A small log in its clean form, and ways to read other forms of it. */
final class Logs {
  static final List<Column> COLUMNS =
      List.of(
          Column.text("serial"),
          Column.date("date"),
          Column.number("meter").optional(),
          Column.choice("event", Map.of("failure", List.of(), "reading", List.of())),
          Column.number("cost").optional(),
          Column.text("notes").optional());

  static final String CLEAN =
      """
      serial,date,meter,event,cost,notes
      007,2022-02-03,1200,failure,1420.5,Seal worn
      G-2,2023-11-28,12600.5,reading,,
      G-2,2024-01-05,13000,failure,-80,"Leak, then no pressure"
      """;

  static final List<String> ROWS =
      List.of(
          "007|2022-02-03|1200|failure|1420.5|Seal worn",
          "G-2|2023-11-28|12600.5|reading||",
          "G-2|2024-01-05|13000|failure|-80|Leak, then no pressure");

  private Logs() {}

  static List<String> read(String text, String... options) {
    return read(text.getBytes(UTF_8), options);
  }

  static List<String> read(byte[] file, String... options) {
    return lines(TableReader.read(file, COLUMNS, false, options(options)), COLUMNS);
  }

  /** The values of a table with just this column, beside one that is not read. */
  static List<String> column(Column column, List<String> cells, String... options) {
    String text = column.name() + ";other\n" + String.join(";x\n", cells) + ";x\n";
    return lines(
        TableReader.read(text.getBytes(UTF_8), List.of(column), false, options(options)),
        List.of(column));
  }

  static List<String> warnings(byte[] file, String... options) {
    Rows rows = TableReader.read(file, COLUMNS, false, options(options));
    rows.forEach(row -> {});
    return rows.warnings();
  }

  static List<Problem> problems(Runnable reading) {
    Refusal refusal = catchThrowableOfType(Refusal.class, reading::run);
    assertThat(refusal).as("a refusal").isNotNull();
    return refusal.problems();
  }

  static Problem problem(Runnable reading) {
    List<Problem> problems = problems(reading);
    assertThat(problems).hasSize(1);
    return problems.get(0);
  }

  static List<String> lines(Rows rows, List<Column> columns) {
    List<String> lines = new ArrayList<>();
    rows.forEach(
        row ->
            lines.add(
                columns.stream()
                    .map(column -> cell(row, column))
                    .collect(Collectors.joining("|"))));
    return lines;
  }

  private static String cell(Row row, Column column) {
    Object value =
        switch (column.type()) {
          case NUMBER -> row.decimal(column.name());
          case DATE -> row.date(column.name());
          default -> row.text(column.name());
        };
    if (value instanceof BigDecimal number) {
      return number.stripTrailingZeros().toPlainString();
    }
    return value == null ? "" : value.toString();
  }

  private static ReadOptions options(String... pairs) {
    Map<String, String> parameters = new HashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      parameters.put(pairs[i], pairs[i + 1]);
    }
    return ReadOptions.of(parameters);
  }
}
