package org.fleetlife.kind.readiness;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.HistoryFindings;
import org.fleetlife.fleet.history.Timeline;
import org.fleetlife.fleet.history.UnitLog;

/**
 * How long a fleet was watched.
 *
 * @param usage in the type's unit
 * @param standbyHours calendar hours, less the running hours where a meter counts those
 * @param warnings what may make them wrong
 */
record Exposure(double usage, double standbyHours, List<String> warnings) {
  /** Refuses where the meters cannot be trusted. */
  static Exposure of(FleetLog log) {
    RecordScope scope = log.scope();
    HistoryFindings findings = new HistoryFindings(log);
    double usage = 0;
    double standby = 0;
    for (UnitLog unit : log.units()) {
      for (Timeline timeline : log.covered(findings.timeline(unit))) {
        double used = Math.max(0, timeline.end() - timeline.start());
        usage += used;
        // In mid-life the days count from the first event, so the hours taken from them must too.
        double running =
            unit.metered() && timeline.from() == null && timeline.start() > 0 && used > 0
                ? timeline.end() - timeline.moments().get(0).usage()
                : used;
        standby +=
            Math.max(
                0, 24.0 * days(timeline) - (scope.usageUnit() == UsageUnit.HOURS ? running : 0));
      }
    }
    findings.refuseUnsound();
    return new Exposure(usage, standby, findings.warnings());
  }

  /**
   * From the start of the watch: its date, entry into service or, for records that begin in
   * mid-life, from the first event.
   */
  private static long days(Timeline timeline) {
    UnitLog unit = timeline.unit();
    LocalDate end = timeline.endDate();
    if (end == null) {
      return 0;
    }
    if (!unit.metered()) {
      return Math.round(timeline.end() - timeline.start());
    }
    if (timeline.from() != null) {
      return ChronoUnit.DAYS.between(timeline.from(), end);
    }
    LocalDate inService = unit.inService();
    LocalDate start =
        inService != null && unit.start() == 0 ? inService : unit.events().get(0).date();
    return ChronoUnit.DAYS.between(start, end);
  }
}
