package org.fleetlife.model.life;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.fleetlife.model.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Rows of life data in primitive arrays. Each row is watched from its entry to its time, and then
 * fails or is suspended. Rows with a time of 0 are left out.
 */
public final class LifeData {
  private final int size;
  private final double[] entry;
  private final double[] lastGood;
  private final double[] time;

  /** Null where every count is 1. */
  private final double @Nullable [] count;

  private final boolean[] failed;
  private final long failures;
  private final long suspensions;
  private final long deadOnArrival;
  private final int namedUnits;
  private final long repairsInOrder;
  private final boolean hasIntervals;
  private final double oldest;
  private volatile @Nullable Tally failureAges;

  private LifeData(Builder rows) {
    size = rows.size;
    entry = rows.entry;
    lastGood = requireNonNullElse(rows.lastGood, rows.time);
    time = rows.time;
    count = rows.count;
    failed = rows.failed;
    failures = rows.failures;
    suspensions = rows.suspensions;
    deadOnArrival = rows.deadOnArrival;
    namedUnits = rows.anyUnnamed ? 0 : rows.serials.size();
    repairsInOrder = rows.repairsInOrder;
    hasIntervals = rows.lastGood != null;
    oldest = rows.oldest;
  }

  public static Builder builder() {
    return builder(16);
  }

  public static Builder builder(int expectedRows) {
    return new Builder(Math.max(1, expectedRows));
  }

  public int size() {
    return size;
  }

  public double entry(int row) {
    return entry[row];
  }

  /** The last age at which the unit was known to work: its time, except in an interval row. */
  public double lastGood(int row) {
    return lastGood[row];
  }

  public double time(int row) {
    return time[row];
  }

  public double count(int row) {
    return count == null ? 1 : count[row];
  }

  public boolean failed(int row) {
    return failed[row];
  }

  /** Whether the failure is known only to lie between two ages. */
  public boolean interval(int row) {
    return lastGood[row] < time[row];
  }

  public long failures() {
    return failures;
  }

  public long suspensions() {
    return suspensions;
  }

  /** Failures at age 0, which are not among the rows. */
  public long deadOnArrival() {
    return deadOnArrival;
  }

  public boolean hasIntervals() {
    return hasIntervals;
  }

  /** Sorted once, as the check of a fit and its charts both need it. */
  public Tally failureAges() {
    Tally ages = failureAges;
    if (ages == null) {
      ages = Tally.of(size, this::failed, this::time, this::count);
      failureAges = ages;
    }
    return ages;
  }

  public double oldest() {
    return oldest;
  }

  public double earliestEntry() {
    return Arrays.stream(entry, 0, size).min().orElse(0);
  }

  /** The distinct serials or, where rows have none, the histories that the rows form. */
  public long units() {
    return namedUnits > 0 ? namedUnits : Math.max(1, failures + suspensions - repairs());
  }

  /** Whether units go on after a failure at the age that they had. */
  public boolean minimalRepair() {
    return repairs() > 0;
  }

  /**
   * The failures after which a row enters at the same age. Without serials, or out of order, equal
   * ages can be chance, so they count only where they are the rule.
   */
  public long repairs() {
    if (repairsInOrder > 0 && (namedUnits > 0 || 2 * repairsInOrder >= failures)) {
      return repairsInOrder;
    }
    if (namedUnits == size) {
      return 0;
    }
    Tally entries = Tally.of(size, row -> entry[row] > 0, this::entry, this::count);
    if (entries.size() == 0 || entries.total() > 2.0 * failures) {
      return 0;
    }
    double matched =
        entries.overlap(
            Tally.of(size, row -> failed[row] && !interval(row), this::time, this::count));
    return 2 * matched >= entries.total() ? Math.round(matched) : 0;
  }

  /** Collects rows with 0 ≤ entry ≤ lastGood ≤ time and a count of 1 or more. */
  public static final class Builder {
    private final Set<String> serials = new HashSet<>();
    private double[] entry;
    private double[] time;
    private boolean[] failed;

    // Most data need neither, so each is made by the first row that does.
    private double @Nullable [] lastGood;
    private double @Nullable [] count;

    private int size;
    private long failures;
    private long suspensions;
    private long deadOnArrival;
    private long repairsInOrder;
    private boolean anyUnnamed;
    private long lastCopies;
    private double oldest;
    private @Nullable String serial;
    private @Nullable String previousSerial;

    private Builder(int capacity) {
      entry = new double[capacity];

      time = new double[capacity];

      failed = new boolean[capacity];
    }

    /** Names the unit of the rows that follow. */
    public Builder unit(@Nullable String name) {
      serial = name;
      return this;
    }

    public Builder failed(double entry, double time, long count) {
      return add(entry, time, time, true, count);
    }

    public Builder suspended(double entry, double time, long count) {
      return add(entry, time, time, false, count);
    }

    public Builder foundFailed(double entry, double lastGood, double time, long count) {
      return add(entry, lastGood, time, true, count);
    }

    public LifeData build() {
      return new LifeData(this);
    }

    private Builder add(double from, double good, double to, boolean fails, long copies) {
      if (!(0 <= from && from <= good && good <= to && Double.isFinite(to) && copies > 0)) {
        throw new Refusal("A row needs 0 ≤ entry ≤ lastGood ≤ time, and a count of 1 or more.");
      }
      if (to == 0) {
        deadOnArrival += fails ? copies : 0;
        return this;
      }
      noteUnit(from, copies);
      if (size == time.length) {
        grow();
      }
      entry[size] = from;
      time[size] = to;
      if (good < to && lastGood == null) {
        lastGood = time.clone();
      }
      if (lastGood != null) {
        lastGood[size] = good;
      }
      if (copies > 1 && count == null) {
        count = new double[time.length];
        Arrays.fill(count, 1);
      }
      if (count != null) {
        count[size] = (double) copies;
      }
      failed[size++] = fails;
      lastCopies = copies;
      oldest = Math.max(oldest, to);
      failures += fails ? copies : 0;
      suspensions += fails ? 0 : copies;
      return this;
    }

    private void noteUnit(double from, long copies) {
      int last = size - 1;
      boolean same = size > 0 && Objects.equals(serial, previousSerial);
      if (same && failed[last] && time[last] == from && lastCopies == copies) {
        repairsInOrder += copies;
      }
      if (serial == null || copies > 1) {
        anyUnnamed = true;
      } else if (!same) {
        serials.add(serial);
      }
      previousSerial = serial;
    }

    private void grow() {
      entry = Arrays.copyOf(entry, 2 * size);
      lastGood = lastGood == null ? null : Arrays.copyOf(lastGood, 2 * size);
      time = Arrays.copyOf(time, 2 * size);
      count = count == null ? null : Arrays.copyOf(count, 2 * size);
      failed = Arrays.copyOf(failed, 2 * size);
    }
  }
}
