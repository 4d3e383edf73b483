package org.fleetlife.study;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.io.output.UnsynchronizedByteArrayOutputStream;
import org.fleetlife.exchange.table.CsvRowWriter;
import org.fleetlife.exchange.table.TableReader;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Table;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/** A study's data as the CSV that is saved with it. A study with no rows freezes its inputs. */
public final class FrozenRows {
  private static final int ROWS_SHOWN = 8;

  private FrozenRows() {}

  /** The top of a table, and its length without the header. */
  record Sample(Table table, long rowCount) {}

  public static <I> byte[] write(StudyKind<I, ?> kind, I input) {
    // This one grows without copying what it holds.
    UnsynchronizedByteArrayOutputStream bytes = UnsynchronizedByteArrayOutputStream.builder().get();
    write(kind, input, bytes);
    return bytes.toByteArray();
  }

  /** Closes the stream. */
  static <I> void write(StudyKind<I, ?> kind, I input, OutputStream out) {
    try (CsvRowWriter csv = new CsvRowWriter(out)) {
      Optional<Dataset<I>> dataset = kind.dataset().filter(rows -> rows.hasRows(input));
      if (dataset.isPresent()) {
        dataset.get().write(input, csv);
      } else {
        csv.row("input", "value");
        JsonLeaves.of(Json.tree(input))
            .forEach(
                (path, value) ->
                    csv.row(
                        path, value.isNumber() ? (Object) value.doubleValue() : value.asText()));
      }
    }
  }

  /** The saved input with its rows put back. */
  public static <I> I restore(StudyKind<I, ?> kind, StudyContent content, Supplier<byte[]> csv) {
    I input = Json.parse(content.input(), kind.inputType());
    if (content.readProvenance().rowsFrom() == Provenance.Origin.NONE) {
      return input;
    }
    Dataset<I> dataset = kind.dataset().orElseThrow();
    return dataset.withRows(
        input, TableReader.readClean(csv.get(), dataset.columns(), dataset.takesOtherColumns()));
  }

  static <I> Sample sample(Dataset<I> dataset, I input) {
    List<List<Cell>> top = new ArrayList<>();
    long count =
        dataset.writeTop(
            input,
            ROWS_SHOWN,
            cells -> top.add(Arrays.stream(cells).map(FrozenRows::cell).toList()));
    List<String> headings = top.get(0).stream().map(cell -> cell.text()).toList();
    return new Sample(Table.of("", headings, List.copyOf(top.subList(1, top.size()))), count);
  }

  private static Cell cell(@Nullable Object value) {
    if (value instanceof Number number) {
      return new Cell(
          Numbers.format(number.doubleValue(), 7),
          Numbers.finiteOrNull(number.doubleValue()),
          null,
          null);
    }
    return Cell.text(value instanceof Coded coded ? coded.code() : value);
  }
}
