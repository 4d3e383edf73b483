package org.fleetlife.model.life;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** Distinct ages in rising order, each with the total count of the rows that have it. */
public final class Tally {
  private final double[] ages;
  private final double[] counts;
  private final int size;

  private Tally(double[] ages, double[] counts, int size) {
    this.ages = ages;
    this.counts = counts;
    this.size = size;
  }

  /** Tallies the chosen rows. Only primitives are sorted; counts other than 1 are added after. */
  public static Tally of(
      int rows, IntPredicate chosen, IntToDoubleFunction age, IntToDoubleFunction count) {
    int kept = 0;
    for (int row = 0; row < rows; row++) {
      kept += chosen.test(row) ? 1 : 0;
    }
    double[] ages = new double[kept];
    boolean single = true;
    for (int row = 0, at = 0; row < rows; row++) {
      if (chosen.test(row)) {
        ages[at++] = age.applyAsDouble(row);
        single &= count.applyAsDouble(row) == 1;
      }
    }
    Arrays.sort(ages);
    int distinct = 0;
    for (int i = 0; i < kept; i++) {
      distinct += i == 0 || ages[i] != ages[i - 1] ? 1 : 0;
    }
    double[] counts = new double[distinct];
    int size = 0;
    for (int i = 0; i < kept; i++) {
      if (size == 0 || ages[i] != ages[size - 1]) {
        ages[size++] = ages[i];
      }
      counts[size - 1]++;
    }
    Tally tally = new Tally(ages, counts, size);
    for (int row = 0; row < rows && !single; row++) {
      double extra = chosen.test(row) ? count.applyAsDouble(row) - 1 : 0;
      if (extra != 0) {
        counts[tally.upTo(age.applyAsDouble(row)) - 1] += extra;
      }
    }
    return tally;
  }

  public int size() {
    return size;
  }

  public double age(int index) {
    return ages[index];
  }

  public double count(int index) {
    return counts[index];
  }

  public double total() {
    return Arrays.stream(counts, 0, size).sum();
  }

  /** How many of the distinct ages are at most the given one. */
  public int upTo(double age) {
    int found = Arrays.binarySearch(ages, 0, size, age);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** How many rows can be paired with one of the other tally's at the same age. */
  double overlap(Tally other) {
    double paired = 0;
    int j = 0;
    for (int i = 0; i < size; i++) {
      while (j < other.size && other.ages[j] < ages[i]) {
        j++;
      }
      if (j < other.size && other.ages[j] == ages[i]) {
        paired += Math.min(counts[i], other.counts[j]);
      }
    }
    return paired;
  }
}
