package org.fleetlife.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import org.fleetlife.report.Dates;

/**
 * A synthetic fleet of one type as CSV. Each unit has 20 events: nine minimal repairs, an overhaul,
 * nine more and a last reading, so every event gives a row to fit. The file is in order of date.
 */
record FleetFiles(String type, int units, List<String> components) {
  static final int EVENTS_PER_UNIT = 20;

  private static final List<String> COMPONENTS =
      List.of("Pump", "Starter", "Cooling", "Alternator");

  private record Entry(int unit, LocalDate date, String kind, double meter, int component) {}

  FleetFiles(String type, int units) {
    this(type, units, COMPONENTS);
  }

  String serial(int unit) {
    return type + "-" + unit;
  }

  byte[] unitsCsv() {
    StringBuilder csv = new StringBuilder("serial,type,site,in_service\n");
    for (int unit = 0; unit < units; unit++) {
      csv.append(serial(unit) + "," + type + ",Depot " + unit % 20 + "," + inService(unit) + "\n");
    }
    return csv.toString().getBytes(UTF_8);
  }

  byte[] eventsCsv() {
    return csv(
        "serial,date,event,meter,downtime_hours,cost,component\n", this::serial, components::get);
  }

  /** The same events as the table holds them, for a bare COPY. */
  byte[] copyCsv(Map<String, Long> unitIds, long componentId) {
    return csv(
        "", unit -> unitIds.get(serial(unit)).toString(), component -> Long.toString(componentId));
  }

  private byte[] csv(String header, IntFunction<String> unit, IntFunction<String> component) {
    StringBuilder csv = new StringBuilder(header);
    for (Entry entry : entries()) {
      csv.append(
          unit.apply(entry.unit()) + "," + entry.date() + "," + entry.kind() + "," + entry.meter());
      csv.append(
          switch (entry.kind()) {
            case "failure" ->
                ",6.5,"
                    + (400 + entry.unit() % 900)
                    + ".50,"
                    + component.apply(entry.component())
                    + "\n";
            case "overhaul" -> ",60,4000,\n";
            default -> ",,,\n";
          });
    }
    return csv.toString().getBytes(UTF_8);
  }

  private List<Entry> entries() {
    Random random = new Random(units);
    List<Entry> entries = new ArrayList<>();
    for (int unit = 0; unit < units; unit++) {
      double renewed = 0;
      double hazard = 0;
      for (int i = 1; i <= EVENTS_PER_UNIT; i++) {
        hazard -= Math.log(1 - random.nextDouble());
        double meter = Math.ceil(10 * (renewed + 1000 * Math.sqrt(hazard))) / 10;
        String kind =
            i == EVENTS_PER_UNIT ? "reading" : i == EVENTS_PER_UNIT / 2 ? "overhaul" : "failure";
        entries.add(
            new Entry(
                unit,
                inService(unit).plusDays((long) (meter / 4)),
                kind,
                meter,
                random.nextInt(components.size())));
        if (kind.equals("overhaul")) {
          renewed = meter;
          hazard = 0;
        }
      }
    }
    entries.sort(Comparator.comparing(Entry::date));
    return entries;
  }

  private static LocalDate inService(int unit) {
    return Dates.today().minusDays(2800 + unit % 700);
  }
}
