package org.fleetlife.kind.economiclife;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Stream;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.report.Numbers;

/**
 * The day from which a log's costs can be trusted. Years before anyone wrote costs down would pass
 * for years of cheap youth, even where they are too few to move the start of the log itself.
 */
final class CostWatch {
  /** A silence that should have held so many costs has a chance of about one in a thousand. */
  private static final int UNLIKELY = 7;

  /** From this share on, work with no cost is worth a warning. */
  private static final double MANY_UNPRICED = 0.1;

  private final LongToDoubleFunction cost;
  private final List<LoggedEvent> events;

  /** The epoch day after which costs count; the least there is where nothing is left out. */
  final long after;

  CostWatch(List<UnitWatch> units, boolean startStated, LongToDoubleFunction cost) {
    this.cost = cost;
    events = units.stream().flatMap(UnitWatch::events).toList();
    int first =
        events.stream()
            .filter(this::isPriced)
            .mapToInt(LoggedEvent::day)
            .min()
            .orElse(Integer.MIN_VALUE);
    long unpriced = work().filter(event -> event.day() < first).count();
    double silent =
        units.stream()
            .mapToDouble(unit -> Math.max(0, Math.min(first, unit.lastDay()) - unit.firstDay()))
            .sum();
    double logged =
        units.stream().mapToDouble(unit -> unit.lastDay() - unit.firstDay()).sum() - silent;
    // Costs that are booked once a year leave up to a year of honest silence.
    boolean longSilence =
        units.stream().anyMatch(unit -> first - unit.firstDay() > 366)
            && silent * (double) events.stream().filter(this::isPriced).count() > UNLIKELY * logged;
    // Without that day's own costs, since it is by them that the day was chosen.
    after = unpriced > UNLIKELY || (longSilence && !startStated) ? first : Long.MIN_VALUE;
  }

  boolean startsLate() {
    return after > Long.MIN_VALUE;
  }

  boolean hasCosts() {
    return events.stream().anyMatch(this::isPriced);
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (startsLate()) {
      warnings.add(
          "The first cost on record is of %s, so upkeep is counted only after that day. If the time before it truly cost nothing, give the start as “Records complete from” (since)."
              .formatted(LocalDate.ofEpochDay(after)));
    }
    long jobs = work().filter(event -> event.day() > after).count();
    long unpriced = work().filter(event -> event.day() > after && !isPriced(event)).count();
    if (unpriced > MANY_UNPRICED * (double) jobs) {
      warnings.add(
          "No cost is on record for %s of %s, so upkeep is understated, and units may seem worth keeping for longer than they are."
              .formatted(Numbers.count(unpriced), Numbers.count(jobs, "job")));
    }
    return warnings;
  }

  private boolean isPriced(LoggedEvent event) {
    return Math.abs(cost.applyAsDouble(event.id())) > 0;
  }

  private Stream<LoggedEvent> work() {
    return events.stream().filter(event -> event.kind().isWork());
  }
}
