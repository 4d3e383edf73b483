package org.fleetlife.fleet.modes;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.util.List;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** An engineer's word that one failure mode of a type is another. Voiding it parts them again. */
@Entity
public class ModeMerge extends StoredRecord {
  @ManyToOne public EquipmentType type;
  public String mode;

  /** The mode that it counts as. */
  public String target;

  /** A merge's fields. */
  public record ModeMergeView(
      long id, String type, String mode, String into, @Nullable String voidReason, int version) {}

  /** A type's current merges, the oldest first. */
  static List<ModeMerge> of(EquipmentType type) {
    return list("voidReason is null and type.id = ?1 order by id", type.id);
  }

  @Override
  public String noun() {
    return "merge";
  }

  @Override
  public String describe() {
    return "%s: %s counts as %s".formatted(type.name, Texts.quoted(mode), Texts.quoted(target));
  }

  @Override
  public String path() {
    return "/mode-merges/" + id;
  }

  @Override
  public ModeMergeView view() {
    return new ModeMergeView(id, type.name, mode, target, voidReason, version);
  }

  @Override
  public Reach reach() {
    return new Reach(RecordTopic.EVENTS, type.id, null, null);
  }
}
