package org.fleetlife.kind.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of an input and notes every fault, so that one refusal names them all. A faulty
 * number reads as 1, which no one may use before {@link #refuseIfAny}.
 */
public final class InputChecks {
  /** Products and ratios of a few numbers this size stay far inside a double's range. */
  private static final double LARGEST = 1e30;

  private final List<Problem> problems = new ArrayList<>();

  public double positive(String field, @Nullable Double value) {
    return read(field, value, given -> sized(field, Require.positive(field, given)));
  }

  public double notNegative(String field, @Nullable Double value) {
    return read(field, value, given -> sized(field, Require.notNegative(field, given)));
  }

  /** Not negative, and 0 where absent. */
  public double orZero(String field, @Nullable Double value) {
    return value == null ? 0 : notNegative(field, value);
  }

  public double probability(String field, @Nullable Double value) {
    return read(field, value, given -> Require.probability(field, given));
  }

  public double level(String field, @Nullable Double value) {
    return read(field, value, given -> sized(field, Require.level(field, given)));
  }

  public double between(String field, @Nullable Double value, double low, double high) {
    return read(
        field,
        value,
        given -> {
          Require.that(
              given >= low && given <= high,
              field,
              "Must lie between %s and %s.".formatted(Numbers.format(low), Numbers.format(high)));
          return given;
        });
  }

  /** The share by which a cost may exceed the least. */
  public double tolerance(@Nullable Double value) {
    return read(
        "tolerance",
        value,
        given -> {
          Require.that(
              given >= 1e-9 && given <= 1,
              "tolerance",
              "Must lie between one part in a billion and 1 (100%); 0.05 (5%) is usual.");
          return given;
        });
  }

  public void that(boolean condition, String field, String message) {
    if (!condition) {
      problems.add(new Problem(field, message));
    }
  }

  public void refuseIfAny() {
    Refusal.throwIfAny(problems);
  }

  private double read(String field, @Nullable Double value, DoubleUnaryOperator guard) {
    try {
      return guard.applyAsDouble(Require.given(field, value));
    } catch (Refusal refusal) {
      problems.addAll(refusal.problems());
      return 1;
    }
  }

  private static double sized(String field, double value) {
    Require.that(value <= LARGEST, field, "Is too large to compute with: the limit is 10³⁰.");
    Require.that(
        value == 0 || value >= 1 / LARGEST,
        field,
        "Is too small to compute with: the limit is 10⁻³⁰.");
    return value;
  }
}
