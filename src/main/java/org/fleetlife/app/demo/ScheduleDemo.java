package org.fleetlife.app.demo;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.fleet.schedule.FixedSchedule;
import org.fleetlife.report.Dates;

/**
 * One job that a maker might prescribe, so that the demo's due list has more than approved plans.
 */
@Singleton
class ScheduleDemo implements DemoPart {
  @Override
  public int order() {
    return 30;
  }

  @Override
  public void load(DemoFleet fleet) {
    FixedSchedule oil = new FixedSchedule();
    oil.type = fleet.type(EventDemo.GENERATOR, UsageUnit.HOURS);
    oil.name = "Oil change";
    oil.everyUsage = 500.0;
    oil.everyDays = 180;
    oil.startsOn = Dates.today().minusDays(45);
    oil.mandatory = true;
    oil.downtimeHours = 2.0;
    oil.cost = BigDecimal.valueOf(180);
    oil.persist();
  }
}
