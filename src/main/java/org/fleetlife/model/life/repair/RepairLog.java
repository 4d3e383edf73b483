package org.fleetlife.model.life.repair;

import static java.util.Objects.requireNonNullElse;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Rows of life data in each unit's own order, so that ages can be counted again under another view
 * of what a repair does. A repair sets the age to q times the usage since the last planned renewal
 * (Kijima's first model): q = 0 renews, and q = 1 is minimal.
 */
public final class RepairLog {
  private final double[] entry;
  private final double[] time;

  /** The usage from the last planned renewal to the row's age 0. */
  private final double[] origin;

  /** The usage from the last planned renewal to the last repair; NaN before any is on record. */
  private final double[] repairedAt;

  private final BitSet failed = new BitSet();
  private final BitSet renewed = new BitSet();

  /** The rows of which it is known whether they ended in a renewal. */
  private final BitSet settled = new BitSet();

  private int size;

  public RepairLog(int rows) {
    entry = new double[rows];
    time = new double[rows];
    origin = new double[rows];
    repairedAt = new double[rows];
  }

  /**
   * Adds a row, with ages as logged.
   *
   * @param sameUnit whether it follows the row before in one unit's history
   * @param renews whether a renewal ended it; where null, the unit's next row shows that
   * @param earlierUsage from the last planned renewal to its age 0; where null, earlier rows show
   *     it
   */
  public void add(
      boolean sameUnit,
      double from,
      double to,
      boolean fails,
      @Nullable Boolean renews,
      @Nullable Double earlierUsage) {
    int row = size++;
    int last = row - 1;
    entry[row] = from;
    time[row] = to;
    failed.set(row, fails);
    settled.set(row, renews != null);
    renewed.set(row, renews != null && renews);
    if (sameUnit && !settled.get(last)) {
      settled.set(last);
      renewed.set(last, from == 0);
    }
    if (sameUnit && from > 0 && from == time[last]) {
      origin[row] = origin[last];
      repairedAt[row] = failed(last) ? usage(last) : repairedAt[last];
      return;
    }
    origin[row] =
        requireNonNullElse(earlierUsage, sameUnit && from == 0 && failed(last) ? usage(last) : 0);
    repairedAt[row] = from == 0 ? origin[row] : Double.NaN;
  }

  public int size() {
    return size;
  }

  public boolean failed(int row) {
    return failed.get(row);
  }

  /** Whether planned work ended the row. */
  public boolean planned(int row) {
    return renewed.get(row) && !failed(row);
  }

  public int failures() {
    return failed.cardinality();
  }

  /** The usage from the last planned renewal to the row's end. */
  public double usage(int row) {
    return origin[row] + time[row];
  }

  /** The share of failures that the log marks as renewing; NaN where it says of none. */
  public double renewingShare() {
    BitSet known = (BitSet) failed.clone();
    known.and(settled);
    double all = known.cardinality();
    known.and(renewed);
    return known.cardinality() / all;
  }

  /** Whether every q gives the row an age: its last repair is known, and lies before its end. */
  public boolean comparable(int row) {
    return usage(row) > repairedAt[row];
  }

  /** Whether the row ends at the very reading of the repair before it. */
  public boolean repeats(int row) {
    return usage(row) == repairedAt[row];
  }

  /** The ages as the log counts them. */
  public Ages asLogged() {
    return new Ages(this, row -> entry[row], row -> time[row], row -> time[row] > 0);
  }

  /** The usage since the last planned renewal, whatever the repairs did. */
  public Ages sincePlanned() {
    return new Ages(this, row -> origin[row] + entry[row], this::usage, row -> usage(row) > 0);
  }

  /** The ages of the {@link #comparable} rows if every repair keeps this share of the usage. */
  public Ages keeping(double q) {
    return new Ages(
        this, row -> age(row, entry[row], q), row -> age(row, time[row], q), this::comparable);
  }

  /** Those ages without the usage just after each repair, and without the failures in it. */
  public Ages beyond(double quiet, Ages ages) {
    IntToDoubleFunction hidden =
        row ->
            repairedAt[row] > 0
                ? Math.max(0, repairedAt[row] + quiet - origin[row] - entry[row])
                : 0;
    return quiet == 0
        ? ages
        : new Ages(
            this,
            row -> ages.entry().applyAsDouble(row) + hidden.applyAsDouble(row),
            ages.time(),
            ages.kept().and(row -> entry[row] + hidden.applyAsDouble(row) < time[row]));
  }

  private double age(int row, double logged, double q) {
    return origin[row] + logged - repairedAt[row] + q * repairedAt[row];
  }
}
