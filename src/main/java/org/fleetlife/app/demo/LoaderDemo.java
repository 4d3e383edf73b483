package org.fleetlife.app.demo;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.Event;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.Site;
import org.fleetlife.fleet.Unit;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.report.Dates;
import org.fleetlife.sql.Sql;

/** A type whose upkeep rises with age, and which is kept for longer than pays. */
@Singleton
class LoaderDemo implements DemoPart {
  static final String LOADER = "Demo wheel loader";

  private static final int UNITS = 40;
  private static final int DAYS_LOGGED = 6 * 365;
  private static final int WEEK = 7;

  private final Sql sql;

  LoaderDemo(Sql sql) {
    this.sql = sql;
  }

  /** Before the working fleet, from which a new study should start. */
  @Override
  public int order() {
    return -10;
  }

  @Override
  public void load(DemoFleet fleet) {
    Random random = new Random(26);
    Random withinWeek = new Random(27);
    EquipmentType type = fleet.type(LOADER, UsageUnit.HOURS);
    Site site = fleet.site("Demo river depot", 11, 72);
    for (int i = 1; i <= UNITS; i++) {
      LocalDate inService = Dates.today().minusDays(170L * i + random.nextInt(150));
      Unit unit = fleet.unit(String.format(Locale.ROOT, "DEMO-L-%03d", i), type, site, inService);
      unit.recordsFrom = Dates.today().minusDays(DAYS_LOGGED);
      Event.persist(log(unit, random, withinWeek));
    }
    Unit.flush();
    sql.update("insert into type_price values (?, 120000, 0.2)", type.id);
    fleet.has(type, RecordTopic.EVENTS);
  }

  /**
   * A new loader works 30 hours a week, and 4% less each year. It fails once in 400 hours at any
   * age, but the mean cost of a repair starts at 1,000 and grows by 20% a year. It is retired at 14
   * to 16 years.
   */
  private static List<Event> log(Unit unit, Random random, Random withinWeek) {
    LocalDate inService = requireNonNull(unit.inService);
    LocalDate retired = inService.plusDays(14 * 365L + random.nextInt(2 * 365));
    LocalDate today = Dates.today().minusDays(WEEK);
    LocalDate end = retired.isBefore(today) ? retired : today;
    List<Event> events = new ArrayList<>();
    double meter = 0;
    for (LocalDate day = inService.plusDays(WEEK); day.isBefore(end); day = day.plusDays(WEEK)) {
      double age = (double) ChronoUnit.DAYS.between(inService, day) / 365.25;
      double hours = 30 * Math.pow(0.96, age);
      meter += hours;
      if (random.nextDouble() < hours / 400 && day.isAfter(requireNonNull(unit.recordsFrom))) {
        // Anywhere in the week's hours: failures that are always a week apart would pass for wear.
        Event failure =
            event(unit, EventKind.FAILURE, day, meter - hours * withinWeek.nextDouble());
        failure.cost =
            BigDecimal.valueOf(
                Math.round(
                    1000 * Math.pow(1.2, age) * Math.exp(0.6 * random.nextGaussian() - 0.18)));
        failure.downtimeHours = 4.0 + random.nextInt(20);
        events.add(failure);
      }
    }
    events.add(
        event(unit, end.equals(retired) ? EventKind.RETIRED : EventKind.READING, end, meter));
    return events;
  }

  private static Event event(Unit unit, EventKind kind, LocalDate date, double meter) {
    Event event = new Event();
    event.unit = unit;
    event.kind = kind;
    event.date = date;
    event.meter = Math.rint(meter);
    return event;
  }
}
