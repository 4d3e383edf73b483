package org.fleetlife.exchange.load.runin;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.fleetlife.exchange.load.Batch;
import org.fleetlife.exchange.load.KnownUnit;
import org.fleetlife.exchange.load.RowKeys;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.model.Require;
import org.fleetlife.runin.RunStatus;

/**
 * Finds or creates the runs that a file names by unit, start and kind of repair. A file may carry
 * an open run further, as a technician would, but overrules neither a closed run nor a correction.
 */
final class ImportedRuns {
  private final Batch batch;
  private final Map<Key, Seen> seen = new LinkedHashMap<>();
  private final List<Seen> toOpen = new ArrayList<>();

  /** What a row did to its run. Only a run's first row creates or advances it. */
  enum Effect {
    CREATED,
    ADVANCED,
    NONE,
    /** An earlier import brought the run, and it has been voided. */
    VOIDED
  }

  /** A row's run, as it is now stored. */
  record Match(long id, double hours, Reach reach, Effect effect) {
    long typeId() {
      return requireNonNull(reach.typeId());
    }

    private Match with(double newHours, Effect newEffect) {
      return new Match(id, newHours, reach, newEffect);
    }
  }

  private record Key(long unitId, LocalDate start, String repairKind) {}

  private record State(double hours, boolean closed) {}

  private record Seen(int line, long unitId, State given, Match match) {}

  private record Stored(Match match, boolean closed, boolean corrected) {}

  ImportedRuns(Batch batch) {
    this.batch = batch;
  }

  /** Whether the row's run came in under a unit that had its serial before. */
  boolean cameUnderEarlierUnit(Row row) {
    String repairKind = row.requiredText("repair_kind").toLowerCase(Locale.ROOT);
    return batch.catalog().earlierUnits(row.requiredText("serial")).stream()
        .map(earlier -> RowKeys.hash(new Object[] {earlier.id(), row.date("start"), repairKind}))
        .anyMatch(key -> batch.sql().number("select 1 from run_in where import_key = ?", key) > 0);
  }

  Match of(Row row) {
    KnownUnit unit = batch.catalog().unit(row);
    String repairKind = row.requiredText("repair_kind");
    Key key =
        new Key(
            unit.id(),
            Require.given("start", row.date("start")),
            repairKind.toLowerCase(Locale.ROOT));
    State given =
        new State(row.requiredNumber("hours"), !RunStatus.OPEN.code().equals(row.text("status")));
    Seen earlier = seen.get(key);
    if (earlier != null) {
      Require.that(
          earlier.given().equals(given),
          earlier.given().closed() == given.closed() ? "hours" : "status",
          "Differs from line "
              + earlier.line()
              + ", which is of the same run. Every row of a run gives its total hours and its"
              + " status.");
      Match match = earlier.match();
      return match.effect() == Effect.VOIDED ? match : match.with(match.hours(), Effect.NONE);
    }
    long hash = RowKeys.hash(new Object[] {key.unitId(), key.start(), key.repairKind()});
    Match match =
        find(key, repairKind, hash)
            .map(stored -> meet(row.line(), stored, given))
            .orElseGet(() -> create(unit, key.start(), repairKind, given, hash));
    Seen first = new Seen(row.line(), unit.id(), given, match);
    seen.put(key, first);
    if (match.effect() == Effect.CREATED && !given.closed()) {
      toOpen.add(first);
    }
    return match;
  }

  int firstLine() {
    return seen.values().iterator().next().line();
  }

  /** New runs go in closed and are opened last, since a later row may close the unit's open run. */
  void openThoseStillGoing() {
    for (Seen run : toOpen) {
      int opened =
          batch
              .sql()
              .update(
                  "update run_in set closed = false where id = ? and not exists (select 1 from"
                      + " run_in where unit_id = ? and not closed and void_reason is null)",
                  run.match().id(),
                  run.unitId());
      if (opened == 0) {
        batch.problem(
            run.line(), "status", "This unit has another open run-in. Close one of them.");
      }
    }
  }

  /** The current run of this name, or else the one that an earlier file brought under it. */
  private Optional<Stored> find(Key key, String repairKind, long hash) {
    return batch
        .sql()
        .first(
            """
            select r.id, r.hours, r.closed, r.void_reason is not null, u.type_id, coalesce(u.site_id, ?), r.start,
              exists (select 1 from audit_entry where subject_type = 'run-in' and subject_id = r.id and action = 'corrected')
            from run_in r join unit u on u.id = r.unit_id
            where r.import_key = ?
              or (r.void_reason is null and r.unit_id = ? and r.start = ? and lower(r.repair_kind) = lower(?))
            order by r.void_reason is not null, r.import_key = ? nulls first limit 1 for no key update of r
            """,
            row -> {
              Reach reach =
                  new Reach(
                      RecordTopic.RUN_INS,
                      row.getLong(5),
                      row.getLong(6),
                      row.getObject(7, LocalDate.class));
              Effect effect = row.getBoolean(4) ? Effect.VOIDED : Effect.NONE;
              return new Stored(
                  new Match(row.getLong(1), row.getDouble(2), reach, effect),
                  row.getBoolean(3),
                  row.getBoolean(8));
            },
            Reach.NO_SITE,
            hash,
            key.unitId(),
            key.start(),
            repairKind,
            hash);
  }

  private Match meet(int line, Stored stored, State given) {
    Match match = stored.match();
    if (match.effect() == Effect.VOIDED
        || given.equals(new State(match.hours(), stored.closed()))) {
      return match;
    }
    if (stored.closed() || stored.corrected() || given.hours() < match.hours()) {
      batch.warn(
          line,
          "The hours or the status differ from the recorded run's, which are kept. To change them,"
              + " use the run-in's page.");
      return match;
    }
    batch.update("run_in", match.id(), "hours", given.hours(), "closed", given.closed());
    batch.touch(match.reach());
    return match.with(given.hours(), Effect.ADVANCED);
  }

  private Match create(KnownUnit unit, LocalDate start, String repairKind, State given, long hash) {
    long id =
        batch.insert(
            "run_in",
            "unit_id",
            unit.id(),
            "repair_kind",
            repairKind,
            "start",
            start,
            "hours",
            given.hours(),
            "closed",
            true,
            "import_key",
            hash);
    Reach reach = unit.reach(RecordTopic.RUN_INS, start);
    batch.touch(reach);
    return new Match(id, given.hours(), reach, Effect.CREATED);
  }
}
