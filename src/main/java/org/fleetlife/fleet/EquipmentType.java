package org.fleetlife.fleet;

import jakarta.persistence.Entity;
import java.util.List;
import java.util.Optional;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.web.Field;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** A model of equipment. Its units are taken to age alike. */
@Entity
public class EquipmentType extends StoredRecord {
  public String name;
  public UsageUnit usageUnit;

  /** Part of the synthetic demo, and removed with it. */
  public boolean demo;

  /** Advice never lengthens or stops its planned work. */
  public boolean safetyCritical;

  /** A type's fields. */
  public record TypeView(
      long id,
      String name,
      UsageUnit usageUnit,
      boolean demo,
      @Nullable String voidReason,
      int version,
      boolean safetyCritical) {
    /** A type that is not safety-critical. */
    public TypeView(
        long id,
        String name,
        UsageUnit usageUnit,
        boolean demo,
        @Nullable String voidReason,
        int version) {
      this(id, name, usageUnit, demo, voidReason, version, false);
    }
  }

  /** The current types, by name. */
  public static List<EquipmentType> current() {
    return list("voidReason is null order by collate(name as alphabet)");
  }

  public static List<Field.Option> options() {
    return Field.Option.of(current().stream().map(type -> type.name).toList());
  }

  public static Optional<EquipmentType> named(String name) {
    return find("voidReason is null and lower(name) = lower(?1)", name.strip())
        .firstResultOptional();
  }

  /** The type that an input's field names. */
  public static EquipmentType require(String field, @Nullable String name) {
    String given = Require.given(field, name);
    return named(given)
        .orElseThrow(
            () -> new Refusal(field, "There is no equipment type " + Texts.quoted(given) + "."));
  }

  @Override
  public String noun() {
    return "type";
  }

  @Override
  public String describe() {
    return name;
  }

  @Override
  public String path() {
    return "/types/" + id;
  }

  @Override
  public TypeView view() {
    return new TypeView(id, name, usageUnit, demo, voidReason, version, safetyCritical);
  }

  @Override
  public Reach reach() {
    return new Reach(null, id, null, null);
  }
}
