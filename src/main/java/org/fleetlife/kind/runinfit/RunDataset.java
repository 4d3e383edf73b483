package org.fleetlife.kind.runinfit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.ReadOptions;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.exchange.table.RowWriter;
import org.fleetlife.exchange.table.Rows;
import org.fleetlife.kind.runinfit.RunInFitInput.Count;
import org.fleetlife.kind.runinfit.RunInFitInput.Run;
import org.fleetlife.model.Require;
import org.fleetlife.study.Dataset;
import org.jspecify.annotations.Nullable;

/** Runs as a table with a row per failure, or counts with a row per bin. */
final class RunDataset implements Dataset<RunInFitInput> {
  private record RunKey(@Nullable String run, @Nullable String serial) {}

  @Override
  public List<Column> columns() {
    return Stream.of(
            Column.text("run", "run id", "run no"),
            Column.text("serial"),
            Column.number("duration", "hours run", "run length").with(Column.Trait.HOURS),
            Column.number("time", "hour", "failure hour", "failure time").with(Column.Trait.HOURS),
            Column.number("from").with(Column.Trait.HOURS),
            Column.number("to").with(Column.Trait.HOURS),
            Column.number("units"),
            Column.number("failures"))
        .map(Column::optional)
        .toList();
  }

  @Override
  public String hint() {
    return "One row per failure, with run (or serial), duration and time in hours; a run with no"
        + " failure has one row with no time. Or one row per bin, with from, to, units and"
        + " failures. Or a burn-in's counts: time, status (failed or suspended) and count.";
  }

  @Override
  public String field() {
    return "runs";
  }

  @Override
  public boolean hasRows(RunInFitInput input) {
    return !input.runList().isEmpty() || !input.binList().isEmpty();
  }

  @Override
  public RunInFitInput withRows(RunInFitInput input, Rows rows) {
    List<String> columns = rows.columns();
    if (columns.containsAll(List.of("duration", "time"))
        && (columns.contains("run") || columns.contains("serial"))) {
      return new RunInFitInput(runs(rows), null, input.confidence());
    }
    Require.that(
        columns.containsAll(List.of("from", "to", "units", "failures")),
        field(),
        "The table needs the columns run (or serial), duration and time; or from, to, units and"
            + " failures; or time and status. Other headers can be mapped.");
    List<Count> counts = new ArrayList<>();
    rows.forEach(
        row -> {
          Count count =
              new Count(
                  row.number("from"),
                  row.number("to"),
                  row.number("units"),
                  row.number("failures"));
          RunChecks.bin("", count);
          counts.add(count);
        });
    return new RunInFitInput(null, counts, input.confidence());
  }

  @Override
  public RunInFitInput withoutRows(RunInFitInput input) {
    return new RunInFitInput(null, null, input.confidence());
  }

  /**
   * Rows that the table cannot hold are refused here, or they would read back as something else.
   */
  @Override
  public void write(RunInFitInput input, RowWriter out) {
    RunChecks.toData(input);
    if (input.runList().isEmpty()) {
      out.row("from", "to", "units", "failures");
      input.binList().forEach(bin -> out.row(bin.from(), bin.to(), bin.units(), bin.failures()));
      return;
    }
    out.row("run", "serial", "duration", "time");
    int number = 0;
    for (Run run : input.runList()) {
      number++;
      if (run.times().isEmpty()) {
        out.row(number, run.serial(), run.duration(), null);
      }
      for (Double time : run.times()) {
        out.row(number, run.serial(), run.duration(), time);
      }
    }
  }

  private static List<Run> runs(Rows rows) {
    Map<RunKey, Run> runs = new LinkedHashMap<>();
    rows.forEach(row -> add(row, runs));
    return List.copyOf(runs.values());
  }

  private static void add(Row row, Map<RunKey, Run> runs) {
    RunKey key = new RunKey(row.text("run"), row.text("serial"));
    Require.that(
        key.run() != null || key.serial() != null,
        "run",
        "Name the run, or the unit's serial, in every row.");
    double duration = RunChecks.duration("duration", row.number("duration"));
    Run run =
        runs.computeIfAbsent(key, first -> new Run(first.serial(), duration, new ArrayList<>()));
    Require.that(
        Objects.equals(run.duration(), duration),
        "duration",
        "An earlier row gives this run another duration. If the unit ran twice, tell the runs apart"
            + " in a run column.");
    if (row.number("time") != null) {
      run.times().add(RunChecks.failure("time", row.number("time"), duration));
    }
  }

  @Override
  public List<Column> fileColumns() {
    return Stream.concat(columns().stream(), BurnIn.COLUMNS.stream()).toList();
  }

  @Override
  public Map<String, String> columnHints() {
    return Map.of(
        "duration", "With a run or a serial, and time: one row for each failure",
        "from", "With to, units and failures: one row for each stretch of hours",
        "status", "With time, and perhaps count: a burn-in, which a failed unit leaves");
  }

  @Override
  public Rows understood(Rows file, ReadOptions options, boolean asks) {
    return file.columns().containsAll(List.of("time", "status")) ? new BurnIn(file) : file;
  }
}
