package org.fleetlife.exchange.load;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.fleetlife.exchange.cell.Measures;
import org.fleetlife.exchange.table.Findings;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.exchange.table.Rows;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.sql.Sql;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** One import under way: its rows, the means to store them so that undo works, and its counts. */
public final class Batch {
  private static final Map<UsageUnit, String> USAGE_SIGNS =
      Arrays.stream(UsageUnit.values())
          .collect(
              Collectors.toMap(
                  usage -> usage, usage -> String.valueOf(Measures.unit(usage.code()))));

  private final long id;
  private final Sql sql;
  private final Rows rows;
  private final Consumer<Row> observer;
  private final boolean dryRun;
  private final Catalog catalog;
  private final Findings findings = new Findings();
  private final Reaches reaches = new Reaches();
  private final List<Appender> appenders = new ArrayList<>();
  private long created;
  private long updated;
  private long unchanged;

  Batch(long id, Sql sql, Rows rows, Consumer<Row> observer, boolean dryRun) {
    this.id = id;
    this.sql = sql;
    this.rows = rows;
    this.observer = observer;
    this.dryRun = dryRun;
    catalog = new Catalog(new Writes(sql, id), reaches);
  }

  /**
   * Hands over each sound row; call it once. A {@code Refusal} from the action is noted against the
   * row's line, and all are thrown at the end. Else everything appended is stored when it returns.
   */
  void forEach(Consumer<Row> action) {
    rows.forEach(observer.andThen(action));
    flush();
  }

  /** The fleet's types, sites, components and units, by name. */
  Catalog catalog() {
    return catalog;
  }

  /** For queries; write through this batch. */
  Sql sql() {
    return sql;
  }

  /**
   * The way to add rows that have no name of their own, such as events.
   *
   * @param table it also needs a column {@code import_key bigint}
   * @param columns the first is the indexed id of what the rows belong to, and is never null
   */
  Appender appender(String table, String... columns) {
    Appender appender = new Appender(this, table, List.of(columns));
    appenders.add(appender);
    return appender;
  }

  /** Adds one record, from column names and values in turn, and gives its id. */
  long insert(String table, @Nullable Object... namesAndValues) {
    return new Writes(sql, id).insert(table, namesAndValues);
  }

  /** Changes a record, from column names and values in turn. Undo puts the old values back. */
  void update(String table, long recordId, @Nullable Object... namesAndValues) {
    new Writes(sql, id).update(table, recordId, namesAndValues);
  }

  /** Counts a row of the file as new. An {@link Appender} counts its own. */
  void created() {
    created++;
  }

  void updated() {
    updated++;
  }

  void unchanged() {
    unchanged++;
  }

  /** Notes a sentence, which is given once with all the lines that it concerns. */
  void warn(int line, String sentence) {
    findings.warn(line, sentence);
  }

  /** Notes a fault found after the rows were read. The import is then refused. */
  void problem(int line, String column, String message) {
    findings.problem(line, column, message);
  }

  /** Notes that studies within this reach turn stale. */
  void touch(Reach reach) {
    reaches.add(reach);
  }

  /**
   * Warns where a column's header names another unit than the type counts in. Nothing is converted.
   */
  void checkUsageUnit(Row row, String column, Catalog.KnownType type) {
    String unit = rows.unit(column);
    if (unit != null
        && row.decimal(column) != null
        && !unit.equals(USAGE_SIGNS.get(type.usageUnit()))) {
      warn(
          row.line(),
          "The header of "
              + column
              + " says "
              + unit
              + ", but "
              + Texts.quoted(type.name())
              + " counts "
              + type.usageUnit().code()
              + ". The readings are taken as "
              + type.usageUnit().code()
              + ".");
    }
  }

  long id() {
    return id;
  }

  /** Whether the transaction is sure to be rolled back. */
  boolean isDoomed() {
    return dryRun || rows.hasProblems();
  }

  Reaches reaches() {
    return reaches;
  }

  ImportResult finish() {
    findings.throwIfAny();
    flush();
    List<String> warnings = new ArrayList<>(rows.warnings());
    warnings.addAll(findings.warnings());
    warnings.addAll(catalog.news());
    if (created + updated + unchanged == 0) {
      warnings.add("The file has a header, but no rows.");
    }
    return new ImportResult(created, updated, unchanged, warnings);
  }

  private void flush() {
    catalog.flush();
    appenders.forEach(Appender::flush);
  }
}
