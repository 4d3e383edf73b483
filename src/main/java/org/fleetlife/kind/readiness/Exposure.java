package org.fleetlife.kind.readiness;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.fleet.history.HistoryFindings;
import org.fleetlife.fleet.history.Timeline;
import org.fleetlife.fleet.history.UnitLog;

/**
 * How long a fleet was watched.
 *
 * @param usage in the type's unit
 * @param standbyHours calendar hours, less the running hours where a meter counts those
 */
record Exposure(double usage, double standbyHours) {
  /** Refuses where the meters cannot be trusted. */
  static Exposure of(List<UnitLog> units, RecordScope scope) {
    HistoryFindings findings = new HistoryFindings(scope);
    double usage = 0;
    double standby = 0;
    for (UnitLog unit : units) {
      Timeline timeline = findings.timeline(unit);
      double used = Math.max(0, timeline.end() - timeline.start());
      usage += used;
      // In mid-life the days count from the first event, so the hours taken from them must too.
      double running =
          timeline.start() > 0 && used > 0
              ? timeline.end() - timeline.moments().get(0).usage()
              : used;
      standby +=
          Math.max(0, 24.0 * days(timeline) - (scope.usageUnit() == UsageUnit.HOURS ? running : 0));
    }
    findings.refuseUnsound();
    return new Exposure(usage, standby);
  }

  /** From entry into service or, for records that begin in mid-life, from the first event. */
  private static long days(Timeline timeline) {
    UnitLog unit = timeline.unit();
    LocalDate end = timeline.endDate();
    if (end == null || unit.events().isEmpty()) {
      return 0;
    }
    LocalDate inService = unit.inService();
    LocalDate start =
        inService != null && unit.start() == 0 ? inService : unit.events().get(0).date();
    return ChronoUnit.DAYS.between(start, end);
  }
}
