package org.fleetlife.study;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fleetlife.exchange.table.Rows;
import org.fleetlife.model.Require;
import org.fleetlife.report.Report;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Json;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/**
 * A study that has been computed and not yet saved.
 *
 * @param input with its data rows
 * @param readRecords whether any row or value came from the records
 * @param rows gives them as they will be stored
 */
public record Computed<I>(
    Setting<I> setting,
    I input,
    Outcome<?> outcome,
    Provenance provenance,
    boolean readRecords,
    Supplier<StoredRows> rows) {

  /** With rows that are written when it is frozen. */
  public Computed(
      Setting<I> setting, I input, Outcome<?> outcome, Provenance provenance, boolean readRecords) {
    this(
        setting,
        input,
        outcome,
        provenance,
        readRecords,
        () -> StoredRows.of(setting.kind(), input));
  }

  /** Fills the input, finds its rows and runs the kind. */
  public static <I> Computed<I> of(
      Setting<I> setting, @Nullable JsonNode input, @Nullable Rows table) {
    return of(setting, input, table, false);
  }

  /** For a study that is about to be saved, the records' rows are written out during the fit. */
  public static <I> Computed<I> of(
      Setting<I> setting, @Nullable JsonNode input, @Nullable Rows table, boolean toSave) {
    Require.that(
        input == null || input.isNull() || input.isObject(), "input", "Must be a JSON object.");
    ObjectNode given = input instanceof ObjectNode object ? object : Json.object();
    StudyKind<I, ?> kind = setting.kind();
    FilledInput filled = FilledInput.of(setting, given);
    DataRows<I> data = DataRows.find(setting, Json.bind(filled.json(), kind.inputType()), table);
    Supplier<StoredRows> rows =
        Beside.start(
            toSave && data.origin() == Provenance.Origin.RECORDS,
            () -> StoredRows.of(kind, data.input()));
    Outcome<?> outcome = Runs.run(kind, data.input(), setting.context());
    FrozenRows.Sample sample =
        data.origin() == Provenance.Origin.NONE
            ? null
            : FrozenRows.sample(kind.dataset().orElseThrow(), data.input());
    Provenance provenance =
        new Provenance(
            withoutRows(given, Json.tree(withoutRows(kind, data.input()))),
            data.origin(),
            setting.scope(),
            setting.ownScope(),
            filled.describe(setting),
            data.notes(),
            Stream.of(
                    setting.warnings(),
                    setting.gaps(),
                    data.warnings(),
                    filled.warnings(),
                    setting.inheritedWarnings())
                .flatMap(List::stream)
                .distinct()
                .toList(),
            sample == null ? 0 : sample.rowCount(),
            sample == null ? null : sample.table());
    boolean readRecords = data.origin() == Provenance.Origin.RECORDS || !filled.used().isEmpty();
    return new Computed<>(setting, data.input(), outcome, provenance, readRecords, rows);
  }

  public ObjectNode result() {
    return Runs.result(outcome, provenance.recordWarnings());
  }

  public List<String> warnings() {
    return Runs.warnings(outcome, provenance.recordWarnings());
  }

  public Report report() {
    return Runs.report(setting.kind(), input, setting.context(), outcome);
  }

  /** Everything that saving needs, so that the transaction that stores it is short. */
  public Studies.Frozen freeze(@Nullable String title, String author, @Nullable Long replaces) {

    new Checks().length("title", title, Texts.LONGEST_NAME).done();
    StudyKind<I, ?> kind = setting.kind();
    Study parent = setting.parent();
    Plan plan = outcome.plan();
    RecordSource<I> source = setting.source();
    String report = Json.write(report());
    StoredRows stored = rows.get();
    StudyContent content =
        new StudyContent(
            kind.info().id(),
            requireNonNullElse(Texts.trimmed(title), setting.defaultTitle()),
            author,
            Instant.now().truncatedTo(ChronoUnit.MILLIS),
            kind.info().methodVersion(),
            setting.context().usageUnit(),
            setting.context().seed(),
            parent == null ? null : parent.id(),
            replaces,
            Json.write(withoutRows(kind, input)),
            Json.write(result()),
            report,
            Json.write(provenance),
            plan == null ? null : Json.write(plan),
            stored.hash());
    return new Studies.Frozen(
        content,
        stored,
        readRecords && source != null ? source.topics() : List.of(),
        setting.lastChange());
  }

  private static <I> I withoutRows(StudyKind<I, ?> kind, I input) {
    return kind.dataset().map(dataset -> dataset.withoutRows(input)).orElse(input);
  }

  /** What was given, less the lists that the input loses with its rows. */
  private static ObjectNode withoutRows(ObjectNode given, JsonNode bare) {
    ObjectNode kept = Json.object();
    given.forEachEntry(
        (name, value) -> {
          if (!(value.isContainerNode() && bare.path(name).isEmpty() && holdsList(value))) {
            kept.set(name, value);
          }
        });
    return kept;
  }

  private static boolean holdsList(JsonNode value) {
    return value.isArray() || value.valueStream().anyMatch(JsonNode::isArray);
  }
}
