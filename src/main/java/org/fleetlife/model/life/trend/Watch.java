package org.fleetlife.model.life.trend;

import java.util.Arrays;

/** One unit's failures, at ages from its entry to the end of its watch. */
public final class Watch {
  private final String unit;
  private final double entry;
  private final double end;
  private final double[] failures;

  /** Several watches of one unit share its name. */
  public Watch(String unit, double entry, double end, double... failures) {
    this.unit = unit;
    this.entry = entry;
    this.end = end;
    this.failures = failures.clone();
    Arrays.sort(this.failures);
  }

  public String unit() {
    return unit;
  }

  public double entry() {
    return entry;
  }

  public double end() {
    return end;
  }

  public int failures() {
    return failures.length;
  }

  public boolean endsInFailure() {
    return failures.length > 0 && failures[failures.length - 1] == end;
  }

  double failure(int index) {
    return failures[index];
  }

  /** The unit is at risk above this age: its entry, or just below for age 0 or a failure there. */
  double riskStart() {
    return entry == 0 || (failures.length > 0 && failures[0] == entry)
        ? Math.nextDown(entry)
        : entry;
  }
}
