package org.fleetlife.fleet.history;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.report.Numbers;

/**
 * The rows that a life fit needs, from the timelines of a type's units.
 *
 * @param notes sentences on the data used and left out
 * @param warnings what may make the rows mislead
 */
public record LifeRows(List<LifeRow> rows, List<String> notes, List<String> warnings) {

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
    HistoryFindings findings = new HistoryFindings(log);
    RowCutter cutter = new RowCutter(HistoryFindings.subject(log.scope()));
    for (UnitLog unit : log.units()) {
      Timeline timeline = findings.timeline(unit);
      cutter.cut(timeline);
      each.accept(timeline);
    }
    findings.refuseUnsound();
    List<LifeRow> rows =
        cutter.anyRenewal
            ? findings.ofKnownAge(cutter.rows, cutter.beforeAnyRenewal, row -> row.failed() ? 1 : 0)
            : cutter.rows;
    List<String> warnings = new ArrayList<>(findings.warnings());
    if (!cutter.deadOnArrival.isEmpty()) {
      warnings.add(
          "Left out as dead on arrival: "
              + Numbers.count(cutter.deadOnArrival.size(), "failure")
              + " at age 0 ("
              + HistoryFindings.some(cutter.deadOnArrival)
              + ").");
    }
    List<String> notes = new ArrayList<>(findings.notes());
    if (cutter.clockStarts > 0) {
      notes.add(
          "Left out, as a unit's age counts from their day: "
              + Numbers.count(cutter.clockStarts, "failure")
              + ".");
    }
    return new LifeRows(rows, notes, warnings);
  }
}
