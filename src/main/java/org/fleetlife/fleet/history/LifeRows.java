package org.fleetlife.fleet.history;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.report.Numbers;

/**
 * The rows that a life fit needs, from the timelines of a type's units.
 *
 * @param notes sentences on the data used and left out
 * @param warnings what may make the rows mislead
 */
public record LifeRows(List<LifeRow> rows, List<String> notes, List<String> warnings) {
  /** Takes rows as they are cut, unit by unit. */
  public interface Sink {
    /** The age is unknown before a late unit's first renewal on record. */
    void add(LifeRow row, boolean ageUnknown);

    /**
     * For a sink that wants to know more of a row.
     *
     * @param firstLife whether it lies before the unit's first renewal on record
     * @param eventId of the event that ended it; 0 where the watch did
     */
    default void add(LifeRow row, boolean ageUnknown, boolean firstLife, long eventId) {
      add(row, ageUnknown);
    }
  }

  /** What became clear once every row had been cut. */
  public record Verdict(boolean keepsUnknownAges, List<String> notes, List<String> warnings) {}

  /**
   * Rows for the scope's component, or for the whole unit.
   *
   * @throws Refusal where a unit's ages cannot be trusted
   */
  public static LifeRows of(List<UnitLog> units, RecordScope scope) {
    return of(FleetLog.of(units, scope));
  }

  public static LifeRows of(FleetLog log) {
    return of(log, timeline -> {});
  }

  /** Shows each timeline on the way, so that no caller has to work them out again. */
  public static LifeRows of(FleetLog log, Consumer<Timeline> each) {
    PackedRows rows =
        new PackedRows(
            (int) log.eventCount()
                + log.units().stream().mapToInt(unit -> 1 + unit.departures().size()).sum());
    Verdict verdict = cut(log, each, rows::append);
    if (!verdict.keepsUnknownAges()) {
      rows.dropUnknownAges();
    }
    return new LifeRows(rows, verdict.notes(), verdict.warnings());
  }

  /** The same rows, for a caller that cannot hold them all. */
  public static Verdict cut(FleetLog log, Consumer<Timeline> each, Sink sink) {
    return cut(log, each, new RowCutter(log, sink, null));
  }

  /** Every stretch of the watch with its dates, whether or not its age is known. */
  @API(status = INTERNAL)
  public static Verdict dated(FleetLog log, Consumer<Timeline> each, Consumer<DatedRow> rows) {
    return cut(log, each, new RowCutter(log, (row, ageUnknown) -> {}, rows));
  }

  private static Verdict cut(FleetLog log, Consumer<Timeline> each, RowCutter cutter) {
    HistoryFindings findings = new HistoryFindings(log);
    for (UnitLog unit : log.units()) {
      Timeline timeline = findings.timeline(unit);
      cutter.cut(timeline);
      each.accept(timeline);
    }
    findings.refuseUnsound();
    boolean keepsUnknownAges =
        !cutter.anyRenewal
            || findings.keepsUnknownAges(
                cutter.unknownRows, cutter.unknownFailures, cutter.knownFailures);
    List<String> warnings = new ArrayList<>(findings.warnings());
    if (!cutter.deadOnArrival.isEmpty()) {
      warnings.add(
          "Left out as dead on arrival: "
              + Numbers.count(cutter.deadOnArrival.size(), "failure")
              + " at age 0 ("
              + HistoryFindings.ofUnits(cutter.deadOnArrival)
              + ").");
    }
    List<String> notes = new ArrayList<>(findings.notes());
    if (cutter.clockStarts > 0) {
      notes.add(
          "Left out, as a unit's age counts from their day: "
              + Numbers.count(cutter.clockStarts, "failure")
              + ".");
    }
    return new Verdict(keepsUnknownAges, notes, warnings);
  }
}
