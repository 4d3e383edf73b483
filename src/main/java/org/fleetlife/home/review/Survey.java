package org.fleetlife.home.review;

import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.home.spend.Spend;
import org.fleetlife.home.spend.Spending;
import org.fleetlife.home.spend.Totals;
import org.fleetlife.kind.economiclife.RisingUpkeep;
import org.fleetlife.kind.findings.BadUnits;
import org.fleetlife.kind.findings.Comebacks;
import org.fleetlife.kind.findings.RecentLog;
import org.fleetlife.kind.findings.Rise;
import org.fleetlife.kind.maintenanceadvice.Adviser;

/**
 * Gathers the outlook of each type while a review runs. Rising rates are judged at its end, all
 * together.
 */
final class Survey {
  private static final int DETAILS_KEPT = 10;

  /** A type with no work for longer at either end of the two years is taken not to cover them. */
  private static final int QUIET_MONTHS = 3;

  private final Spending spending;
  private final Map<Long, String> sites;
  private final Spending.Span span;
  private final Map<Long, TypeOutlook> outlooks = new LinkedHashMap<>();
  private final Map<Long, List<Rise>> rises = new HashMap<>();

  Survey(Spending spending, Map<Long, String> sites, Spending.Span span) {
    this.spending = spending;
    this.sites = sites;
    this.span = span;
  }

  void look(Adviser.Reading reading, List<RecordScope.Named> parts) {
    RecordScope scope = reading.log().scope();
    long type = scope.type().id();
    Long site = scope.site() == null ? null : scope.site().id();
    Spending.Events year = Spending.Events.yearTo(type, site, span.last());
    Map<Long, Totals> byComponent = spending.byComponent(year);
    long named =
        byComponent.entrySet().stream()
            .mapToLong(
                part ->
                    part.getKey() == LoggedEvent.WHOLE_UNIT
                        ? -part.getValue().events()
                        : part.getValue().events())
            .sum();

    TypeOutlook money =
        new TypeOutlook(
            span,
            byComponent,
            spending.total(Spending.Events.yearTo(type, site, span.last().minusYears(1))),
            isPartial(reading.log()),
            named < 0
                ? detail(year, Spend.By.WORD).or(() -> detail(year, Spend.By.UNIT)).orElse(null)
                : null,
            null,
            false,
            List.of());
    // Kept first, so that a fault in the search does not take the type out of the totals.
    outlooks.put(type, money);

    RecentLog recent = new RecentLog(reading.log(), sites, reading.details());
    Map<Long, String> names =
        parts.stream().collect(Collectors.toMap(RecordScope.Named::id, RecordScope.Named::name));
    TypeOutlook searched =
        money.with(
            RisingUpkeep.of(reading.log(), reading.details()).orElse(null),
            Stream.concat(
                new BadUnits(recent).finding().stream(),
                new Comebacks(recent).finding(names).stream()));
    rises.put(
        type,
        Stream.concat(Stream.of(LoggedEvent.WHOLE_UNIT), parts.stream().map(RecordScope.Named::id))
            .flatMap(subject -> Rise.of(recent, subject).stream())
            .toList());
    outlooks.put(type, searched);
  }

  /** By the id of the type. */
  Map<Long, TypeOutlook> finish() {
    double threshold = Rise.threshold(rises.values().stream().flatMap(List::stream).toList());
    rises.forEach(
        (type, tests) ->
            outlooks.computeIfPresent(
                type,
                (id, outlook) ->
                    outlook.with(
                        outlook.upkeep(),
                        tests.stream()
                            .filter(rise -> rise.pValue() <= threshold)
                            .flatMap(rise -> Stream.ofNullable(rise.finding())))));
    return outlooks;
  }

  private boolean isPartial(FleetLog log) {
    IntSummaryStatistics days =
        log.units().stream()
            .flatMapToInt(
                unit ->
                    unit.events().stream()
                        .filter(
                            event ->
                                event.kind() != EventKind.READING
                                    && log.covers(unit.siteOn(event.day())))
                        .mapToInt(LoggedEvent::day))
            .summaryStatistics();
    return days.getMin() > span.last().minusYears(2).plusMonths(QUIET_MONTHS).toEpochDay()
        || days.getMax() < span.last().minusMonths(QUIET_MONTHS).toEpochDay();
  }

  private Optional<TypeOutlook.Detail> detail(Spending.Events year, Spend.By by) {
    Spend spend = spending.of(year, by);
    return spend.items().size() < 2
        ? Optional.empty()
        : Optional.of(
            new TypeOutlook.Detail(
                by,
                new Spend(
                    spend.measure(),
                    spend.total(),
                    spend.items().stream().limit(DETAILS_KEPT).toList())));
  }
}
