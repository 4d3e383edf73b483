package org.fleetlife.kind.maintenanceadvice;

import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.HistoryFindings;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.history.UnitLog;

/**
 * What sort of planned work a log's equipment gets.
 *
 * @param routine the jobs on it that do not renew it
 * @param withWholeUnit whether a component is renewed by work on the whole unit more than by its
 *     own
 */
record PlannedJobs(long routine, boolean withWholeUnit) {
  static PlannedJobs in(FleetLog log) {
    long subject = HistoryFindings.subject(log.scope());
    long routine = 0;
    long wholeUnitLead = 0;
    for (UnitLog unit : log.units()) {
      for (LoggedEvent event : unit.events()) {
        boolean own =
            event.kind() == EventKind.MAINTENANCE
                && (subject == LoggedEvent.WHOLE_UNIT || event.componentId() == subject);
        if (!event.renews(subject)) {
          routine += own ? 1 : 0;
        } else if (event.kind() != EventKind.FAILURE) {
          wholeUnitLead += own ? -1 : 1;
        }
      }
    }
    return new PlannedJobs(routine, subject != LoggedEvent.WHOLE_UNIT && wholeUnitLead > 0);
  }
}
