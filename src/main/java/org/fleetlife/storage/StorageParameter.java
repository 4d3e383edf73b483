package org.fleetlife.storage;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.util.List;
import java.util.Optional;
import org.fleetlife.fleet.Component;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.web.Checks;
import org.jspecify.annotations.Nullable;

/** Something measured on a type in storage, which drifts from a nominal value toward a limit. */
@Entity
@Table(name = "storage_parameter")
public class StorageParameter extends StoredRecord {
  static final long LARGEST_VALUE = 1_000_000_000_000L;

  @ManyToOne public EquipmentType type;

  /** The assembly that it tells of; null for the whole unit. */
  @ManyToOne public @Nullable Component component;

  public String name;
  public double nominal;
  public double limitValue;

  /** A parameter's fields. */
  public record ParameterView(
      long id,
      String type,
      @Nullable String component,
      String name,
      double nominal,
      double limit,
      @Nullable String voidReason,
      int version) {}

  /** A type's current parameters, by name. */
  static List<StorageParameter> of(EquipmentType type) {
    return list("voidReason is null and type.id = ?1 order by collate(name as alphabet)", type.id);
  }

  public static Optional<StorageParameter> named(EquipmentType type, String name) {
    return find(
            "voidReason is null and type.id = ?1 and lower(name) = lower(?2)",
            type.id,
            name.strip())
        .firstResultOptional();
  }

  /** Adds the checks of a nominal value and its limit. */
  public static Checks checkValues(
      Checks checks, @Nullable Double nominal, @Nullable Double limit) {
    return checks
        .given("nominal", nominal)
        .between("nominal", nominal, -LARGEST_VALUE, LARGEST_VALUE)
        .given("limit", limit)
        .between("limit", limit, -LARGEST_VALUE, LARGEST_VALUE)
        .that(
            nominal == null || limit == null || limit - nominal != 0,
            "limit",
            "The limit must differ from the nominal value.");
  }

  boolean reachesLimit(double value) {
    return limitValue > nominal ? value >= limitValue : value <= limitValue;
  }

  @Override
  public String noun() {
    return "parameter";
  }

  @Override
  public String describe() {
    return type.name + ", " + name;
  }

  @Override
  public String path() {
    return "/storage/parameters/" + id;
  }

  @Override
  public ParameterView view() {
    return new ParameterView(
        id,
        type.name,
        component == null ? null : component.name,
        name,
        nominal,
        limitValue,
        voidReason,
        version);
  }

  /** A new parameter has no measurements, so no study rests on it. */
  @Override
  public @Nullable Reach reach() {
    return version == 0 ? null : new Reach(RecordTopic.STORAGE, type.id, null, null);
  }
}
