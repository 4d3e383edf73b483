package org.fleetlife.fleet.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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
    long subject = HistoryFindings.subject(scope);
    HistoryFindings findings = new HistoryFindings(scope);
    List<LifeRow> rows = new ArrayList<>();
    List<String> deadOnArrival = new ArrayList<>();
    for (UnitLog unit : units) {
      cut(findings.timeline(unit), subject, rows, deadOnArrival);
    }
    findings.refuseUnsound();
    List<String> warnings = new ArrayList<>(findings.warnings());
    if (!deadOnArrival.isEmpty()) {
      warnings.add(
          "Left out as dead on arrival: "
              + Numbers.count(deadOnArrival.size(), "failure")
              + " at age 0 ("
              + HistoryFindings.some(deadOnArrival)
              + ").");
    }
    return new LifeRows(rows, findings.notes(), warnings);
  }

  private static void cut(
      Timeline timeline, long subject, List<LifeRow> rows, List<String> deadOnArrival) {
    String serial = timeline.unit().serial();
    double renewal = 0;
    double entry = timeline.start();
    for (Timeline.Moment moment : inOrder(timeline, subject)) {
      double age = Timeline.difference(moment.usage(), renewal);
      boolean fails = moment.event().fails(subject);
      if (fails && age == 0) {
        deadOnArrival.add(serial);
      } else if (fails || age > entry) {
        rows.add(new LifeRow(serial, Math.min(entry, age), age, fails));
      }
      entry = age;
      if (moment.event().renews(subject)) {
        renewal = moment.usage();
        entry = 0;
      }
    }
    double age = Timeline.difference(timeline.end(), renewal);
    if (age > entry) {
      rows.add(new LifeRow(serial, entry, age, false));
    }
  }

  /** The failures and renewals by usage. At one reading, whatever renews comes after what fails. */
  private static List<Timeline.Moment> inOrder(Timeline timeline, long subject) {
    List<Timeline.Moment> moments = new ArrayList<>(timeline.moments());
    moments.removeIf(moment -> !moment.event().fails(subject) && !moment.event().renews(subject));
    moments.sort(
        Comparator.comparingDouble(Timeline.Moment::usage)
            .thenComparingInt(
                moment ->
                    !moment.event().fails(subject) ? 2 : moment.event().renews(subject) ? 1 : 0));
    return moments;
  }
}
