package org.fleetlife.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Guards for the arguments of a model. Each is written so that NaN fails it. */
public final class Require {
  private static final double LARGEST = 1e100;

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

  /** Given, from 0 to 1e100, and never −0. */
  @API(status = INTERNAL)
  public static double amount(String field, @Nullable Double value) {
    double amount = notNegative(field, given(field, value));
    that(amount <= LARGEST, field, "Must be at most 1e100.");
    return Math.abs(amount);
  }

  /** Given, of either sign, and of a size whose square can be held. */
  @API(status = INTERNAL)
  public static double sized(String field, @Nullable Double value) {
    double number = finite(field, given(field, value));
    that(
        number == 0 || (Math.abs(number) <= LARGEST && Math.abs(number) >= 1 / LARGEST),
        field,
        "Must be 0, or between 1e-100 and 1e100 in size.");
    return number;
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
