package org.fleetlife.kind.examination;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.history.DatedRow;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.HistoryFindings;
import org.fleetlife.fleet.history.LifeRow;
import org.fleetlife.fleet.history.LifeRows;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.history.Timeline;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A log as the stretches that are examined, with the usage of a year on each unit that is still in
 * use.
 */
@API(status = INTERNAL)
public final class LoggedStretches {
  private static final double YEAR = 365.25;

  private final List<Stretch> rows = new ArrayList<>();
  private final List<String> notes;
  private final List<String> warnings;
  private final FleetLog log;
  private final Map<Long, String> sites;
  private final EventDetails details;
  private final long subject;

  /** The units that are not retired, as of the end of their watch. */
  private final List<InUse> inUse = new ArrayList<>();

  private int units;
  private int firstRow;

  /** The row is -1 for a unit that has none. */
  private record InUse(Stretch.Owner owner, int lastRow, LocalDate seen) {}

  public LoggedStretches(FleetLog log, Map<Long, String> sites, EventDetails details) {
    this.log = log;
    // A copy that can be asked for no site.
    this.sites = new HashMap<>(sites);
    this.details = details;
    subject = HistoryFindings.subject(log.scope());
    LifeRows.Verdict verdict = LifeRows.dated(log, this::endUnit, this::add);
    notes = new ArrayList<>(verdict.notes());
    warnings = new ArrayList<>(verdict.warnings());
    markUnitsInUse();
  }

  public List<Stretch> rows() {
    return rows;
  }

  /** On the data used and left out. */
  public List<String> notes() {
    return notes;
  }

  public List<String> warnings() {
    return warnings;
  }

  public List<Silence> silences() {
    return Silence.in(log);
  }

  private void add(DatedRow dated) {
    LifeRow row = dated.row();
    UnitLog unit = dated.timeline().unit();
    LoggedEvent event = dated.event();
    String site = sites.getOrDefault(row.siteId(), "");
    Stretch.Owner before = rows.size() > firstRow ? rows.get(rows.size() - 1).owner() : null;
    // An overhaul pays for the whole unit, so its cost is never taken for a component's.
    boolean own =
        event != null
            && (row.failed()
                || (row.renewed()
                    && (subject == LoggedEvent.WHOLE_UNIT
                        || (event.kind() == EventKind.MAINTENANCE
                            && event.componentId() == subject))));
    Stretch.Age unknown = unit.undated() ? Stretch.Age.UNDATED : Stretch.Age.MID_LIFE;
    rows.add(
        new Stretch(
            before != null && before.site().equals(site) ? before : owner(unit, site, null),
            row.entry(),
            row.time(),
            row.earlierUsage(),
            Stretch.Ending.of(row.failed(), row.renewed()),
            dated.from(),
            dated.to(),
            own ? details.cost(requireNonNull(event).id()) : Double.NaN,
            row.failed() && event != null && details.foundAtCheck(event.id())
                ? lastCheck(dated)
                : Double.NaN,
            dated.midLife() ? unknown : Stretch.Age.KNOWN));
  }

  /** Where a unit's checks are not logged at all, nothing says how long the failure lay hidden. */
  private double lastCheck(DatedRow dated) {
    double age = Double.NaN;
    for (Timeline.Moment moment : dated.timeline().moments()) {
      LoggedEvent event = moment.event();
      if (event.kind() == EventKind.CHECK
          && (event.componentId() == LoggedEvent.WHOLE_UNIT
              || subject == LoggedEvent.WHOLE_UNIT
              || event.componentId() == subject)) {
        double then =
            event.day() < dated.to()
                ? Timeline.difference(dated.row().time(), dated.usage() - moment.usage())
                : 0;
        age =
            Math.max(
                Double.isNaN(age) ? dated.row().entry() : age,
                then < dated.row().time() ? then : 0);
      }
    }
    return age;
  }

  private void endUnit(Timeline timeline) {
    UnitLog unit = timeline.unit();
    if (timeline.endDate() != null
        && timeline.usagePerDay() != null
        && log.covers(unit.siteId())
        && unit.retirement().isEmpty()) {
      String site = sites.getOrDefault(unit.siteId(), "");
      if (rows.size() > firstRow && !rows.get(rows.size() - 1).owner().site().equals(site)) {
        // It has only just moved, and its usage from now on is the new site's.
        rows.add(rows.get(rows.size() - 1).goingOnAs(owner(unit, site, null)));
      }
      int last = rows.size() > firstRow ? rows.size() - 1 : -1;
      inUse.add(
          new InUse(
              owner(unit, site, Timeline.difference(YEAR * timeline.usagePerDay(), 0)),
              last,
              timeline.endDate()));
    }
    units++;
    firstRow = rows.size();
  }

  private Stretch.Owner owner(UnitLog unit, String site, @Nullable Double usagePerYear) {
    return new Stretch.Owner(units, unit.serial(), site, details.batch(unit.id()), usagePerYear);
  }

  private void markUnitsInUse() {
    LocalDate yearAgo =
        inUse.stream()
            .map(InUse::seen)
            .filter(seen -> log.scope().until() != null || seen.toEpochDay() <= log.lastDay())
            .max(Comparator.naturalOrder())
            .orElse(LocalDate.EPOCH)
            .minusYears(1);
    List<InUse> recent = inUse.stream().filter(unit -> !unit.seen().isBefore(yearAgo)).toList();
    for (InUse unit : recent) {
      int day = (int) unit.seen().toEpochDay();
      if (unit.lastRow() < 0) {
        rows.add(
            new Stretch(
                unit.owner(),
                0,
                0,
                0,
                Stretch.Ending.OPEN,
                day,
                day,
                Double.NaN,
                Double.NaN,
                Stretch.Age.KNOWN));
      } else {
        rows.set(unit.lastRow(), rows.get(unit.lastRow()).of(unit.owner()));
      }
    }
    notes.add(
        "The usage of a year is that of the %s in service that were watched after %s, each at its recent rate."
            .formatted(Numbers.count(recent.size(), "unit"), yearAgo));
    if (inUse.size() - recent.size() > recent.size() / 10) {
      warnings.add(
          "With no record in the last year of the log, and so left out of the saving: %s. Log a reading for those still in use."
              .formatted(Numbers.count(inUse.size() - recent.size(), "unit")));
    }
  }
}
