package org.fleetlife.storage;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.LocalDate;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.Site;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.fleet.Unit;
import org.fleetlife.model.Require;
import org.fleetlife.report.Cell;
import org.fleetlife.web.AllFaults;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Params;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** One stay in storage, of a unit of the fleet or of a named batch. */
@Entity
@Table(name = "storage_lot")
public class Lot extends StoredRecord {
  public static final int MOST_UNITS = 1_000_000;

  @ManyToOne public EquipmentType type;

  /** Null for a batch. */
  @ManyToOne public @Nullable Unit unit;

  /** Null for a unit. */
  public @Nullable String batch;

  public int quantity;
  @ManyToOne public Site site;
  public LocalDate placed;

  /** How it was preserved, in the depot's own words. */
  public @Nullable String preservation;

  /** A lot's fields. */
  public record LotView(
      long id,
      @Nullable String serial,
      @Nullable String batch,
      String type,
      int quantity,
      String site,
      LocalDate placed,
      @Nullable String voidReason,
      int version,
      @Nullable String preservation) {
    /** A lot whose preservation is not recorded. */
    public LotView(
        long id,
        @Nullable String serial,
        @Nullable String batch,
        String type,
        int quantity,
        String site,
        LocalDate placed,
        @Nullable String voidReason,
        int version) {
      this(id, serial, batch, type, quantity, site, placed, voidReason, version, null);
    }
  }

  /** The unit's serial, or the batch's name. */
  public String name() {
    return unit == null ? requireNonNull(batch) : unit.serial;
  }

  /** Adds the checks that a lot is named as a unit or as a batch. */
  public static Checks checkName(Checks checks, @Nullable String serial, @Nullable String batch) {
    boolean single = Texts.trimmed(serial) != null;
    return checks
        .that(
            single == (Texts.trimmed(batch) == null),
            AllFaults.toBlame("serial", "batch"),
            single
                ? "Give a unit's serial or a batch's name, not both."
                : "Give a unit's serial, or a batch's name.")
        .length("batch", batch, Texts.LONGEST_NAME);
  }

  /** The lot, where it may take new records. */
  static Lot current(long id) {
    Lot lot = StoredRecord.load(Lot.class, id);
    Require.that(
        lot.voidReason == null, "", "This lot has been voided, and takes no more records.");
    return lot;
  }

  /** The lot that the current page's address names. */
  static Lot inQuery() {
    return current(Require.given("lot", Params.query().id("lot")));
  }

  Cell link() {
    return Cell.link(name(), path());
  }

  Reach reach(LocalDate date) {
    return new Reach(RecordTopic.STORAGE, type.id, site.id, date);
  }

  @Override
  public Reach reach() {
    return reach(placed);
  }

  @Override
  public String noun() {
    return "lot";
  }

  @Override
  public String describe() {
    return name() + ", stored at " + site.name;
  }

  @Override
  public String path() {
    return "/storage/lots/" + id;
  }

  @Override
  public LotView view() {
    return new LotView(
        id,
        unit == null ? null : unit.serial,
        batch,
        type.name,
        quantity,
        site.name,
        placed,
        voidReason,
        version,
        preservation);
  }
}
