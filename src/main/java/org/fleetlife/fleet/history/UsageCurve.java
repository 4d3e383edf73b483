package org.fleetlife.fleet.history;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Usage against date: straight between the readings, at the mean rate before them and at the recent
 * rate after.
 */
final class UsageCurve {
  private static final int RECENT_DAYS = 365;

  private final int[] days;
  private final double[] usages;
  private int size;

  UsageCurve(int capacity) {
    days = new int[capacity];
    usages = new double[capacity];
  }

  /** Readings come by date. Of those on one day, the highest stands for it. */
  void add(int day, double usage) {
    if (size > 0 && days[size - 1] >= day) {
      usages[size - 1] = Math.max(usages[size - 1], usage);
    } else {
      days[size] = day;
      usages[size++] = usage;
    }
  }

  /** NaN where the readings are too few to say. */
  double at(int day) {
    int found = Arrays.binarySearch(days, 0, size, day);
    if (found >= 0) {
      return usages[found];
    }
    if (size < 2) {
      return Double.NaN;
    }
    int next = -found - 1;
    if (next == size) {
      return usages[size - 1] + requireNonNull(recentRate()) * (day - days[size - 1]);
    }
    if (next == 0) {
      double meanRate = (usages[size - 1] - usages[0]) / (days[size - 1] - days[0]);
      return usages[0] + Math.max(0, meanRate) * (day - days[0]);
    }
    double share = (double) (day - days[next - 1]) / (days[next] - days[next - 1]);
    return usages[next - 1] + share * (usages[next] - usages[next - 1]);
  }

  /** Where there is one reading, the line through it has the given rate. With none, it is 0. */
  double at(int day, double rate) {
    if (size < 2) {
      return size == 0 ? 0 : usages[0] + rate * (day - days[0]);
    }
    return at(day);
  }

  @Nullable Double recentRate() {
    if (size < 2) {
      return null;
    }
    int last = days[size - 1];
    int first = Math.max(days[0], last - RECENT_DAYS);
    return Math.max(0, usages[size - 1] - at(first)) / (last - first);
  }
}
