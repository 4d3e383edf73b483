package org.fleetlife.fleet;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fleetlife.model.Refusal;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** A part of an equipment type that can fail, and be renewed, by itself. */
@Entity
public class Component extends StoredRecord {
  @ManyToOne public EquipmentType type;
  public String name;

  /** Advice never lengthens or stops its planned work. */
  public boolean safetyCritical;

  /** A component's fields. */
  public record ComponentView(
      long id,
      String type,
      String name,
      @Nullable String voidReason,
      int version,
      boolean safetyCritical) {
    /** A component that is not safety-critical. */
    public ComponentView(
        long id, String type, String name, @Nullable String voidReason, int version) {
      this(id, type, name, voidReason, version, false);
    }
  }

  /** A type's current components, by name. */
  public static List<Component> of(EquipmentType type) {
    return list("voidReason is null and type.id = ?1 order by collate(name as alphabet)", type.id);
  }

  public static Optional<Component> named(EquipmentType type, String name) {
    return find(
            "voidReason is null and type.id = ?1 and lower(name) = lower(?2)",
            type.id,
            name.strip())
        .firstResultOptional();
  }

  /** The component that an input's optional field names. */
  public static @Nullable Component optional(
      String field, EquipmentType type, @Nullable String name) {
    if (name == null || name.isBlank()) {
      return null;
    }
    return named(type, name)
        .orElseThrow(
            () -> {
              String known =
                  of(type).stream()
                      .limit(20)
                      .map(each -> each.name)
                      .collect(Collectors.joining(", "));
              return new Refusal(
                  field,
                  type.name
                      + " has no component "
                      + Texts.quoted(name)
                      + "."
                      + (known.isEmpty() ? "" : " It has " + known + ".")
                      + " An engineer can add one on the type's page.");
            });
  }

  @Override
  public String noun() {
    return "component";
  }

  @Override
  public String describe() {
    return type.name + ", " + name;
  }

  @Override
  public String path() {
    return "/components/" + id;
  }

  @Override
  public ComponentView view() {
    return new ComponentView(id, type.name, name, voidReason, version, safetyCritical);
  }

  /** Its name enters no calculation, but its mark does. */
  @Override
  public @Nullable Reach reach() {
    return safetyCritical ? type.reach() : null;
  }
}
