package org.fleetlife.exchange.load.event;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.fleetlife.exchange.load.RowKeys;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.EventValues;
import org.fleetlife.fleet.Restoration;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/**
 * An event as a row of a file gives it.
 *
 * @param reference the number of the order that it is a line of
 */
record EventRow(
    int line,
    EventValues values,
    @Nullable String found,
    @Nullable String reference,
    @Nullable String job,
    @Nullable Double extension) {
  /** The columns that make an event what it is. Keys are stored, so the order must not change. */
  static final List<String> STORED =
      List.of(
          "unit_id",
          "date",
          "kind",
          "meter",
          "new_meter",
          "component_id",
          "restoration",
          "failure_mode",
          "found",
          "downtime_hours",
          "cost",
          "notes",
          "job",
          "extension");

  static final int COMPONENT = STORED.indexOf("component_id");
  static final int COST = STORED.indexOf("cost");
  static final int JOB = STORED.indexOf("job");
  private static final int KIND = STORED.indexOf("kind");
  static final int RESTORATION = STORED.indexOf("restoration");
  private static final String RENEWED = Restoration.RENEWED.code();

  /** Ends the kinds for a log that has one code where we have a kind and a restoration. */
  static final String AND_RENEWAL = "_and_renewal";

  private static final Pattern NO_ORDER = Pattern.compile("(?iu)[-–—?0]+|n/?a|null|none|н/д|б/н");

  static final Map<String, EventKind> KINDS = kinds();

  /** Refuses a row that breaks a rule. */
  static EventRow of(Row row, Consumer<String> warn) {
    String code = row.requiredText("event");
    String restoration = code.endsWith(AND_RENEWAL) ? RENEWED : row.text("restoration");
    EventValues values =
        new EventValues(
            row.date("date"),
            KINDS.get(code),
            row.decimal("meter"),
            row.decimal("new_meter"),
            restoration == null ? null : Coded.parse(Restoration.class, restoration),
            row.text("failure_mode"),
            Downtime.hours(row, warn),
            row.decimal("cost"),
            row.text("notes"));
    String reference = reference(row);
    Double extension = row.number("extension");
    if (extension != null && values.kind() != EventKind.CHECK) {
      warn.accept("Only a check can have an extension, so those of other events are not kept.");
      extension = null;
    }
    String job = row.text("job");
    if (job != null && job.length() > Texts.LONGEST_NAME) {
      warn.accept("Jobs that are too long to be the name of a schedule are not kept.");
      job = null;
    }
    values
        .check(new Checks())
        .length("reference", reference, Texts.LONGEST_NAME)
        .between("extension", extension, 0, 1_000_000_000_000L)
        .done();
    return new EventRow(row.line(), values, row.text("found"), reference, job, extension);
  }

  /** Reports fill the gap with a dash or a zero, which must not make one order of all such rows. */
  static @Nullable String reference(Row row) {
    String text = row.text("reference");
    return text == null || NO_ORDER.matcher(text).matches() ? null : text;
  }

  EventRow with(@Nullable Restoration restoration) {
    return new EventRow(line, values.with(restoration), found, reference, job, extension);
  }

  LocalDate date() {
    return requireNonNull(values.date());
  }

  EventKind kind() {
    return requireNonNull(values.kind());
  }

  /** The values of {@link #STORED}. */
  @Nullable Object[] stored(long unitId, @Nullable Long componentId) {
    Restoration restoration = values.keptRestoration();
    return new Object[] {
      unitId,
      date(),
      kind().code(),
      values.meter(),
      values.newMeter(),
      componentId,
      restoration == null ? null : restoration.code(),
      values.failureMode(),
      found,
      values.downtimeHours(),
      values.cost(),
      values.notes(),
      job,
      extension
    };
  }

  /** The event that these values of {@link #STORED} make, less what its kind cannot have. */
  EventRow with(@Nullable Object[] stored) {
    Function<String, @Nullable Object> value = column -> stored[STORED.indexOf(column)];
    String restoration = (String) value.apply("restoration");
    return new EventRow(
        line,
        new EventValues(
            date(),
            kind(),
            (Number) value.apply("meter"),
            kind() == EventKind.METER_REPLACED ? (Number) value.apply("new_meter") : null,
            restoration == null ? null : Coded.parse(Restoration.class, restoration),
            (String) value.apply("failure_mode"),
            (Number) value.apply("downtime_hours"),
            (BigDecimal) value.apply("cost"),
            (String) value.apply("notes")),
        (String) value.apply("found"),
        reference,
        (String) value.apply("job"),
        kind() == EventKind.CHECK ? (Double) value.apply("extension") : null);
  }

  /** No restoration is a minimal one, and only a failure or maintenance has one. */
  static @Nullable Object[] comparable(@Nullable Object[] stored) {
    if (stored[RESTORATION] == null
        || (RENEWED.equals(stored[RESTORATION])
            && requireNonNull(KINDS.get(String.valueOf(stored[KIND]))).takesRestoration())) {
      return stored;
    }
    @Nullable Object[] copy = stored.clone();
    copy[RESTORATION] = null;
    return copy;
  }

  /** The values of {@link #STORED} with no job and no extension. */
  static @Nullable Object[] withoutJob(@Nullable Object[] stored) {
    @Nullable Object[] copy = stored.clone();
    Arrays.fill(copy, JOB, copy.length, null);
    return copy;
  }

  /** A key of the unit, the date, the kind and the component alone. */
  static long outline(@Nullable Object[] stored) {
    return RowKeys.hash(new Object[] {stored[0], stored[1], stored[KIND], stored[COMPONENT]});
  }

  private static Map<String, EventKind> kinds() {
    Map<String, EventKind> kinds = new LinkedHashMap<>();
    for (EventKind kind : EventKind.values()) {
      kinds.put(kind.code(), kind);
      if (kind.takesRestoration()) {
        kinds.put(kind.code() + AND_RENEWAL, kind);
      }
    }
    return kinds;
  }
}
