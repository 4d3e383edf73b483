package org.fleetlife.kind.economiclife;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Stream;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.HistoryFindings;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.report.Dates;

/** A type's log, cut into each unit's years of age. */
final class LoggedYears {
  final CostWatch costs;
  private final HistoryFindings findings;
  private final List<UnitWatch> watches = new ArrayList<>();
  private final List<String> unknownAges = new ArrayList<>();
  private final LongToDoubleFunction cost;
  private final LocalDate today;

  /** Takes each event's cost by its id, with NaN for none. Refuses a log that is unsound. */
  LoggedYears(FleetLog log, LongToDoubleFunction cost) {
    this.cost = cost;
    today = requireNonNullElse(log.scope().until(), Dates.today());
    findings = new HistoryFindings(log);
    int logStart =
        log.units().stream()
            .flatMap(unit -> unit.events().stream().limit(1))
            .mapToInt(LoggedEvent::day)
            .min()
            .orElse(Integer.MIN_VALUE);
    for (UnitLog unit : log.units()) {
      LocalDate inService = unit.inService();
      if (inService == null || !inService.isAfter(today)) {
        UnitWatch.of(findings.timeline(unit), logStart)
            .ifPresentOrElse(watches::add, () -> unknownAges.add(unit.serial()));
      }
    }
    if (!watches.isEmpty() || unknownAges.isEmpty()) {
      findings.refuseUnsound();
    }
    boolean stated =
        log.scope().since() != null
            || watches.stream().allMatch(watch -> watch.timeline().unit().statesItsStart());
    costs = new CostWatch(watches, stated, cost);
  }

  LocalDate today() {
    return today;
  }

  /** Whether most ages are known, and yet nothing has a cost. */
  boolean lacksCosts() {
    return watches.size() >= unknownAges.size() && !costs.hasCosts();
  }

  /** With each event's downtime by its id, and the ratios of the bad units by their serials. */
  List<UnitYear> rows(LongToDoubleFunction downtime, Map<String, Double> ratios) {
    return Stream.concat(
            watches.stream()
                .flatMap(
                    watch ->
                        watch
                            .years(
                                costs.after,
                                today,
                                cost,
                                downtime,
                                ratios.get(watch.timeline().unit().serial()))
                            .stream()),
            unknownAges.stream().map(UnitYear::ofUnknownAge))
        .toList();
  }

  List<String> notes() {
    return Stream.concat(
            findings.notes().stream(),
            Stream.of(
                "Every event's cost counts, in the year of age in which it fell. Age runs from the date in service, whatever has been renewed since, and is given as of %s."
                    .formatted(today)))
        .toList();
  }

  List<String> warnings() {
    return Stream.concat(findings.warnings().stream(), costs.warnings().stream()).toList();
  }
}
