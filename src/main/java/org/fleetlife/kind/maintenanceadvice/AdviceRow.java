package org.fleetlife.kind.maintenanceadvice;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.model.Require;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of one unit's history, watched from {@code entry} to {@code time}. Ages count from the
 * last renewal in the log, and a unit's rows come in order.
 *
 * @param renewed for a failure, whether it left the part as new; else whether planned work did.
 *     Where absent, a next row that starts from 0 shows it
 * @param earlierUsage from the last planned renewal, or from new, to this row's age 0
 * @param usagePerYear on the last row of a unit that is still in use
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
    @Nullable Double usagePerYear) {
  private static final double LEAST = 1e-9;
  private static final double MOST = 1e15;

  /** The row itself, or a refusal that names its faulty column. */
  AdviceRow checked() {
    Require.given("status", status);
    Require.that(
        amount("entry", entry) <= amount("time", Require.given("time", time)),
        "entry",
        "The entry is after the time. It must not exceed it.");
    amount("earlierUsage", earlierUsage);
    amount("usagePerYear", usagePerYear);
    return this;
  }

  boolean failed() {
    return status == Observation.Status.FAILED;
  }

  String siteName() {
    return site == null ? "" : site.strip();
  }

  AdviceRow inUse(double usage) {
    return new AdviceRow(serial, entry, time, status, site, renewed, earlierUsage, usage);
  }

  private static double amount(String field, @Nullable Double value) {
    Require.that(
        value == null || value == 0 || (value >= LEAST && value <= MOST),
        field,
        "Must be 0, or lie between 1e-9 and 1e15.");
    return value == null ? 0 : value;
  }
}
