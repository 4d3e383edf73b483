package org.fleetlife.app.demo;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.fleetlife.fleet.Component;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.Site;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.model.storage.Ramp;
import org.fleetlife.report.Dates;
import org.fleetlife.storage.FailureCause;
import org.fleetlife.storage.Inspection;
import org.fleetlife.storage.InspectionOutcome;
import org.fleetlife.storage.Lot;
import org.fleetlife.storage.Measurement;
import org.fleetlife.storage.StorageParameter;
import org.jspecify.annotations.Nullable;

/**
 * Three analogue types, stored for twelve years in six climates. Their life is normal, with a mean
 * of 16 − 0.1·temperature − 0.05·humidity years and a deviation of 3.5.
 */
@Singleton
class StorageDemo implements DemoPart {
  static final List<String> TYPES =
      List.of("Demo field radio", "Demo power pack", "Demo hydraulic jack");

  private static final int YEARS = 12;
  private static final int FIRST_INSPECTION = 6;
  private static final int MEASURED_UNITS = 12;

  @Override
  public int order() {
    return 20;
  }

  @Override
  public void load(DemoFleet fleet) {
    Random random = new Random(2027);
    List<Site> sites =
        List.of(
            fleet.site("Demo north depot", 4, 78),
            fleet.site("Demo river depot", 11, 72),
            fleet.site("Demo coast depot", 18, 82),
            fleet.site("Demo upland store", 7, 52),
            fleet.site("Demo desert store", 24, 34),
            fleet.site("Demo tropical store", 26, 80));
    LocalDate placed = Dates.today().minusYears(YEARS).minusMonths(11);
    List<EquipmentType> types =
        TYPES.stream().map(name -> fleet.type(name, UsageUnit.DAYS)).toList();
    for (int kind = 0; kind < types.size(); kind++) {
      for (int place = 0; place < sites.size(); place++) {
        Lot lot = lot(types.get(kind), sites.get(place), placed, 60 + 10 * random.nextInt(5));
        lot.batch = "DEMO-B" + (place + 1) + (kind + 1);
        lot.persist();
        inspect(lot, random);
      }
      fleet.has(types.get(kind), RecordTopic.STORAGE);
    }
    measure(fleet, types.get(types.size() - 1), sites.get(1), random);
  }

  private static Lot lot(EquipmentType type, Site site, LocalDate placed, int quantity) {
    Lot lot = new Lot();
    lot.type = type;
    lot.site = site;
    lot.placed = placed;
    lot.quantity = quantity;
    return lot;
  }

  /**
   * Yearly inspections. Now and then a sound unit is damaged, and five are issued in the eighth
   * year.
   */
  private static void inspect(Lot lot, Random random) {
    double humidity = requireNonNullElse(lot.site.humidity, 70.0);
    double mean = 16 - 0.1 * requireNonNullElse(lot.site.temperature, 10.0) - 0.05 * humidity;
    List<Double> lives =
        new ArrayList<>(
            Stream.generate(() -> mean + 3.5 * random.nextGaussian()).limit(lot.quantity).toList());
    for (int year = FIRST_INSPECTION; year <= YEARS && !lives.isEmpty(); year++) {
      int age = year;
      Map<FailureCause, Integer> failed = new EnumMap<>(FailureCause.class);
      lives.stream()
          .filter(life -> life <= age)
          .forEach(
              life ->
                  failed.merge(
                      150 * random.nextDouble() < humidity
                          ? FailureCause.CORROSION
                          : FailureCause.AGEING,
                      1,
                      Integer::sum));
      lives.removeIf(life -> life <= age);
      if (!lives.isEmpty() && random.nextInt(12) == 0) {
        lives.remove(0);
        failed.put(FailureCause.OTHER, 1);
      }
      failed.forEach((cause, count) -> log(lot, age, InspectionOutcome.FAILED, count, cause));
      if (failed.isEmpty()) {
        log(lot, year, InspectionOutcome.SOUND, null, null);
      }
      if (year == 8 && lives.size() > 5) {
        lives.subList(0, 5).clear();
        log(lot, year, InspectionOutcome.TAKEN_OUT, 5, null);
      }
    }
  }

  private static void log(
      Lot lot,
      int year,
      InspectionOutcome outcome,
      @Nullable Integer units,
      @Nullable FailureCause cause) {
    Inspection inspection = new Inspection();
    inspection.lot = lot;
    inspection.date = lot.placed.plusYears(year);
    inspection.outcome = outcome;
    inspection.units = units;
    inspection.cause = cause;
    inspection.notes = cause == FailureCause.OTHER ? "Dropped in handling" : null;
    inspection.persist();
  }

  /**
   * Single units whose seals reach their limit after about 13 years, and whose oil after about 18.
   */
  private static void measure(DemoFleet fleet, EquipmentType type, Site site, Random random) {
    StorageParameter seal =
        parameter(fleet.component(type, "Seals"), "Holding pressure (bar)", 200, 160);
    StorageParameter oil = parameter(fleet.component(type, "Oil"), "Water content (ppm)", 100, 500);
    LocalDate placed = Dates.today().minusYears(8).minusMonths(11);
    for (int number = 1; number <= MEASURED_UNITS; number++) {
      Lot lot = lot(type, site, placed, 1);
      lot.unit = fleet.unit(String.format(Locale.ROOT, "DEMO-J-%03d", number), type, site, placed);
      lot.persist();
      Ramp leaking =
          new Ramp(seal.nominal, 1.5 + 2 * random.nextDouble(), -3 - 2 * random.nextDouble());
      Ramp wetting = new Ramp(oil.nominal, 2 * random.nextDouble(), 19 + 8 * random.nextDouble());
      for (int year = 1; year <= 8; year++) {
        if (year >= FIRST_INSPECTION) {
          log(lot, year, InspectionOutcome.SOUND, null, null);
        }
        read(
            lot,
            seal,
            year,
            Math.rint(10 * (leaking.valueAt(year) + 0.4 * random.nextGaussian())) / 10);
        read(lot, oil, year, Math.rint(wetting.valueAt(year) + 3 * random.nextGaussian()));
      }
    }
  }

  private static StorageParameter parameter(
      Component component, String name, double nominal, double limit) {
    StorageParameter parameter = new StorageParameter();
    parameter.type = component.type;
    parameter.component = component;
    parameter.name = name;
    parameter.nominal = nominal;
    parameter.limitValue = limit;
    parameter.persist();
    return parameter;
  }

  private static void read(Lot lot, StorageParameter parameter, int year, double value) {
    Measurement measurement = new Measurement();
    measurement.lot = lot;
    measurement.parameter = parameter;
    measurement.date = lot.placed.plusYears(year);
    measurement.value = value;
    measurement.persist();
  }
}
