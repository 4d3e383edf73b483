package org.fleetlife.study.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fleetlife.exchange.KeptTables;
import org.fleetlife.exchange.TableShape;
import org.fleetlife.exchange.table.ReadOptions;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.study.Dataset;
import org.fleetlife.study.StudyKind;
import org.fleetlife.study.table.StudyTable;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.fleetlife.web.Form;
import org.fleetlife.web.Params;
import org.fleetlife.web.Texts;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jspecify.annotations.Nullable;

/** The fields by which a table is pasted or uploaded into a study, and kept while it is mapped. */
final class TableFields<I> {
  /** The field, and the query parameter, with the id of a table that is kept. */
  static final String KEPT = "upload";

  /** What the button that leads to the mapping step sends. */
  static final String MAP = "map";

  private static final String TEXT = "table";
  private static final String FILE = "file";
  private static final String MAPPING = "mapping";
  private static final String PASTED = "(pasted table)";
  private static final int MOST_BYTES_SHOWN = 2 << 20;

  private final StudyKind<I, ?> kind;
  private final Dataset<I> dataset;
  private final TableShape shape;
  private final KeptTables kept;

  /** A table that was given, with all that has been said of it. */
  private record Given(String name, Supplier<byte[]> content, Map<String, String> parameters) {}

  TableFields(StudyKind<I, ?> kind, KeptTables kept) {
    this.kind = kind;
    this.kept = kept;
    dataset = kind.dataset().orElseThrow();
    shape = StudyTable.shape(kind);
  }

  List<FieldGroup> groups() {
    List<Field> first = new ArrayList<>();
    first.add(
        Field.of(Field.Type.LONG_TEXT, TEXT, "Paste a table, with its header")
            .optional()
            .hint(dataset.hint()));
    first.add(
        Field.of(Field.Type.FILE, FILE, "Or upload it")
            .optional()
            .hint("CSV, TSV, xlsx or xls. A file takes the place of pasted text."));
    first.add(Field.hidden(KEPT));
    List<String> saved = kept.savedNames(shape);
    if (!saved.isEmpty()) {
      first.add(Field.select(MAPPING, "Saved mapping", Field.Option.of(saved)).optional());
    }
    return List.of(
        new FieldGroup("", first, false),
        new FieldGroup("How to read the table", settings(), true));
  }

  /** Shows an input's rows as pasted text, which reads back with no question asked. */
  void show(Form form, I input) {
    byte[] csv = dataset.hasRows(input) ? StudyTable.csv(dataset, input) : new byte[0];
    if (csv.length > 0 && csv.length <= MOST_BYTES_SHOWN) {
      form.with(
          Params.NONE.with(TEXT, new String(csv, UTF_8)).with(ReadOptions.DECIMAL_MARK, "point"));
    }
  }

  /** Shows a table that is kept, with its settings. Pasted text stays there to be edited. */
  void showKept(Form form, long id) {
    KeptTables.Kept table = kept.find(shape, id).orElse(null);
    if (table == null) {
      form.sourced(FILE, "The table is no longer kept. Choose its file again.", false);
      return;
    }
    Params shown = Params.NONE.with(KEPT, id).with(MAPPING, "").with(TEXT, "");
    for (Field field : settings()) {
      shown = shown.with(field.name(), table.parameters().getOrDefault(field.name(), ""));
    }
    if (table.name().equals(PASTED)) {
      shown = shown.with(TEXT, new String(kept.content(shape, id), UTF_8));
    }
    form.with(shown);
    nameKept(form);
  }

  /** A browser forgets its file when the page is drawn again, so the file is kept here. */
  void keepUpload(Form form) {
    try {
      if (Params.upload(FILE).isPresent()) {
        showKept(form, keep(form));
      } else {
        nameKept(form);
      }
    } catch (Refusal unusable) {
      form.sourced(FILE, "Choose the file again.", false);
    }
  }

  /** Keeps the table that the form has, and gives its id. */
  long keep(Form form) {
    Given given = given(form);
    if (given == null) {
      throw new Refusal(TEXT, "Paste a table or choose a file first.");
    }
    return kept.keep(shape, given.name(), given.parameters(), given.content().get());
  }

  @Nullable StudyTable<I> read(Form form) {
    Given given = given(form);
    return given == null
        ? null
        : StudyTable.read(kind, given.content().get(), given.parameters(), true);
  }

  /** The refusal with its faults in the rows put on the field where the rows were given. */
  Refusal placed(Refusal refusal) {
    List<Problem> problems = new ArrayList<>();
    for (Problem problem : refusal.problems()) {
      boolean ofRows = problem.line() == null && problem.field().equals(dataset.field());
      problems.add(ofRows ? new Problem(TEXT, problem.message()) : problem);
    }
    return new Refusal(problems);
  }

  /** The refusal with the way on, where the table's headers or codes are not known. */
  Refusal withWayOn(Refusal refusal) {
    List<Problem> problems = new ArrayList<>(refusal.problems());
    boolean mappable =
        problems.stream()
            .anyMatch(
                problem ->
                    problem.line() != null
                        && shape.columns().stream()
                            .anyMatch(
                                column ->
                                    column.required() && column.name().equals(problem.field())));
    if (mappable) {
      problems.add(
          Math.min(problems.size(), 10),
          new Problem(
              "", "If the table has headers or codes of its own, press “Map columns and codes”."));
    }
    return new Refusal(problems);
  }

  private List<Field> settings() {
    return Stream.concat(shape.settings().stream(), ReadOptions.fields().stream()).toList();
  }

  private Optional<KeptTables.Kept> keptBy(Form form) {
    return Optional.ofNullable(form.values().id(KEPT)).flatMap(id -> kept.find(shape, id));
  }

  private void nameKept(Form form) {
    keptBy(form)
        .filter(table -> !table.name().equals(PASTED) && !form.values().has(TEXT))
        .ifPresent(
            table -> form.sourced(FILE, "Now reading " + Texts.quoted(table.name()) + ".", false));
  }

  /** A new file, or else pasted text, or else the kept file. A mapping stays with its own table. */
  private @Nullable Given given(Form form) {
    Params typed = form.values();
    FormValue upload = Params.upload(FILE).orElse(null);
    boolean pasted = upload == null && typed.has(TEXT);
    KeptTables.Kept before =
        keptBy(form)
            .filter(table -> upload == null && pasted == table.name().equals(PASTED))
            .orElse(null);
    boolean saved = typed.has(MAPPING) || before == null;
    Map<String, String> parameters =
        new TreeMap<>(
            saved || before == null ? kept.saved(shape, typed.text(MAPPING)) : before.parameters());
    for (Field field : settings()) {
      if (!saved || typed.has(field.name())) {
        parameters.put(field.name(), typed.text(field.name()));
      }
    }
    parameters.values().removeIf(String::isEmpty);
    if (upload != null) {
      return new Given(upload.getFileName(), () -> bytes(upload), parameters);
    }
    if (pasted) {
      parameters.remove(ReadOptions.ENCODING);
      return new Given(PASTED, () -> typed.text(TEXT).getBytes(UTF_8), parameters);
    }
    return before == null
        ? null
        : new Given(before.name(), () -> kept.content(shape, before.id()), parameters);
  }

  private static byte[] bytes(FormValue upload) {
    try (InputStream in = upload.getFileItem().getInputStream()) {
      Require.that(
          upload.getFileItem().getFileSize() <= StudyTable.MOST_MEGABYTES << 20,
          FILE,
          "A study's own table may be at most "
              + StudyTable.MOST_MEGABYTES
              + " MB. Import larger data as records.");
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
