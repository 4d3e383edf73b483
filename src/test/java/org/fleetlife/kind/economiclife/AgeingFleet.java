package org.fleetlife.kind.economiclife;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.report.Dates;
import org.fleetlife.testing.Api;

/**
 * A synthetic log of the last five years. A unit works 2,000 hours a year when new and 7% less each
 * year, fails once in 400 hours, and each repair's cost is lognormal with a sigma of 1.
 */
final class AgeingFleet {
  static final double PRICE = 100_000;
  static final double LOSS = 0.2;
  static final double DISCOUNT = 0.05;
  static final LocalDate TODAY = Dates.today();

  private static final int DAYS_LOGGED = 1826;

  final List<UnitLog> units = new ArrayList<>();
  final List<Double> costs = new ArrayList<>();
  private final double growth;
  private double hours;
  private double years;

  /** The mean cost of a repair starts at 800, and is multiplied by the growth each year. */
  AgeingFleet(long seed, int size, double growth, double youngest, double oldest) {
    this.growth = growth;
    Random random = new Random(seed);
    for (int unit = 0; unit < size; unit++) {
      int days = (int) (365.25 * (youngest + (oldest - youngest) * random.nextDouble()));
      double pace = 0.7 + 0.6 * random.nextDouble();
      double proneness = Math.exp(0.25 * random.nextGaussian() - 0.03125);
      int born = (int) TODAY.toEpochDay() - days;
      List<LoggedEvent> events = new ArrayList<>();
      double meter = 0;
      for (int day = 1; day <= days; day++) {
        double worked = pace * 2000 / 365.25 * Math.pow(0.93, day / 365.25);
        meter += worked;
        if (days - day < DAYS_LOGGED) {
          hours += worked;
          years += 1 / 365.25;
          if (random.nextDouble() < proneness * worked / 400) {
            events.add(
                event(
                    born + day,
                    EventKind.FAILURE,
                    meter,
                    800 * Math.pow(growth, day / 365.25) * Math.exp(random.nextGaussian() - 0.5)));
          }
        }
      }
      events.add(event(born + days, EventKind.READING, meter, Double.NaN));
      units.add(new UnitLog(unit, "U" + unit, true, null, LocalDate.ofEpochDay(born), 0, events));
    }
  }

  static AgeingFleet of40(long seed, double growth) {
    return new AgeingFleet(seed, 40, growth, 1, 18);
  }

  private LoggedEvent event(int day, EventKind kind, double meter, double cost) {
    costs.add(Math.rint(cost));
    return new LoggedEvent(costs.size() - 1, day, kind, Math.rint(meter), Double.NaN, 0, false);
  }

  double cost(long event) {
    return costs.get((int) event);
  }

  FleetLog log() {
    return FleetLog.of(
        units,
        new RecordScope(
            List.of(new RecordScope.Named(1, "Loader")), UsageUnit.HOURS, null, null, null, null));
  }

  static EconomicLifeInput input(List<UnitYear> rows) {
    return new EconomicLifeInput(
        PRICE, DISCOUNT, LOSS, null, null, null, null, null, null, rows, null);
  }

  List<UnitYear> rows() {
    return new LoggedYears(log(), this::cost).rows(event -> 0, Map.of());
  }

  EconomicLifeResult study() {
    return new LifeStudy(input(rows()), 1).result();
  }

  /** What replacing at this age truly costs a year, at the fleet's mean usage. */
  double trueCost(int life) {
    double spent = PRICE - PRICE * Math.pow((1 - LOSS) / (1 + DISCOUNT), life);
    double annuity = 0;
    for (int age = 1; age <= life; age++) {
      spent +=
          hours / years / 400 * 800 * Math.pow(growth, age - 0.5) / Math.pow(1 + DISCOUNT, age);
      annuity += 1 / Math.pow(1 + DISCOUNT, age);
    }
    return spent / annuity;
  }

  /** Imports it as a new type, whose serials start with its name, and gives that name. */
  String importAs(Api user) {
    String type = Api.unique("Loader");
    StringBuilder unitRows = new StringBuilder("serial,type,in_service\n");
    StringBuilder eventRows = new StringBuilder("serial,date,meter,event,cost,downtime_hours\n");
    for (UnitLog unit : units) {
      unitRows
          .append(
              "%s/%s,%s,%s"
                  .formatted(type, unit.serial(), type, requireNonNullElse(unit.inService(), "")))
          .append('\n');
      for (LoggedEvent event : unit.events()) {
        String work = Double.isNaN(cost(event.id())) ? "," : (long) cost(event.id()) + ",10";
        eventRows
            .append(
                "%s/%s,%s,%s,%s,%s"
                    .formatted(
                        type,
                        unit.serial(),
                        event.date(),
                        (long) event.meter(),
                        event.kind().code(),
                        work))
            .append('\n');
      }
    }
    user.post("/imports/units", unitRows.toString()).expect(200);
    user.post("/imports/events", eventRows.toString()).expect(200);
    return type;
  }
}
