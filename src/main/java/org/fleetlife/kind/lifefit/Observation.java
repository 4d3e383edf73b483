package org.fleetlife.kind.lifefit;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.fleetlife.web.Coded;
import org.jspecify.annotations.Nullable;

/**
 * A row of life data as the API takes it: watched from {@code entry} to {@code time}.
 *
 * @param serial the unit, where it is known
 * @param entry 0 unless given
 * @param count how many units share the row; 1 unless given
 * @param lastGood for a failure found at {@code time}, the last age at which the unit was sound
 * @param site where the unit works; the fit checks itself site by site
 * @param mode of a failure, the way in which it failed
 * @param group what a comparison sets it under, such as its batch
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Observation(
    @Nullable String serial,
    @Nullable Double entry,
    @Nullable Double time,
    @Nullable Status status,
    @Nullable Double count,
    @Nullable Double lastGood,
    @Nullable String site,
    @Nullable String mode,
    @Nullable String group) {
  /** A row with no mode and no group. */
  public Observation(
      @Nullable String serial,
      @Nullable Double entry,
      @Nullable Double time,
      @Nullable Status status,
      @Nullable Double count,
      @Nullable Double lastGood,
      @Nullable String site) {
    this(serial, entry, time, status, count, lastGood, site, null, null);
  }

  /** A row with no site. */
  public Observation(
      @Nullable String serial,
      @Nullable Double entry,
      @Nullable Double time,
      @Nullable Status status,
      @Nullable Double count,
      @Nullable Double lastGood) {
    this(serial, entry, time, status, count, lastGood, null);
  }

  /** How a row ends. */
  public enum Status implements Coded {
    FAILED,
    SUSPENDED
  }

  public static Observation failed(double time) {
    return new Observation(null, null, time, Status.FAILED, null, null);
  }

  public static Observation suspended(double time) {
    return new Observation(null, null, time, Status.SUSPENDED, null, null);
  }

  public static Observation foundFailed(double lastGood, double time) {
    return new Observation(null, null, time, Status.FAILED, null, lastGood);
  }

  public Observation times(long units) {
    return new Observation(
        serial, entry, time, status, (double) units, lastGood, site, mode, group);
  }

  public Observation enteredAt(double age) {
    return new Observation(serial, age, time, status, count, lastGood, site, mode, group);
  }

  public Observation of(String unit) {
    return new Observation(unit, entry, time, status, count, lastGood, site, mode, group);
  }

  public Observation byMode(@Nullable String name) {
    return new Observation(serial, entry, time, status, count, lastGood, site, name, group);
  }

  public Observation inGroup(@Nullable String name) {
    return new Observation(serial, entry, time, status, count, lastGood, site, mode, name);
  }
}
