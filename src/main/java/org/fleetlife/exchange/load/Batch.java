package org.fleetlife.exchange.load;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.fleetlife.exchange.table.Findings;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.exchange.table.Rows;
import org.fleetlife.fleet.Reach;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.SqlFailure;
import org.jspecify.annotations.Nullable;

/** One import under way: its rows, the means to store them so that undo works, and its counts. */
public final class Batch {
  private static final Pattern CAPITAL = Pattern.compile("[A-Z]");

  private final Writes writes;
  private final Rows rows;
  private final Consumer<Row> observer;
  private final Map<String, String> parameters;
  private final List<String> notes = new ArrayList<>();
  private ImportResult.@Nullable OpenStart openStart;
  private final boolean dryRun;
  private final Catalog catalog;
  private final Findings findings;
  private final RecordTable table;
  private final @Nullable BadRows bad;
  private final Mending mending;
  private ImportResult.@Nullable OpenUsage openUsage;
  private long rowsRead;
  private final Reaches reaches = new Reaches();
  private final List<Appender> appenders = new ArrayList<>();
  private UnaryOperator<Row> completed = UnaryOperator.identity();
  private long created;
  private long updated;
  private long unchanged;
  private long voided;

  Batch(long id, Sql sql, Rows rows, ImportRequest request, boolean dryRun, @Nullable BadRows bad) {
    this.bad = bad;
    table = request.table();
    findings = new Findings(rows.lines(), bad != null);
    mending = new Mending(sql, table, request.fileName());
    parameters = request.parameters();
    this.rows = rows;
    observer = request.observer();
    this.dryRun = dryRun;
    writes = new Writes(sql, id);
    catalog = new Catalog(writes, reaches);
  }

  /**
   * Hands over each sound row; call it once. A {@code Refusal} from the action is noted against the
   * row's line, and all are thrown at the end. Else everything appended is stored when it returns.
   */
  public void forEach(Consumer<Row> action) {
    forEach(action, row -> {});
  }

  /** As above; the rows that the mapping leaves out go to the second, unchecked. */
  public void forEach(Consumer<Row> action, Consumer<Row> leftOut) {
    rows.forEach(
        row -> {
          try {
            long before = unchanged;
            action.accept(row);
            rowsRead++;
            if (!dryRun) {
              mending.see(row, unchanged == before);
            }
            observer.accept(completed.apply(row));
          } catch (Refusal refusal) {
            throw new Refusal(refusal.problems().stream().map(Batch::byColumn).toList());
          } catch (SqlFailure failure) {
            // Where a COPY has failed meanwhile, its cause is the one to tell.
            appenders.forEach(Appender::awaitSent);
            throw failure;
          }
        },
        leftOut);
    flush();
  }

  /** Sets how a row is shown in a preview, where the table works out some of its values. */
  public void showAs(UnaryOperator<Row> form) {
    completed = form;
  }

  /** A record's rules name the API's fields: meterAtStart is the column meter_at_start. */
  private static Problem byColumn(Problem problem) {
    String column = CAPITAL.matcher(problem.field()).replaceAll("_$0").toLowerCase(Locale.ROOT);
    return new Problem(column, problem.message(), problem.line());
  }

  /** The fleet's types, sites, components and units, by name. */
  public Catalog catalog() {
    return catalog;
  }

  /** For queries; write through this batch. */
  public Sql sql() {
    return writes.sql();
  }

  /**
   * The way to add rows that have no name of their own, such as events.
   *
   * @param table it also needs a column {@code import_key bigint}
   * @param columns the first is the indexed id of what the rows belong to, and is never null
   */
  public Appender appender(String table, String... columns) {
    return appender(table, List.of(columns), List.of());
  }

  public Appender appender(String table, List<String> columns, List<String> labels) {
    Appender appender = new Appender(this, table, columns, labels);
    appenders.add(appender);
    return appender;
  }

  /** Adds one record, from column names and values in turn, and gives its id. */
  public long insert(String table, @Nullable Object... namesAndValues) {
    return writes.insert(table, namesAndValues);
  }

  /** Changes a record, from column names and values in turn. Undo puts the old values back. */
  public void update(String table, long recordId, @Nullable Object... namesAndValues) {
    writes.update(table, recordId, namesAndValues);
  }

  /**
   * Changes many records at once. Each change has the id, and a value by the name of each column to
   * set. One that also has a version is made only to that version. Gives the number made.
   */
  public int updateAll(String table, List<Map<String, @Nullable Object>> changes) {
    return writes.updateAll(table, changes);
  }

  /** Counts a record that is voided as the file no longer has it. */
  public void voided() {
    voided++;
  }

  /** Counts a row as already there, and says why it is not added. */
  public void passOver(int line, String sentence) {
    warn(line, sentence);
    unchanged();
  }

  /** Counts a row of the file as new. An {@link Appender} counts its own. */
  public void created() {
    created++;
  }

  public void updated() {
    updated++;
  }

  public void unchanged() {
    unchanged++;
  }

  /** Notes a sentence, which is given once with all the lines that it concerns. */
  public void warn(int line, String sentence) {
    findings.warn(line, sentence);
  }

  /** Notes a sentence that concerns no line. */
  public void note(String sentence) {
    notes.add(sentence);
  }

  /** One of the table's own settings, or empty text. */
  public String parameter(String name) {
    return parameters.getOrDefault(name, "").strip();
  }

  /** The pages put the question; a program finds it among the warnings, with how to answer. */
  public void askLogStart(ImportResult.OpenStart open) {
    if (openStart == null || open.firstEvent().isBefore(openStart.firstEvent())) {
      openStart = open;
    }
    note(open.warning());
  }

  /** As above, for a new type whose readings are distances in no stated unit. */
  void askUsageUnit(ImportResult.OpenUsage open) {
    openUsage = openUsage == null ? open : openUsage;
    note(open.warning());
  }

  /**
   * Whether a row that has a {@link #problem} is left out, so that it matters which one is blamed.
   */
  @API(status = INTERNAL)
  public boolean skipsBadRows() {
    return bad != null;
  }

  /** Whether the file has this column, or the mapping a fixed value for it. */
  @API(status = INTERNAL)
  public boolean has(String column) {
    return rows.columns().contains(column);
  }

  /** Whether any parameter, such as a code's meaning, has a value that passes the test. */
  @API(status = INTERNAL)
  public boolean mentions(Predicate<String> value) {
    return parameters.values().stream().anyMatch(value);
  }

  String header(String column) {
    return rows.header(column);
  }

  /** Notes a fault found after the rows were read. The import is then refused. */
  public void problem(int line, String column, String message) {
    findings.problem(line, column, message);
  }

  /** Notes that studies within this reach turn stale. */
  public void touch(Reach reach) {
    reaches.add(reach);
  }

  @Nullable String headerUnit(String column) {
    return rows.unit(column);
  }

  public long id() {
    return writes.importId();
  }

  /** Whether the transaction is sure to be rolled back. */
  public boolean isDoomed() {
    return dryRun || rows.hasProblems();
  }

  Reaches reaches() {
    return reaches;
  }

  public ImportResult finish() {
    findings.throwIfAny();
    if (bad != null) {
      bad.requireFewerThan(rowsRead, rows);
    }
    flush();
    catalog.types().forEach(type -> type.askIfOpen(this));
    List<String> warnings = new ArrayList<>(rows.warnings());
    warnings.addAll(findings.warnings());
    warnings.addAll(notes);
    warnings.addAll(catalog.news());
    List<ImportResult.LeftOut> leftOut = taken().stream().map(BadRows.Taken::entry).toList();
    if (created + updated + unchanged + leftOut.size() == 0) {
      warnings.add("The file has a header, but no rows to read.");
    }
    return new ImportResult(
        created,
        updated,
        unchanged,
        warnings,
        voided,
        openStart,
        leftOut.size(),
        leftOut,
        openUsage);
  }

  /** Stores the rows that are left out, and notes which of those of earlier files have now come. */
  void keepLeftOut(LeftOutRows store) {
    store.keep(this, table, taken(), mending);
    mending.record(id());
  }

  private List<BadRows.Taken> taken() {
    return bad == null ? List.of() : bad.taken();
  }

  public void flush() {
    catalog.flush();
    appenders.forEach(Appender::flush);
  }
}
