package org.fleetlife.study.table;

import jakarta.ws.rs.NotFoundException;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fleetlife.exchange.TableShape;
import org.fleetlife.exchange.cell.Measures;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.CsvRowWriter;
import org.fleetlife.exchange.table.ReadOptions;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.exchange.table.Rows;
import org.fleetlife.exchange.table.TableReader;
import org.fleetlife.exchange.table.derived.DerivedRows;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.model.Require;
import org.fleetlife.study.Dataset;
import org.fleetlife.study.StudyKind;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/**
 * A person's table, read as a study's rows.
 *
 * @param input the kind's input with those rows, and with nothing else
 * @param unit the one that the table gives its ages in; null if it names none
 */
public record StudyTable<I>(
    Dataset<I> dataset, I input, @Nullable UsageUnit unit, List<String> warnings) {
  public static final int MOST_MEGABYTES = 32;

  /** What a file is mapped to for this kind. */
  public static TableShape shape(StudyKind<?, ?> kind) {
    Dataset<?> dataset = dataset(kind);
    return new TableShape(
        TableShape.STUDY + kind.info().id(),
        dataset.fileColumns(),
        dataset.columnHints(),
        dataset.settings());
  }

  /** {@code asks}: what the table leaves open is refused as a question, and not assumed. */
  public static <I> StudyTable<I> read(
      StudyKind<I, ?> kind, byte[] bytes, Map<String, String> parameters, boolean asks) {
    Dataset<I> dataset = dataset(kind);
    ReadOptions options = ReadOptions.of(parameters);
    List<Column> columns = dataset.fileColumns();
    Rows file = TableReader.read(bytes, columns, dataset.takesOtherColumns(), options);
    Rows rows = dataset.understood(new AgeUnits(file, columns), options, asks);
    I input = dataset.withRows(Json.bind(Json.object(), kind.inputType()), rows);
    Require.that(
        dataset.hasRows(input), dataset.field(), "The table has a header, but no rows to read.");
    String sign = rows.unit("time");
    UsageUnit unit = sign == null ? null : UsageUnit.named(Measures.word(sign)).orElseThrow();
    if (unit != null && dataset.timeUnitField().isPresent()) {
      Require.that(
          unit == UsageUnit.HOURS || !unit.metered(),
          dataset.field(),
          "The table is in " + unit.code() + ", but this study counts time in storage.");
    }
    return new StudyTable<>(dataset, input, unit, rows.warnings());
  }

  /** The table with a warning, if its unit is not the one that the study would have had. */
  public StudyTable<I> insteadOf(String usualUnit) {
    if (unit == null || unit.code().equals(usualUnit)) {
      return this;
    }
    String sentence =
        "The table gives its ages in %s, so the study counts in %1$s, and not in %s. Any other age that it is given is in %1$s too."
            .formatted(unit.code(), usualUnit);
    return new StudyTable<>(
        dataset, input, unit, Stream.concat(Stream.of(sentence), warnings.stream()).toList());
  }

  /** The rows as a study takes them, in the dataset's own columns. */
  public Rows rows() {
    Rows clean =
        TableReader.readClean(csv(dataset, input), dataset.columns(), dataset.takesOtherColumns());
    return new DerivedRows(clean) {
      @Override
      public void forEach(Consumer<Row> action) {
        clean.forEach(action);
      }

      @Override
      public List<String> warnings() {
        return StudyTable.this.warnings;
      }
    };
  }

  public static <I> byte[] csv(Dataset<I> dataset, I input) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (CsvRowWriter csv = new CsvRowWriter(bytes)) {
      dataset.write(input, csv);
    }
    return bytes.toByteArray();
  }

  private static <I> Dataset<I> dataset(StudyKind<I, ?> kind) {
    return kind.dataset()
        .orElseThrow(() -> new NotFoundException("This kind of study reads no table."));
  }
}
