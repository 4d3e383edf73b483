package org.fleetlife.app.demo;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleConsumer;
import org.fleetlife.fleet.Event;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.Site;
import org.fleetlife.fleet.Unit;
import org.fleetlife.report.Dates;

/** Writes the log of one demo unit, which runs at a steady rate until a few days ago. */
final class SimulatedUnit {
  static final String WEAK_BATCH = "DEMO-B5";

  private final Unit unit;
  private final Random random;
  private final LocalDate inService;
  private final double perDay;
  private final int days;
  private final List<Event> events = new ArrayList<>();

  SimulatedUnit(Unit unit, double meanPerDay, Random random) {
    this.unit = unit;
    this.random = random;
    inService = requireNonNull(unit.inService);
    perDay = meanPerDay * (0.7 + 0.6 * random.nextDouble());
    days = (int) ChronoUnit.DAYS.between(inService, Dates.today()) - 2 - random.nextInt(20);
  }

  /** The usage at the end of the log. */
  double end() {
    return Math.floor(perDay * days);
  }

  double usageDaysAgo(int ago) {
    return perDay * (double) (ChronoUnit.DAYS.between(inService, Dates.today()) - ago);
  }

  boolean isAt(Site site) {
    return site.equals(unit.site);
  }

  boolean isWeak() {
    return WEAK_BATCH.equals(unit.batch);
  }

  /** The age at the next failure, for a Weibull life that has reached this age. */
  double nextFailure(double age, double shape, double scale) {
    return scale
        * Math.pow(Math.pow(age / scale, shape) - Math.log(1 - random.nextDouble()), 1 / shape);
  }

  Event log(EventKind kind, double usage) {
    Event event = new Event();
    event.unit = unit;
    event.kind = kind;
    event.meter = Math.ceil(usage);
    event.date = inService.plusDays(Math.min(days, (long) Math.ceil(usage / perDay)));
    events.add(event);
    return event;
  }

  /** Work whose downtime and cost scatter around these means. */
  Event work(EventKind kind, double usage, double meanHours, double meanCost) {
    Event event = log(kind, usage);
    event.downtimeHours = Math.ceil(10 * meanHours * scatter(0.4)) / 10;
    event.cost = BigDecimal.valueOf(Math.round(meanCost * scatter(0.2)));
    return event;
  }

  /** Logs something every so many days. */
  void every(int period, DoubleConsumer entry) {
    for (int day = period; day < days; day += period) {
      entry.accept(perDay * day);
    }
  }

  /** Ends the log with a reading, and stores it. */
  void store() {
    log(EventKind.READING, end());
    events.sort(Comparator.comparing(event -> requireNonNull(event.meter)));
    Event.persist(events);
  }

  /** Lognormal with mean 1. */
  private double scatter(double sigma) {
    return Math.exp(sigma * random.nextGaussian() - sigma * sigma / 2);
  }
}
