package org.fleetlife.kind.trend;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.exchange.table.RowWriter;
import org.fleetlife.exchange.table.Rows;
import org.fleetlife.kind.lifefit.LifeColumns;
import org.fleetlife.model.Require;
import org.fleetlife.model.life.trend.Watch;
import org.fleetlife.study.Dataset;
import org.jspecify.annotations.Nullable;

/** Runs as a log: one row for each start, failure and end. */
@API(status = INTERNAL)
public final class RunLogDataset<I> implements Dataset<I> {
  private static final String START = "start";
  private static final String FAILURE = "failure";
  private static final String END = "end";

  private final Function<I, @Nullable List<TrendInput.Run>> getter;
  private final BiFunction<I, @Nullable List<TrendInput.Run>, I> setter;
  private final String hint;

  /** For any input that holds runs. */
  public RunLogDataset(
      Function<I, @Nullable List<TrendInput.Run>> getter,
      BiFunction<I, @Nullable List<TrendInput.Run>, I> setter,
      String hint) {
    this.getter = getter;
    this.setter = setter;
    this.hint = hint;
  }

  @Override
  public List<Column> columns() {
    Map<String, List<String>> events = new TreeMap<>();
    events.put(START, List.of("entry", "початок", "начало"));
    events.put(FAILURE, List.of("1"));
    events.put(
        END, List.of("s", "0", "suspended", "кінець", "призупинено", "конец", "приостановлено"));
    return List.of(
        LifeColumns.SERIAL,
        LifeColumns.TIME,
        Column.choice("event", events, "status", "стан", "статус"),
        Column.text("component").optional(),
        Column.text("failure_mode").optional(),
        Column.number("downtime_hours").optional(),
        Column.number("cost").optional());
  }

  @Override
  public String hint() {
    return hint;
  }

  @Override
  public String field() {
    return Runs.FIELD;
  }

  @Override
  public boolean hasRows(I input) {
    List<TrendInput.Run> runs = getter.apply(input);
    return runs != null && !runs.isEmpty();
  }

  @Override
  public I withRows(I input, Rows rows) {
    List<RunDraft> drafts = new ArrayList<>();
    Map<String, RunDraft> current = new HashMap<>();
    Map<String, String> names = new HashMap<>();
    rows.forEach(
        row -> {
          String serial = requireNonNullElse(row.text("serial"), "Unit 1");
          String event = row.requiredText("event");
          double age = Require.amount("time", row.requiredNumber("time"));
          RunDraft run = current.get(serial);
          if (run == null || (event.equals(START) && run.started())) {
            run = new RunDraft(serial);
            current.put(serial, run);
            drafts.add(run);
          }
          switch (event) {
            case START -> run.start(age);
            case FAILURE -> run.fail(age, detail(row, names));
            default -> {
              Require.that(
                  !run.ended(),
                  "event",
                  "This unit already has an end. Begin each of its runs with a start row.");
              run.end(age);
            }
          }
        });
    return setter.apply(input, drafts.stream().map(RunDraft::build).toList());
  }

  @Override
  public I withoutRows(I input) {
    return setter.apply(input, null);
  }

  @Override
  public void write(I input, RowWriter out) {
    List<Watch> watches = Runs.watches(getter.apply(input));
    out.row(columns().stream().map(Column::name).toArray());
    for (int i = 0; i < watches.size(); i++) {
      Watch watch = watches.get(i);
      TrendInput.Run run = requireNonNull(getter.apply(input)).get(i);
      out.row(watch.unit(), watch.entry(), START, null, null, null, null);
      for (int j = 0; j < watch.failures(); j++) {
        TrendInput.FailureDetail detail =
            run.details() == null ? TrendInput.FailureDetail.NONE : run.details().get(j);
        out.row(
            watch.unit(),
            Runs.failures(run).get(j),
            FAILURE,
            detail.component(),
            detail.mode(),
            detail.downtime(),
            detail.cost());
      }
      out.row(watch.unit(), watch.end(), END, null, null, null, null);
    }
  }

  /** Names repeat, so each is kept once. */
  private static TrendInput.FailureDetail detail(Row row, Map<String, String> names) {
    TrendInput.FailureDetail detail =
        new TrendInput.FailureDetail(
            names.computeIfAbsent(row.text("component"), name -> name),
            names.computeIfAbsent(row.text("failure_mode"), name -> name),
            row.number("downtime_hours"),
            row.decimal("cost"));
    Runs.check("", detail);
    return detail;
  }
}
