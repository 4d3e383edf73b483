package org.fleetlife.fleet.move;

import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.LocalDate;
import java.util.List;
import org.apiguardian.api.API;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.Site;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.fleet.Unit;
import org.jspecify.annotations.Nullable;

/** A unit's going from one site to another. What it did up to that day stays at the first. */
@API(status = INTERNAL)
@Entity
public class UnitMove extends StoredRecord {
  @ManyToOne public Unit unit;
  public LocalDate date;
  @ManyToOne public @Nullable Site fromSite;
  @ManyToOne public Site site;

  /** A move's fields. */
  public record MoveView(
      long id,
      String serial,
      LocalDate date,
      @Nullable String from,
      String site,
      @Nullable String voidReason,
      int version) {}

  /** A unit's current moves, the latest first. */
  static List<UnitMove> of(Unit unit) {
    return list("voidReason is null and unit.id = ?1 order by date desc, id desc", unit.id);
  }

  @Override
  public String noun() {
    return "move";
  }

  @Override
  public String describe() {
    return "Move of %s to %s, %s".formatted(unit.serial, site.name, date);
  }

  @Override
  public String path() {
    return "/moves/" + id;
  }

  @Override
  public MoveView view() {
    return new MoveView(
        id,
        unit.serial,
        date,
        fromSite == null ? null : fromSite.name,
        site.name,
        voidReason,
        version);
  }

  @Override
  public Reach reach() {
    return new Reach(null, unit.type.id, null, date, unit.id);
  }
}
