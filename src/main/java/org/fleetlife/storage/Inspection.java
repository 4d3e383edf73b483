package org.fleetlife.storage;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.LocalDate;
import org.fleetlife.fleet.Component;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.StoredRecord;
import org.jspecify.annotations.Nullable;

/** What an inspection of a lot found, or that some of its units were taken out. */
@Entity
@Table(name = "storage_inspection")
public class Inspection extends StoredRecord {
  @ManyToOne public Lot lot;
  public LocalDate date;
  public InspectionOutcome outcome;

  /** How many failed or were taken out. Null where all were sound. */
  public @Nullable Integer units;

  public @Nullable FailureCause cause;

  /** The assembly that failed, where the inspection names one. */
  @ManyToOne public @Nullable Component component;

  public @Nullable String notes;

  /** An inspection's fields. */
  public record InspectionView(
      long id,
      long lot,
      LocalDate date,
      InspectionOutcome outcome,
      @Nullable Integer count,
      @Nullable FailureCause cause,
      @Nullable String notes,
      @Nullable String voidReason,
      int version,
      @Nullable String component) {
    /** An inspection that names no assembly. */
    public InspectionView(
        long id,
        long lot,
        LocalDate date,
        InspectionOutcome outcome,
        @Nullable Integer count,
        @Nullable FailureCause cause,
        @Nullable String notes,
        @Nullable String voidReason,
        int version) {
      this(id, lot, date, outcome, count, cause, notes, voidReason, version, null);
    }
  }

  @Override
  public String noun() {
    return "inspection";
  }

  @Override
  public String describe() {
    return outcome.label() + ", " + lot.name() + ", " + date;
  }

  @Override
  public String path() {
    return "/storage/inspections/" + id;
  }

  @Override
  public InspectionView view() {
    return new InspectionView(
        id,
        lot.id,
        date,
        outcome,
        units,
        cause,
        notes,
        voidReason,
        version,
        component == null ? null : component.name);
  }

  @Override
  public Reach reach() {
    return lot.reach(date);
  }
}
