package org.fleetlife.app.demo;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.fleetlife.fleet.Component;
import org.fleetlife.fleet.Discovery;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.Event;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.Restoration;
import org.fleetlife.fleet.Site;
import org.fleetlife.fleet.Unit;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.report.Dates;

/** The demo's working fleet. The parameters here are the truth that its fits should find. */
@Singleton
class EventDemo implements DemoPart {
  static final String GENERATOR = "Demo generator";
  static final String TRUCK = "Demo haul truck";
  static final String PUMP = "Demo standby pump";
  static final String COMPRESSOR = "Demo compressor";
  static final String WATER_PUMP = "Water pump";

  /**
   * The demo's approved plans were made so many days ago, and water pumps have been worse since.
   */
  static final int DAYS_SINCE_PLANS = 540;

  private static final List<String> MODES =
      List.of("Wear", "Wear", "Leak", "Overheating", "Loose contact");

  @Override
  public int order() {
    return 0;
  }

  @Override
  public void load(DemoFleet fleet) {
    Random random = new Random(2026);
    List<Site> sites =
        List.of(
            fleet.site("Demo north depot", 4, 78),
            fleet.site("Demo river depot", 11, 72),
            fleet.site("Demo coast depot", 18, 82));
    EquipmentType pump = fleet.type(PUMP, UsageUnit.HOURS);
    units(fleet, pump, "DEMO-P", 60, 1.6, sites, random).forEach(unit -> pump(unit, random));
    EquipmentType compressor = fleet.type(COMPRESSOR, UsageUnit.HOURS);
    // A stream of its own, so that the other types do not depend on this one.
    for (SimulatedUnit unit : units(fleet, compressor, "DEMO-C", 60, 3, sites, new Random(7))) {
      renewals(unit, 3.4, unit.isAt(sites.get(2)) ? 700 : 2100, 2400, event -> {});

      unit.every(365, hours -> unit.log(EventKind.READING, hours));
      unit.store();
    }

    EquipmentType truck = fleet.type(TRUCK, UsageUnit.KM);
    Component brakes = fleet.component(truck, "Brake set");
    Component waterPump = fleet.component(truck, WATER_PUMP);
    Component bearing = fleet.component(truck, "Wheel bearing");
    Component filter = fleet.component(truck, "Air filter");
    Component electrics = fleet.component(truck, "Electrics");
    for (SimulatedUnit unit : units(fleet, truck, "DEMO-T", 80, 110, sites, random)) {
      renewals(unit, 3.2, 60_000, 55_000, event -> event.component = brakes);
      double worseFrom = unit.usageDaysAgo(DAYS_SINCE_PLANS);
      renewals(
          unit,
          km -> unit.nextFailure(0, 2.5, km < worseFrom ? 60_000 : 22_000),
          70_000,
          event -> event.component = waterPump);
      renewals(
          unit,
          km -> unit.isWeak() ? unit.nextFailure(0, 1.5, 14_000) : unit.nextFailure(0, 4, 90_000),
          120_000,
          event -> event.component = bearing);
      renewals(unit, 3, 50_000, 15_000, event -> event.component = filter);
      for (double km = unit.nextFailure(0, 1, 90_000);
          km < unit.end();
          km = unit.nextFailure(km, 1, 90_000)) {
        unit.work(EventKind.FAILURE, km, 3, 220).component = electrics;
      }
      unit.every(365, km -> unit.log(EventKind.READING, km));
      unit.store();
    }

    EquipmentType generator = fleet.type(GENERATOR, UsageUnit.HOURS);
    Map<String, Component> parts = new HashMap<>();
    List<Component> byShare =
        Stream.of(
                "Fuel system",
                "Fuel system",
                "Fuel system",
                "Starter",
                "Starter",
                "Cooling",
                "Cooling",
                "Alternator")
            .map(name -> parts.computeIfAbsent(name, key -> fleet.component(generator, name)))
            .toList();
    units(fleet, generator, "DEMO-G", 120, 4, sites, random)
        .forEach(unit -> generator(unit, byShare, random));
    Stream.of(compressor, pump, truck, generator)
        .forEach(type -> fleet.has(type, RecordTopic.EVENTS));
  }

  private static List<SimulatedUnit> units(
      DemoFleet fleet,
      EquipmentType type,
      String prefix,
      int count,
      double perDay,
      List<Site> sites,
      Random random) {
    List<SimulatedUnit> units = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      LocalDate inService = Dates.today().minusDays(200L + random.nextInt(1800));
      String serial = String.format(Locale.ROOT, "%s-%03d", prefix, i);
      Unit unit = fleet.unit(serial, type, sites.get(i % sites.size()), inService);
      unit.batch = i % 5 == 0 ? SimulatedUnit.WEAK_BATCH : "DEMO-B" + i % 5;
      units.add(new SimulatedUnit(unit, perDay, random));
    }
    return units;
  }

  /** Minimal repairs with shape 2.4 and scale 3,000 h, and an overhaul at 4,500 to 5,500 h. */
  private static void generator(SimulatedUnit unit, List<Component> parts, Random random) {
    double renewed = 0;
    while (renewed < unit.end()) {
      double overhaul = 4500 + 1000 * random.nextDouble();
      double watched = Math.min(overhaul, unit.end() - renewed);
      for (double age = unit.nextFailure(0, 2.4, 3000);
          age < watched;
          age = unit.nextFailure(age, 2.4, 3000)) {
        Event failure = unit.work(EventKind.FAILURE, renewed + age, 9, 900);
        failure.component = parts.get(random.nextInt(parts.size()));
        failure.failureMode = MODES.get(random.nextInt(MODES.size()));
        failure.found = Discovery.IN_USE;
      }
      renewed += overhaul;
      if (renewed < unit.end()) {
        unit.work(EventKind.OVERHAUL, renewed, 60, 2400);
      }
    }
    unit.every(365, hours -> unit.log(EventKind.READING, hours));
    unit.store();
  }

  /**
   * Renewed whole at each failure (shape 2.8, scale 900 h) or at 850 h, and checked each quarter.
   */
  private static void pump(SimulatedUnit unit, Random random) {
    List<Discovery> found =
        List.of(
            Discovery.IN_USE,
            Discovery.IN_USE,
            Discovery.IN_USE,
            Discovery.AT_CHECK,
            Discovery.AT_CHECK,
            Discovery.AT_SWITCH_ON);
    renewals(
        unit,
        2.8,
        900,
        850,
        event ->
            event.found =
                event.kind == EventKind.FAILURE ? found.get(random.nextInt(found.size())) : null);
    unit.every(91, hours -> unit.work(EventKind.CHECK, hours, 1, 40));
    unit.store();
  }

  /** Lives that end in a failure or, at the planned age, in maintenance. Either renews. */
  private static void renewals(
      SimulatedUnit unit, double shape, double scale, double planned, Consumer<Event> finish) {
    renewals(unit, usage -> unit.nextFailure(0, shape, scale), planned, finish);
  }

  /** The same, where a part's life may depend on the usage at which it is fitted. */
  private static void renewals(
      SimulatedUnit unit, DoubleUnaryOperator lifeFrom, double planned, Consumer<Event> finish) {
    double usage = 0;
    while (true) {
      double life = lifeFrom.applyAsDouble(usage);
      usage += Math.min(life, planned);
      if (usage >= unit.end()) {
        return;
      }
      Event event =
          life < planned
              ? unit.work(EventKind.FAILURE, usage, 14, 1500)
              : unit.work(EventKind.MAINTENANCE, usage, 3, 350);
      event.restoration = Restoration.RENEWED;
      finish.accept(event);
    }
  }
}
