package org.fleetlife.model.runin;

/**
 * The failures counted in a stretch of run-in.
 *
 * @param units how many were running; their mean number, where runs end within the stretch
 */
public record Bin(double from, double to, double units, long failures) {
  public double width() {
    return to - from;
  }

  /** The hours run by all units together. */
  public double exposure() {
    return units * width();
  }

  public double rate() {
    return failures / exposure();
  }

  public double expected(SettlingRate rate) {
    return units * rate.failures(from, width());
  }
}
