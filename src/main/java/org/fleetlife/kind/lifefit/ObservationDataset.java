package org.fleetlife.kind.lifefit;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.ReadOptions;
import org.fleetlife.exchange.table.RowWriter;
import org.fleetlife.exchange.table.Rows;
import org.fleetlife.kind.lifefit.table.LifeTable;
import org.fleetlife.kind.lifefit.table.RepeatedSerials;
import org.fleetlife.model.Require;
import org.fleetlife.study.Dataset;
import org.fleetlife.web.Field;
import org.jspecify.annotations.Nullable;

/** The table of observations, for any kind whose input holds them. */
public final class ObservationDataset<I> implements Dataset<I> {
  /** Reads an input's rows. */
  public interface Getter<I> {
    @Nullable List<Observation> rows(I input);
  }

  /** Copies an input with other rows, or with none. */
  public interface Setter<I> {
    I with(I input, @Nullable List<Observation> rows);
  }

  private final Getter<I> getter;
  private final Setter<I> setter;

  private final @Nullable String timeUnitField;

  public ObservationDataset(Getter<I> getter, Setter<I> setter) {
    this(getter, setter, null);
  }

  /** For an input that names the unit of its times in a field of its own. */
  public ObservationDataset(Getter<I> getter, Setter<I> setter, @Nullable String timeUnitField) {
    this.timeUnitField = timeUnitField;
    this.getter = getter;
    this.setter = setter;
  }

  @Override
  public List<Column> columns() {
    return LifeColumns.all();
  }

  @Override
  public String hint() {
    return "Each row needs time (the age reached) and status (failed or suspended; F/S and 1/0 also"
        + " do). Include the units that have not failed. Optional: count, serial, site,"
        + " entry (the age at which the watch began) and lastGood (for a failure found at an"
        + " inspection). In place of time, give the dates installed and removed, or lower"
        + " and upper bounds.";
  }

  @Override
  public String field() {
    return Observations.FIELD;
  }

  @Override
  public boolean hasRows(I input) {
    List<Observation> rows = getter.rows(input);
    return rows != null && !rows.isEmpty();
  }

  @Override
  public I withRows(I input, Rows rows) {
    List<Observation> read = new ArrayList<>();
    Map<String, String> names = new HashMap<>();
    rows.forEach(
        row -> {
          String serial = row.text("serial");
          String site = row.text("site");
          read.add(
              Observations.checked(
                  new Observation(
                      serial == null ? null : names.computeIfAbsent(serial, first -> first),
                      row.number("entry"),
                      row.requiredNumber("time"),
                      row.requiredText("status").equals("failed")
                          ? Observation.Status.FAILED
                          : Observation.Status.SUSPENDED,
                      row.number("count"),
                      row.number("lastGood"),
                      site == null ? null : names.computeIfAbsent(site, first -> first))));
        });
    return setter.with(input, read);
  }

  @Override
  public I withoutRows(I input) {
    return setter.with(input, null);
  }

  @Override
  public void write(I input, RowWriter out) {
    writeTop(input, Integer.MAX_VALUE, out);
  }

  @Override
  public long writeTop(I input, int most, RowWriter out) {
    List<Observation> rows = requireNonNullElse(getter.rows(input), List.of());
    // The site comes last, and only where some row has one.
    boolean sited = rows.stream().anyMatch(row -> row != null && row.site() != null);
    int width = columns().size() - (sited ? 0 : 1);
    out.row(columns().stream().limit(width).map(Column::name).toArray());
    Double fromNew = 0.0;
    Double one = 1.0;
    for (Observation row : rows.subList(0, Math.min(most, rows.size()))) {
      Observation checked = Observations.checked(Require.given(field(), row));
      @Nullable Object[] cells = {
        checked.serial(),
        requireNonNullElse(checked.entry(), fromNew),
        checked.time(),
        checked.status() == Observation.Status.FAILED ? "failed" : "suspended",
        requireNonNullElse(checked.count(), one),
        checked.lastGood(),
        checked.site()
      };
      out.row(sited ? cells : Arrays.copyOf(cells, width));
    }
    return rows.size();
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

  @Override
  public Optional<String> timeUnitField() {
    return Optional.ofNullable(timeUnitField);
  }

  @Override
  public List<String> doubts(I input) {
    RepeatedSerials watch = new RepeatedSerials();
    requireNonNullElse(getter.rows(input), List.<Observation>of()).stream()
        .filter(Objects::nonNull)
        .forEach(row -> watch.see(row.serial(), row.entry(), row.time(), row.count()));
    return watch.warnings();
  }
}
