package org.fleetlife.storage;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.LocalDate;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** The value of a parameter on one stored unit on a date. */
@Entity
@Table(name = "storage_measurement")
public class Measurement extends StoredRecord {
  @ManyToOne public Lot lot;

  /** Which unit of a batch; null for a lot of one. */
  public @Nullable String item;

  @ManyToOne public StorageParameter parameter;
  public LocalDate date;
  public double value;

  /** A measurement's fields. */
  public record MeasurementView(
      long id,
      long lot,
      @Nullable String item,
      String parameter,
      LocalDate date,
      double value,
      @Nullable String voidReason,
      int version) {}

  /** Adds the checks of a measurement on a lot of this quantity, placed on this day. */
  public static Checks checkValues(
      Checks checks,
      int quantity,
      LocalDate placed,
      @Nullable String item,
      @Nullable LocalDate date,
      @Nullable Double value) {
    return checks
        .that(
            quantity == 1 || Texts.trimmed(item) != null,
            "item",
            "Say which unit of the batch was measured.")
        .length("item", item, Texts.LONGEST_NAME)
        .given("date", date)
        .past("date", date)
        .that(
            date == null || !date.isBefore(placed),
            "date",
            "The lot was not placed until " + placed + ".")
        .given("value", value)
        .between("value", value, -StorageParameter.LARGEST_VALUE, StorageParameter.LARGEST_VALUE);
  }

  @Override
  public String noun() {
    return "measurement";
  }

  @Override
  public String describe() {
    return parameter.name + ", " + lot.name() + (item == null ? "" : "/" + item) + ", " + date;
  }

  @Override
  public String path() {
    return "/storage/measurements/" + id;
  }

  @Override
  public MeasurementView view() {
    return new MeasurementView(id, lot.id, item, parameter.name, date, value, voidReason, version);
  }

  @Override
  public Reach reach() {
    return lot.reach(date);
  }
}
