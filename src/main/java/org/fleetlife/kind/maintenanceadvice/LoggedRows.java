package org.fleetlife.kind.maintenanceadvice;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.HistoryFindings;
import org.fleetlife.fleet.history.LifeRow;
import org.fleetlife.fleet.history.LifeRows;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.history.Timeline;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A log as the rows of advice, with the usage of a year on each unit that is still in use.
 *
 * @param withWholeUnit whether a component is renewed by work on the whole unit more than by its
 *     own
 */
record LoggedRows(
    List<AdviceRow> rows, List<String> notes, List<String> warnings, boolean withWholeUnit) {
  private static final double YEAR = 365.25;

  /** A unit that is not retired, as of its last record. */
  private record InUse(String serial, @Nullable Long siteId, LocalDate seen, double usagePerDay) {}

  static LoggedRows of(FleetLog log, Map<Long, String> sites) {
    long subject = HistoryFindings.subject(log.scope());
    List<InUse> inUse = new ArrayList<>();
    LifeRows life =
        LifeRows.of(
            log,
            timeline -> {
              UnitLog unit = timeline.unit();
              if (timeline.endDate() != null
                  && timeline.usagePerDay() != null
                  && unit.retirement().isEmpty()) {
                inUse.add(
                    new InUse(
                        unit.serial(), unit.siteId(), timeline.endDate(), timeline.usagePerDay()));
              }
            });
    List<AdviceRow> rows = new ArrayList<>(life.rows().size());
    Map<String, Integer> lastRow = new HashMap<>();
    Double none = 0.0;
    for (LifeRow row : life.rows()) {
      lastRow.put(row.serial(), rows.size());
      rows.add(
          new AdviceRow(
              row.serial(),
              row.entry(),
              row.time(),
              row.failed() ? Observation.Status.FAILED : Observation.Status.SUSPENDED,
              sites.get(row.siteId()),
              row.renewed(),
              row.earlierUsage() == 0 ? none : Double.valueOf(row.earlierUsage()),
              null));
    }
    LocalDate yearAgo =
        inUse.stream()
            .map(InUse::seen)
            .max(Comparator.naturalOrder())
            .orElse(LocalDate.EPOCH)
            .minusYears(1);
    List<InUse> recent = inUse.stream().filter(unit -> !unit.seen().isBefore(yearAgo)).toList();
    for (InUse unit : recent) {
      double yearly = Timeline.difference(YEAR * unit.usagePerDay(), 0);
      Integer last = lastRow.get(unit.serial());
      if (last == null) {
        rows.add(
            new AdviceRow(
                unit.serial(),
                none,
                none,
                Observation.Status.SUSPENDED,
                sites.get(unit.siteId()),
                false,
                none,
                yearly));
      } else {
        rows.set(last, rows.get(last).inUse(yearly));
      }
    }
    List<String> notes = new ArrayList<>(life.notes());
    notes.add(
        "The usage of a year is that of the %s in service with a record since %s, each at its recent rate."
            .formatted(Numbers.count(recent.size(), "unit"), yearAgo));
    List<String> warnings = new ArrayList<>(life.warnings());
    if (inUse.size() - recent.size() > recent.size() / 10) {
      warnings.add(
          "With no record in the last year of the log, and so left out of the saving: %s. Log a reading for those still in use."
              .formatted(Numbers.count(inUse.size() - recent.size(), "unit")));
    }
    return new LoggedRows(
        rows,
        notes,
        warnings,
        subject != LoggedEvent.WHOLE_UNIT && wholeUnitLead(log, subject) > 0);
  }

  /** The planned renewals that name no component, less those that name this one. */
  private static long wholeUnitLead(FleetLog log, long subject) {
    return log.units().stream()
        .flatMap(unit -> unit.events().stream())
        .filter(event -> event.renews(subject) && event.kind() != EventKind.FAILURE)
        .mapToLong(
            event ->
                event.kind() == EventKind.MAINTENANCE && event.componentId() == subject ? -1 : 1)
        .sum();
  }
}
