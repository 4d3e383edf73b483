package org.fleetlife.kind.maintenanceadvice;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.ReadOptions;
import org.fleetlife.exchange.table.RowWriter;
import org.fleetlife.exchange.table.Rows;
import org.fleetlife.kind.lifefit.LifeColumns;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.kind.lifefit.table.LifeTable;
import org.fleetlife.model.Require;
import org.fleetlife.study.Dataset;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Field;
import org.jspecify.annotations.Nullable;

/** The rows of maintenance advice as a table: a life fit's, with sites and renewals. */
final class AdviceDataset implements Dataset<MaintenanceAdviceInput> {
  static final String FIELD = "rows";
  private static final int MOST_REPEATED = 1_000_000;
  private static final Double ZERO = 0.0;

  @Override
  public List<Column> columns() {
    return List.of(
        LifeColumns.SERIAL,
        LifeColumns.ENTRY,
        LifeColumns.TIME,
        LifeColumns.STATUS,
        LifeColumns.SITE,
        Column.choice(
                "renewed",
                new TreeMap<>(Map.of("yes", List.of("true", "1"), "no", List.of("false", "0"))))
            .optional(),
        Column.number("earlierUsage").optional(),
        Column.number("usagePerYear").optional(),
        Column.date("startDay").optional(),
        Column.date("endDay").optional(),
        Column.number("eventCost").optional(),
        Column.number("lastCheck").optional(),
        Column.choice("unknownAge", AdviceRow.UnknownAge.values()).optional(),
        Column.text("unitBatch").optional(),
        Column.number("count").optional());
  }

  @Override
  public String hint() {
    return "Each row needs time (the age reached) and status (failed or suspended). Give each"
        + " unit's rows in order, under its serial. A row that goes on after a repair has"
        + " that age as its entry; one that starts from 0 follows a renewal. Optional: site,"
        + " count, and renewed (yes where planned work ended the row).";
  }

  @Override
  public String field() {
    return FIELD;
  }

  @Override
  public boolean hasRows(MaintenanceAdviceInput input) {
    return input.rows() != null && !input.rows().isEmpty();
  }

  @Override
  public MaintenanceAdviceInput withRows(MaintenanceAdviceInput input, Rows rows) {
    List<AdviceRow> read = new ArrayList<>();
    // A million rows fit in memory only if they share what they repeat.
    Map<String, String> names = new HashMap<>();
    Map<LocalDate, LocalDate> days = new HashMap<>();
    rows.forEach(
        row -> {
          String renewed = row.text("renewed");
          String unknownAge = row.text("unknownAge");
          AdviceRow before = read.isEmpty() ? null : read.get(read.size() - 1);
          double count = requireNonNullElse(row.number("count"), 1.0);
          Require.that(
              count >= 1
                  && count == Math.rint(count)
                  && (count == 1 || read.size() + count <= MOST_REPEATED),
              "count",
              "Must be a whole number from 1, and the counts must add up to at most 1,000,000.");
          read.addAll(
              Collections.nCopies(
                  (int) count,
                  new AdviceRow(
                          names.computeIfAbsent(row.text("serial"), first -> first),
                          shared(row.number("entry"), before == null ? null : before.time()),
                          row.requiredNumber("time"),
                          Coded.parse(Observation.Status.class, row.requiredText("status")),
                          names.computeIfAbsent(row.text("site"), first -> first),
                          renewed == null ? null : renewed.equals("yes"),
                          shared(
                              row.number("earlierUsage"),
                              before == null ? null : before.earlierUsage()),
                          row.number("usagePerYear"),
                          days.computeIfAbsent(row.date("startDay"), first -> first),
                          days.computeIfAbsent(row.date("endDay"), first -> first),
                          row.number("eventCost"),
                          row.number("lastCheck"),
                          unknownAge == null
                              ? null
                              : Coded.parse(AdviceRow.UnknownAge.class, unknownAge),
                          names.computeIfAbsent(row.text("unitBatch"), first -> first))
                      .checked()));
        });
    return input.with(read, input.recorded());
  }

  @Override
  public MaintenanceAdviceInput withoutRows(MaintenanceAdviceInput input) {
    return input.with(null, input.recorded());
  }

  @Override
  public void write(MaintenanceAdviceInput input, RowWriter out) {
    out.row(
        "serial",
        "entry",
        "time",
        "status",
        "site",
        "renewed",
        "earlierUsage",
        "usagePerYear",
        "startDay",
        "endDay",
        "eventCost",
        "lastCheck",
        "unknownAge",
        "unitBatch");
    for (AdviceRow row : requireNonNullElse(input.rows(), List.<AdviceRow>of())) {
      Boolean renewed = row.renewed();
      out.row(
          row.serial(),
          row.entry(),
          row.time(),
          row.failed() ? "failed" : "suspended",
          row.site(),
          renewed == null ? null : renewed ? "yes" : "no",
          row.earlierUsage(),
          row.usagePerYear(),
          row.startDay(),
          row.endDay(),
          row.eventCost(),
          row.lastCheck(),
          row.unknownAge(),
          row.unitBatch());
    }
  }

  @Override
  public List<Column> fileColumns() {
    return LifeTable.columns(columns());
  }

  @Override
  public Map<String, String> columnHints() {
    return LifeTable.HINTS;
  }

  @Override
  public List<Field> settings() {
    return LifeTable.SETTINGS;
  }

  @Override
  public Rows understood(Rows file, ReadOptions options, boolean asks) {
    return new LifeTable(file, options, asks);
  }

  private static @Nullable Double shared(@Nullable Double value, @Nullable Double before) {
    if (ZERO.equals(value)) {
      return ZERO;
    }
    return Objects.equals(value, before) ? before : value;
  }
}
