package org.fleetlife.fleet;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.LocalDate;
import java.util.Optional;
import org.fleetlife.fleet.spelling.Spelling;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Field;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** One piece of equipment. Voiding it takes its events out of every list and study. */
@Entity
public class Unit extends StoredRecord {
  public static final long LARGEST_READING = 1_000_000_000_000L;

  public String serial;
  @ManyToOne public EquipmentType type;
  @ManyToOne public @Nullable Site site;
  public @Nullable LocalDate inService;

  /** The reading when its records began; null where nobody has said. */
  public @Nullable Double meterAtStart;

  /** The first day from which its failures were all written down; null where nobody has said. */
  public @Nullable LocalDate recordsFrom;

  /** The production or purchase batch that it came in. */
  public @Nullable String batch;

  public @Nullable String supplier;

  /** A unit's fields. */
  public record UnitView(
      long id,
      String serial,
      String type,
      @Nullable String site,
      @Nullable LocalDate inService,
      @Nullable Double meterAtStart,
      @Nullable String voidReason,
      int version,
      @Nullable LocalDate recordsFrom,
      @Nullable String batch,
      @Nullable String supplier) {
    /** A unit with no batch, no supplier and no date for the start of its records. */
    public UnitView(
        long id,
        String serial,
        String type,
        @Nullable String site,
        @Nullable LocalDate inService,
        @Nullable Double meterAtStart,
        @Nullable String voidReason,
        int version) {
      this(id, serial, type, site, inService, meterAtStart, voidReason, version, null, null, null);
    }
  }

  /** The rules for a unit's values, in a form, in the API and in a file. */
  public static Checks checkValues(
      @Nullable String serial,
      @Nullable String type,
      @Nullable LocalDate inService,
      @Nullable Double meterAtStart,
      @Nullable LocalDate recordsFrom) {
    return new Checks()
        .name("serial", serial)
        .given("type", type)
        .past("inService", inService, 1800)
        .between("meterAtStart", meterAtStart, 0, LARGEST_READING)
        .past("recordsFrom", recordsFrom);
  }

  /** The rules for where a unit came from, in a form, in the API and in a file. */
  public static void checkOrigin(@Nullable String batch, @Nullable String supplier) {
    new Checks()
        .length("batch", batch, Texts.LONGEST_NAME)
        .length("supplier", supplier, Texts.LONGEST_NAME)
        .done();
  }

  public static Optional<Unit> withSerial(String serial) {
    return find("voidReason is null and lower(serial) = lower(?1)", serial.strip())
        .firstResultOptional();
  }

  /** The unit that an input's field names. */
  public static Unit require(String field, @Nullable String serial) {
    String given = Require.given(field, serial);
    return withSerial(given)
        .or(() -> withSerial(Spelling.plain(given)))
        .orElseThrow(
            () ->
                new Refusal(
                    field,
                    "There is no unit "
                        + Texts.quoted(given)
                        + ". Check the serial, or add the unit first."));
  }

  /** The form field for a serial, with type-ahead. */
  public static Field serialField() {
    return Field.text("serial", "Serial").suggestedBy("/suggestions/serials");
  }

  /** The form field for a component of the unit in {@link #serialField}, with type-ahead. */
  public static Field componentField() {
    return Field.text("component", "Component").optional().suggestedBy("/suggestions/components");
  }

  /** The reach of one of this unit's records. */
  public Reach reach(@Nullable RecordTopic topic, @Nullable LocalDate date) {
    return new Reach(topic, type.id, site == null ? Reach.NO_SITE : site.id, date, id);
  }

  @Override
  public Reach reach() {
    return reach(null, null);
  }

  @Override
  public String noun() {
    return "unit";
  }

  @Override
  public String describe() {
    return "Unit " + serial;
  }

  @Override
  public String path() {
    return "/units/" + id;
  }

  @Override
  public UnitView view() {
    return new UnitView(
        id,
        serial,
        type.name,
        site == null ? null : site.name,
        inService,
        meterAtStart,
        voidReason,
        version,
        recordsFrom,
        batch,
        supplier);
  }
}
