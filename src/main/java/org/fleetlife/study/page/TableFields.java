package org.fleetlife.study.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fleetlife.exchange.table.CsvRowWriter;
import org.fleetlife.exchange.table.ReadOptions;
import org.fleetlife.exchange.table.Rows;
import org.fleetlife.exchange.table.TableReader;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.study.Dataset;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.fleetlife.web.Form;
import org.fleetlife.web.Params;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jspecify.annotations.Nullable;

/** The fields by which a table is pasted or uploaded into a study. */
final class TableFields<I> {
  private static final String TEXT = "table";
  private static final String FILE = "file";
  private static final int MOST_MEGABYTES = 32;
  private static final int MOST_BYTES_SHOWN = 2 << 20;

  private final Dataset<I> dataset;

  TableFields(Dataset<I> dataset) {
    this.dataset = dataset;
  }

  List<FieldGroup> groups() {
    return List.of(
        FieldGroup.of(
            "",
            Field.of(Field.Type.LONG_TEXT, TEXT, "Paste a table, with its header")
                .optional()
                .hint(dataset.hint()),
            Field.of(Field.Type.FILE, FILE, "Or upload it")
                .optional()
                .hint("CSV, TSV, xlsx or xls. A file takes the place of pasted text.")),
        new FieldGroup("How to read the table", ReadOptions.fields(), true));
  }

  /** Shows an input's rows as pasted text, which reads back with no question asked. */
  void show(Form form, I input) {
    if (!dataset.hasRows(input)) {
      return;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (CsvRowWriter csv = new CsvRowWriter(bytes)) {
      dataset.write(input, csv);
    }
    if (bytes.size() <= MOST_BYTES_SHOWN) {
      ReadOptions.fields().forEach(field -> form.with(Params.NONE.with(field.name(), "")));
      form.with(Params.NONE.with(TEXT, bytes.toString(UTF_8)).with("decimalMark", "point"));
    }
  }

  /** A browser forgets its file when the page is drawn again, so the rows are kept as text. */
  void keepUpload(Form form, I emptyInput) {
    if (Params.upload(FILE).isPresent()) {
      try {
        show(form, dataset.withRows(emptyInput, requireNonNull(read(form))));
      } catch (Refusal unreadable) {
        form.sourced(FILE, "Choose the file again.", false);
      }
    }
  }

  @Nullable Rows read(Form form) {
    Params typed = form.values();
    Optional<FormValue> upload = Params.upload(FILE);
    if (upload.isEmpty() && !typed.has(TEXT)) {
      return null;
    }
    Map<String, String> options =
        ReadOptions.fields().stream()
            .collect(Collectors.toMap(Field::name, field -> typed.text(field.name())));
    if (upload.isEmpty()) {
      options.remove("encoding");
    }
    byte[] bytes = upload.map(TableFields::bytes).orElseGet(() -> typed.text(TEXT).getBytes(UTF_8));
    return TableReader.read(
        bytes, dataset.columns(), dataset.takesOtherColumns(), ReadOptions.of(options));
  }

  /** The refusal with its faults in the rows put on the field where the rows were given. */
  Refusal placed(Refusal refusal) {
    return new Refusal(
        refusal.problems().stream()
            .map(
                problem ->
                    problem.line() == null && problem.field().equals(dataset.field())
                        ? new Problem(TEXT, problem.message())
                        : problem)
            .toList());
  }

  private static byte[] bytes(FormValue upload) {
    try (InputStream in = upload.getFileItem().getInputStream()) {
      Require.that(
          upload.getFileItem().getFileSize() <= MOST_MEGABYTES << 20,
          FILE,
          "A study's own table may be at most "
              + MOST_MEGABYTES
              + " MB. Import larger data as records.");
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
