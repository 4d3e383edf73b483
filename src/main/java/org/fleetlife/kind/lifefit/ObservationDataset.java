package org.fleetlife.kind.lifefit;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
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

  /** The last columns, each of which is written only where some row has a value for it. */
  private static final List<Function<Observation, @Nullable String>> LABELS =
      List.of(Observation::site, Observation::mode, Observation::group);

  private static final Double FROM_NEW = 0.0;
  private static final Double ONE = 1.0;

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
        + " do). Include the units that have not failed. Optional: count, serial, site, mode"
        + " (of a failure), group (to compare), entry (the age at which the watch began) and"
        + " lastGood (for a failure found at an inspection). In place of time, give the"
        + " dates installed and removed, or lower and upper bounds.";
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
          read.add(
              Observations.checked(
                  new Observation(
                      shared(row.text("serial"), names),
                      row.number("entry"),
                      row.requiredNumber("time"),
                      row.requiredText("status").equals("failed")
                          ? Observation.Status.FAILED
                          : Observation.Status.SUSPENDED,
                      row.number("count"),
                      row.number("lastGood"),
                      shared(row.text("site"), names),
                      shared(row.text("mode"), names),
                      shared(row.text("group"), names))));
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
    int plain = columns().size() - LABELS.size();
    int[] used = usedLabels(rows);
    out.row(
        IntStream.concat(IntStream.range(0, plain), Arrays.stream(used).map(label -> plain + label))
            .mapToObj(column -> columns().get(column).name())
            .toArray());
    for (int i = 0; i < Math.min(most, rows.size()); i++) {
      out.row(cells(Observations.checked(Require.given(field(), rows.get(i))), plain, used));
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

  private static @Nullable Object[] cells(Observation row, int plain, int[] labels) {
    @Nullable Object[] cells = new Object[plain + labels.length];
    cells[0] = row.serial();
    cells[1] = requireNonNullElse(row.entry(), FROM_NEW);
    cells[2] = row.time();
    cells[3] = row.status() == Observation.Status.FAILED ? "failed" : "suspended";
    cells[4] = requireNonNullElse(row.count(), ONE);
    cells[5] = row.lastGood();
    for (int i = 0; i < labels.length; i++) {
      cells[plain + i] = LABELS.get(labels[i]).apply(row);
    }
    return cells;
  }

  private static int[] usedLabels(List<Observation> rows) {
    boolean[] used = new boolean[LABELS.size()];
    // That view may have a million rows, and none of them has a mode or a group.
    boolean sitesOnly = rows instanceof LifeFitRecords.AsObservations;
    for (int i = 0; i < rows.size() && !(sitesOnly && used[0]); i++) {
      Observation row = rows.get(i);
      if (row != null) {
        used[0] |= row.site() != null;
        used[1] |= row.mode() != null;
        used[2] |= row.group() != null;
      }
    }
    return IntStream.range(0, used.length).filter(label -> used[label]).toArray();
  }

  /** Names repeat, so each is kept once. */
  private static @Nullable String shared(@Nullable String name, Map<String, String> names) {
    return name == null ? null : names.computeIfAbsent(name, first -> first);
  }
}
