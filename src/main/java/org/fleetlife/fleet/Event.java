package org.fleetlife.fleet;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Something that happened to a unit on a date. */
@Entity
public class Event extends StoredRecord {
  @ManyToOne public Unit unit;
  public LocalDate date;
  public EventKind kind;

  /** The reading; for a replaced meter, the old one's last. */
  public @Nullable Double meter;

  /** For a replaced meter, the new one's first reading. Null counts as 0. */
  public @Nullable Double newMeter;

  @ManyToOne public @Nullable Component component;

  /** Null counts as minimal. */
  public @Nullable Restoration restoration;

  public @Nullable String failureMode;
  public @Nullable Discovery found;
  public @Nullable Double downtimeHours;

  /** Negative for a credit. */
  public @Nullable BigDecimal cost;

  public @Nullable String notes;

  /** The work order that it was imported as a line of. Only an import sets it. */
  public @Nullable String reference;

  /** The name of the fixed schedule whose job this was. */
  public @Nullable String job;

  /** For a check before an overhaul, the verdict: how much more usage the unit may run. */
  public @Nullable Double extension;

  /** An event's fields. */
  public record EventView(
      long id,
      String serial,
      LocalDate date,
      EventKind kind,
      @Nullable Double meter,
      @Nullable Double newMeter,
      @Nullable String component,
      @Nullable Restoration restoration,
      @Nullable String failureMode,
      @Nullable Discovery found,
      @Nullable Double downtimeHours,
      @Nullable BigDecimal cost,
      @Nullable String notes,
      @Nullable String voidReason,
      int version,
      @Nullable String reference,
      @Nullable String job,
      @Nullable Double extension) {
    /** An event of no job, and with no verdict. */
    public EventView(
        long id,
        String serial,
        LocalDate date,
        EventKind kind,
        @Nullable Double meter,
        @Nullable Double newMeter,
        @Nullable String component,
        @Nullable Restoration restoration,
        @Nullable String failureMode,
        @Nullable Discovery found,
        @Nullable Double downtimeHours,
        @Nullable BigDecimal cost,
        @Nullable String notes,
        @Nullable String voidReason,
        int version,
        @Nullable String reference) {
      this(
          id,
          serial,
          date,
          kind,
          meter,
          newMeter,
          component,
          restoration,
          failureMode,
          found,
          downtimeHours,
          cost,
          notes,
          voidReason,
          version,
          reference,
          null,
          null);
    }

    /** An event of no order. */
    public EventView(
        long id,
        String serial,
        LocalDate date,
        EventKind kind,
        @Nullable Double meter,
        @Nullable Double newMeter,
        @Nullable String component,
        @Nullable Restoration restoration,
        @Nullable String failureMode,
        @Nullable Discovery found,
        @Nullable Double downtimeHours,
        @Nullable BigDecimal cost,
        @Nullable String notes,
        @Nullable String voidReason,
        int version) {
      this(
          id,
          serial,
          date,
          kind,
          meter,
          newMeter,
          component,
          restoration,
          failureMode,
          found,
          downtimeHours,
          cost,
          notes,
          voidReason,
          version,
          null);
    }
  }

  @Override
  public String noun() {
    return "event";
  }

  @Override
  public String describe() {
    return kind.label() + ", " + unit.serial + ", " + date;
  }

  @Override
  public String path() {
    return "/events/" + id;
  }

  @Override
  public EventView view() {
    return new EventView(
        id,
        unit.serial,
        date,
        kind,
        meter,
        newMeter,
        component == null ? null : component.name,
        restoration,
        failureMode,
        found,
        downtimeHours,
        cost,
        notes,
        voidReason,
        version,
        reference,
        job,
        extension);
  }

  @Override
  public Reach reach() {
    return unit.reach(RecordTopic.EVENTS, date);
  }
}
