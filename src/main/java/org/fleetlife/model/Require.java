package org.fleetlife.model;

import org.jspecify.annotations.Nullable;

/** Guards for the arguments of a model. Each is written so that NaN fails it. */
public final class Require {
  private Require() {}

  public static double finite(String field, double value) {
    that(Double.isFinite(value), field, "Must be a finite number.");
    return value;
  }

  public static double positive(String field, double value) {
    that(finite(field, value) > 0, field, "Must be greater than 0.");
    return value;
  }

  public static double notNegative(String field, double value) {
    that(finite(field, value) >= 0, field, "Must be 0 or more.");
    return value;
  }

  /** In [0, 1]. */
  public static double probability(String field, double value) {
    that(value >= 0 && value <= 1, field, "Must lie between 0 and 1 (0% and 100%).");
    return value;
  }

  /** In (0, 1), as a confidence or a service level must be. */
  public static double level(String field, double value) {
    that(value > 0 && value < 1, field, "Must lie above 0 and below 1 (0% and 100%).");
    return value;
  }

  public static <T> T given(String field, @Nullable T value) {
    if (value == null) {
      throw new Refusal(field, "A value is required.");
    }
    return value;
  }

  public static void that(boolean condition, String field, String message) {
    if (!condition) {
      throw new Refusal(field, message);
    }
  }
}
