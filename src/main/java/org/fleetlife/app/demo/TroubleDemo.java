package org.fleetlife.app.demo;

import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.Random;
import org.fleetlife.fleet.Component;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.Event;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.Site;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.report.Dates;

/**
 * A type with no wear and no planned work, whose log still shows trouble: a bad unit, and repairs
 * that come back.
 */
@Singleton
class TroubleDemo implements DemoPart {
  static final String FORKLIFT = "Demo forklift";
  static final String BAD_UNIT = "DEMO-F-013";

  private static final double HOURS_A_DAY = 4;
  private static final double MEAN_LIFE = 1500;
  private static final double BAD_FACTOR = 16;

  /** The share of hydraulic repairs that fail again, 4 to 12 days later. */
  private static final double COMING_BACK = 0.3;

  /** Before the working fleet, since a new study starts from the type named last. */
  @Override
  public int order() {
    return -1;
  }

  @Override
  public void load(DemoFleet fleet) {
    Random random = new Random(3);
    EquipmentType type = fleet.type(FORKLIFT, UsageUnit.HOURS);
    Component hydraulics = fleet.component(type, "Hydraulics");
    Component drive = fleet.component(type, "Drive");
    Site site = fleet.site("Demo river depot", 11, 72);
    for (int i = 1; i <= 30; i++) {
      String serial = String.format(Locale.ROOT, "DEMO-F-%03d", i);
      SimulatedUnit unit =
          new SimulatedUnit(
              fleet.unit(serial, type, site, Dates.today().minusDays(800L + random.nextInt(300))),
              HOURS_A_DAY,
              random);
      double life = MEAN_LIFE / (serial.equals(BAD_UNIT) ? BAD_FACTOR : 1);
      for (double hours = unit.nextFailure(0, 1, life);
          hours < unit.end();
          hours = unit.nextFailure(hours, 1, life)) {
        Event failure = unit.work(EventKind.FAILURE, hours, 4, 300);
        failure.component = drive;
        failure.notes =
            random.nextBoolean()
                ? "Replaced drive motor brushes"
                : "Gearbox noisy, bearing changed";
      }
      for (double hours = unit.nextFailure(0, 1, MEAN_LIFE); hours < unit.end(); ) {
        Event failure = unit.work(EventKind.FAILURE, hours, 5, 450);
        failure.component = hydraulics;
        failure.notes =
            random.nextBoolean() ? "Mast cylinder leaking, resealed" : "Burst hose replaced";
        hours =
            random.nextDouble() < COMING_BACK
                ? hours + HOURS_A_DAY * (5 + 5 * random.nextDouble())
                : unit.nextFailure(hours, 1, MEAN_LIFE);
      }
      unit.store();
    }
    fleet.has(type, RecordTopic.EVENTS);
  }
}
