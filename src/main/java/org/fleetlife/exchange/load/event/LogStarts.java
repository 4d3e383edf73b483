package org.fleetlife.exchange.load.event;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fleetlife.exchange.cell.DateText;
import org.fleetlife.exchange.load.Batch;
import org.fleetlife.exchange.load.ImportResult;
import org.fleetlife.exchange.load.KnownType;
import org.fleetlife.exchange.load.KnownUnit;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.fleet.Unit;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.LogStart;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** Records where the log of each unit starts, and asks where a file seems to start in mid-life. */
public final class LogStarts {
  /** The answer to that question: {@link #FROM_NEW}, or the day from which the log is complete. */
  public static final String PARAMETER = "logStart";

  public static final String FROM_NEW = "new";

  /** The question looks at no more of a type's events, so that it costs a large file little. */
  private static final int EVENTS_SAMPLED = 100_000;

  private final Batch batch;
  private final boolean fromNew;
  private final @Nullable LocalDate answer;
  private final Map<Long, Map<String, @Nullable Object>> stated = new HashMap<>();
  private final Map<KnownType, Sample> types = new LinkedHashMap<>();

  /** Some of the logs of a type's units, as they will be after the import. */
  private static final class Sample {
    private final List<UnitLog> logs = new ArrayList<>();
    private int events;
  }

  LogStarts(Batch batch) {
    this.batch = batch;
    String given = batch.parameter(PARAMETER);
    fromNew = given.equals(FROM_NEW);
    answer = DateText.iso(given);
    new Checks()
        .that(
            given.isEmpty() || fromNew || answer != null,
            PARAMETER,
            "Must be new, or a date such as 2020-01-01.")
        .past(PARAMETER, answer)
        .done();
  }

  /** The unit with the row's {@code records_from}, unless it has a date already. */
  KnownUnit take(Row row, KnownUnit unit) {
    types.computeIfAbsent(unit.type(), type -> new Sample());
    LocalDate given = row.date("records_from");
    if (given == null || given.equals(unit.recordsFrom())) {
      return unit;
    }
    Unit.checkValues(unit.serial(), unit.type().name(), null, null, given).done();
    if (unit.recordsFrom() != null) {
      batch.warn(
          row.line(),
          "The records_from differs from the unit's, which is kept. To change it, correct the"
              + " unit.");
      return unit;
    }
    state(unit, "records_from", given);
    KnownUnit started = unit.recordedFrom(given);
    batch.catalog().remember(started);
    return started;
  }

  /** Takes the log of a unit that the file adds to. */
  void see(KnownUnit unit, UnitLog log) {
    Sample sample = types.computeIfAbsent(unit.type(), type -> new Sample());
    if (sample.events < EVENTS_SAMPLED) {
      sample.logs.add(log);
      sample.events += log.events().size();
    }
  }

  /**
   * An answer holds for every unit of the file's types that states no start, since one that never
   * failed was watched for just as long.
   */
  void finish() {
    if (fromNew || answer != null) {
      for (KnownUnit unit : batch.catalog().units()) {
        if (types.containsKey(unit.type())
            && unit.meterAtStart() == null
            && unit.recordsFrom() == null) {
          state(
              unit,
              answer == null ? "meter_at_start" : "records_from",
              answer == null ? 0 : answer);
        }
      }
    } else {
      types.forEach(this::ask);
    }
    if (!stated.isEmpty()) {
      batch.updateAll("unit", List.copyOf(stated.values()));
      batch.note(
          "The start of the log is recorded on " + Numbers.count(stated.size(), "unit") + ".");
    }
  }

  private void state(KnownUnit unit, String column, Object value) {
    stated.put(unit.id(), Map.of("id", unit.id(), column, value));
    batch.touch(unit.reach(null, null));
  }

  /** Where other units of the type have earlier events, these units do not show the log's start. */
  private void ask(KnownType type, Sample sample) {
    LogStart start = sample.logs.isEmpty() ? null : FleetLog.startOf(sample.logs);
    if (start == null
        || batch
                .sql()
                .number(
                    "select 1 from event e join unit u on u.id = e.unit_id where u.type_id = ? and"
                        + " e.date < ? and e.void_reason is null and u.void_reason is null and"
                        + " e.import_id is distinct from ? limit 1",
                    type.id(),
                    start.date(),
                    batch.id())
            > 0) {
      return;
    }
    String grounds =
        "The log of %s seems to start in mid-life: %s of its units' usage lies before its first event, on %s."
            .formatted(
                Texts.quoted(type.name()), Numbers.percent(start.unloggedShare()), start.date());
    batch.askLogStart(new ImportResult.OpenStart(start.date(), grounds));
  }
}
