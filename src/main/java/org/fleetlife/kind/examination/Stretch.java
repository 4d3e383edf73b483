package org.fleetlife.kind.examination;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of one unit's history, watched from age {@code entry} to age {@code time}.
 *
 * @param earlier the usage from the last planned renewal, or from new, to its age 0
 * @param from the epoch day on which it begins, or {@link #NO_DAY}; {@code to} is that of its end
 * @param cost of the event that ended it; NaN where none is on record
 * @param lastCheck for a failure found at a check, its age at the check before; else NaN
 */
@API(status = INTERNAL)
public record Stretch(
    Owner owner,
    double entry,
    double time,
    double earlier,
    Ending ending,
    int from,
    int to,
    double cost,
    double lastCheck,
    Age age) {
  public static final int NO_DAY = Integer.MIN_VALUE;

  /**
   * The unit that it belongs to.
   *
   * @param unit tells the units apart, also those with no serial
   * @param site empty for none
   * @param usagePerYear on the last stretch of a unit that is still in use
   */
  public record Owner(
      int unit,
      @Nullable String serial,
      String site,
      @Nullable String batch,
      @Nullable Double usagePerYear) {}

  /** What ended it. */
  public enum Ending {
    RENEWED_FAILURE,
    PATCHED_FAILURE,
    /** A failure of which a table does not say what the repair did. */
    FAILURE,
    PLANNED,
    OPEN;

    public static Ending of(boolean failed, @Nullable Boolean renewed) {
      if (!failed) {
        return Boolean.TRUE.equals(renewed) ? PLANNED : OPEN;
      }
      return renewed == null ? FAILURE : renewed ? RENEWED_FAILURE : PATCHED_FAILURE;
    }
  }

  /** What is known of its age. */
  public enum Age {
    KNOWN,
    /** It counts from a repair, but the planned renewal before that is not on record. */
    SINCE_REPAIR,
    /** It counts from new, though there may have been a renewal that is not on record. */
    MID_LIFE,
    /** Nothing tells it: the unit has no meter and no date in service. */
    UNDATED
  }

  public boolean failed() {
    return ending != Ending.PLANNED && ending != Ending.OPEN;
  }

  public boolean planned() {
    return ending == Ending.PLANNED;
  }

  public boolean renewed() {
    return ending == Ending.PLANNED || ending == Ending.RENEWED_FAILURE;
  }

  public Stretch of(Owner other) {
    return new Stretch(other, entry, time, earlier, ending, from, to, cost, lastCheck, age);
  }

  public boolean isDated() {
    return from != NO_DAY && to != NO_DAY;
  }

  boolean follows(@Nullable Stretch before) {
    return before != null && before.owner.unit == owner.unit;
  }

  /** Whether it goes on with the life of the stretch before. */
  boolean continues(@Nullable Stretch before) {
    return before != null && follows(before) && !before.renewed() && entry >= before.time;
  }

  public double usage() {
    return time - entry;
  }

  /** Its age at the end of a day, with its usage spread evenly over its days. */
  public double ageOn(int day) {
    if (day >= to) {
      return time;
    }
    return day <= from ? entry : entry + usage() * (day - from) / (to - from);
  }

  /** Its first part, which ends with the unit still running. */
  Stretch suspendedAt(double limit) {
    int day = from + (int) Math.round((to - from) * (limit - entry) / usage());
    return new Stretch(
        owner, entry, limit, earlier, Ending.OPEN, from, day, Double.NaN, Double.NaN, age);
  }

  /** Its first part, up to the end of a day. */
  public Stretch upTo(int day) {
    return new Stretch(
        owner, entry, ageOn(day), earlier, Ending.OPEN, from, day, Double.NaN, Double.NaN, age);
  }

  /** What lies after the end of one day and up to the end of another. */
  public static Stream<Stretch> between(int after, int last, List<Stretch> rows) {
    return rows.stream()
        .filter(row -> row.to > after && (row.to <= last || row.from < last))
        .map(row -> row.from < after ? row.since(after) : row)
        .map(row -> row.to > last ? row.upTo(last) : row);
  }

  /** A stretch of no length that follows it. */
  Stretch goingOnAs(Owner other) {
    double reached = renewed() ? 0 : time;
    double count = planned() ? 0 : earlier + time - reached;
    return new Stretch(
        other,
        reached,
        reached,
        count,
        Ending.OPEN,
        to,
        to,
        Double.NaN,
        Double.NaN,
        renewed() ? Age.KNOWN : age);
  }

  /** Its last part, from the end of a day. */
  public Stretch since(int day) {
    return new Stretch(owner, ageOn(day), time, earlier, ending, day, to, cost, lastCheck, age);
  }

  Stretch aged(double newEntry, double newTime, double newEarlier) {
    return new Stretch(
        owner,
        newEntry,
        newTime,
        newEarlier,
        ending,
        from,
        to,
        cost,
        lastCheck + (newEntry - entry),
        age);
  }

  Stretch with(Age known) {
    return new Stretch(owner, entry, time, earlier, ending, from, to, cost, lastCheck, known);
  }

  Stretch with(Ending other, double otherCost) {
    return new Stretch(owner, entry, time, earlier, other, from, to, otherCost, lastCheck, age);
  }
}
