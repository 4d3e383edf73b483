package org.fleetlife.kind.maintenanceadvice;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.model.Require;
import org.fleetlife.web.Coded;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of one unit's history, watched from {@code entry} to {@code time}. Ages count from the
 * last renewal in the log, and a unit's rows come in order.
 *
 * @param renewed for a failure, whether it left the part as new; else whether planned work did.
 *     Where absent, a next row that starts from 0 shows it
 * @param earlierUsage from the last planned renewal, or from new, to this row's age 0
 * @param usagePerYear on the last row of a unit that is still in use
 * @param startDay with {@code endDay}, its place in the calendar
 * @param eventCost of the failure or the job that ended it
 * @param lastCheck for a failure found at a check, its age at the check before
 * @param unknownAge why its age may be wrong
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record AdviceRow(
    @Nullable String serial,
    @Nullable Double entry,
    @Nullable Double time,
    Observation.@Nullable Status status,
    @Nullable String site,
    @Nullable Boolean renewed,
    @Nullable Double earlierUsage,
    @Nullable Double usagePerYear,
    @Nullable LocalDate startDay,
    @Nullable LocalDate endDay,
    @Nullable Double eventCost,
    @Nullable Double lastCheck,
    @Nullable UnknownAge unknownAge,
    @Nullable String unitBatch) {
  private static final double LEAST = 1e-9;
  private static final double MOST = 1e15;

  /** Why a row's age may be wrong. */
  public enum UnknownAge implements Coded {
    /** It counts from new, though the watch began later and no renewal is on record yet. */
    MID_LIFE,
    /** The unit has no meter and no date in service, and no renewal is on record yet. */
    UNDATED
  }

  /** A row of known age, with no dates. */
  public AdviceRow(
      @Nullable String serial,
      @Nullable Double entry,
      @Nullable Double time,
      Observation.@Nullable Status status,
      @Nullable String site,
      @Nullable Boolean renewed,
      @Nullable Double earlierUsage,
      @Nullable Double usagePerYear) {
    this(
        serial,
        entry,
        time,
        status,
        site,
        renewed,
        earlierUsage,
        usagePerYear,
        null,
        null,
        null,
        null,
        null,
        null);
  }

  /** The row itself, or a refusal that names its faulty column. */
  AdviceRow checked() {
    Require.given("status", status);
    Require.that(
        amount("entry", entry) <= amount("time", Require.given("time", time)),
        "entry",
        "The entry is after the time. It must not exceed it.");
    amount("earlierUsage", earlierUsage);
    amount("usagePerYear", usagePerYear);
    amount("lastCheck", lastCheck);
    Require.that(
        eventCost == null || Math.abs(eventCost) <= MOST,
        "eventCost",
        "Must lie between -1e15 and 1e15.");
    Require.that(
        Stream.of(startDay, endDay)
            .allMatch(day -> day == null || (day.getYear() > 0 && day.getYear() < 10_000)),
        "endDay",
        "The days must lie in the years 1 to 9999.");
    Require.that(
        startDay == null || endDay == null || !startDay.isAfter(endDay),
        "startDay",
        "The row starts after it ends.");
    return this;
  }

  boolean failed() {
    return status == Observation.Status.FAILED;
  }

  String siteName() {
    return site == null ? "" : site.strip();
  }

  private static double amount(String field, @Nullable Double value) {
    Require.that(
        value == null || value == 0 || (value >= LEAST && value <= MOST),
        field,
        "Must be 0, or lie between 1e-9 and 1e15.");
    return value == null ? 0 : value;
  }
}
