package org.fleetlife.app.demo;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.fleetlife.fleet.Component;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.Event;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.Unit;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.model.runin.SettlingRate;
import org.fleetlife.model.runin.TimedRuns;
import org.fleetlife.report.Dates;
import org.fleetlife.runin.RunIn;
import org.fleetlife.runin.RunInFailure;

/**
 * Run-ins of the demo's generators, from an initial rate of 0.06 per hour, a steady one of 0.002
 * and a decay of 0.05.
 */
@Singleton
class RunInDemo implements DemoPart {
  private static final SettlingRate TRUTH = new SettlingRate(0.002, 0.058, 0.05);
  private static final int CLOSED_RUNS = 60;
  private static final int OPEN_RUNS = 3;

  @Override
  public int order() {
    return 1;
  }

  @Override
  public void load(DemoFleet fleet) {
    UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(2026L);
    EquipmentType type = fleet.type(EventDemo.GENERATOR, UsageUnit.HOURS);
    List<Component> components = Component.of(type);
    List<Event> overhauls =
        Event.list(
            "unit.type.id = ?1 and kind = ?2 and date < ?3 order by date desc, id",
            type.id,
            EventKind.OVERHAUL,
            Dates.today().minusDays(10));
    List<RunIn> runs = new ArrayList<>();
    for (Event overhaul : overhauls.subList(0, Math.min(CLOSED_RUNS, overhauls.size()))) {
      runs.add(run(overhaul.unit, overhaul.date, 120 + 24 * random.nextInt(4), true));
    }
    for (int days = 1; days <= OPEN_RUNS; days++) {
      runs.add(run(fleet.units(type).get(days), Dates.today().minusDays(days), 16 * days, false));
    }
    for (RunIn run : runs) {
      for (double hour : TimedRuns.draw(TRUTH, run.hours, 1, random).sorted().toArray()) {
        RunInFailure failure = new RunInFailure();
        failure.run = run;
        failure.hour = Math.ceil(10 * hour) / 10;
        failure.component = components.get(random.nextInt(components.size()));
        failure.cost = BigDecimal.valueOf(random.nextInt(80, 220));
        failure.persist();
      }
    }
    fleet.has(type, RecordTopic.RUN_INS);
  }

  private static RunIn run(Unit unit, LocalDate start, double hours, boolean closed) {
    RunIn run = new RunIn();
    run.unit = unit;
    run.repairKind = "overhaul";
    run.start = start;
    run.hours = hours;
    run.closed = closed;
    run.persist();
    return run;
  }
}
