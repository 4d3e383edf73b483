package org.fleetlife.web;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/** Collects what is wrong with a record's input, so that every fault is reported at once. */
public final class Checks {
  private static final int EARLIEST_YEAR = 1900;
  private static final String REQUIRED = "A value is required.";

  private final List<Problem> problems = new ArrayList<>();

  public Checks that(boolean condition, String field, String message) {
    if (!condition) {
      problems.add(new Problem(field, message));
    }
    return this;
  }

  public Checks given(String field, @Nullable Object value) {
    return that(
        value != null && !(value instanceof String text && text.isBlank()), field, REQUIRED);
  }

  /** A required name of ordinary length. */
  public Checks name(String field, @Nullable String value) {
    return given(field, value).length(field, value, Texts.LONGEST_NAME);
  }

  public Checks length(String field, @Nullable String value, int most) {
    return value == null || value.strip().length() <= most
        ? this
        : that(false, field, "Must be at most " + Numbers.count(most) + " characters long.");
  }

  public Checks between(String field, @Nullable Number value, long low, long high) {
    // An import checks millions of values, so the message is made only for a fault.
    return value == null || (value.doubleValue() >= low && value.doubleValue() <= high)
        ? this
        : that(
            false,
            field,
            "Must lie between " + Numbers.count(low) + " and " + Numbers.count(high) + ".");
  }

  public Checks money(String field, @Nullable BigDecimal value) {
    return between(field, value, -1_000_000_000_000L, 1_000_000_000_000L)
        .that(value == null || value.scale() <= 20, field, "Has too many decimal places.");
  }

  /** A day that has come. Tomorrow passes, as it is already today in another time zone. */
  public Checks past(String field, @Nullable LocalDate value) {
    return past(field, value, EARLIEST_YEAR);
  }

  /** As above, for what may be older than any log. */
  @API(status = INTERNAL)
  public Checks past(String field, @Nullable LocalDate value, int earliestYear) {
    if (value != null && value.getYear() < earliestYear) {
      return that(false, field, "Must be in " + earliestYear + " or later.");
    }
    return value == null
        ? this
        : that(!value.isAfter(Dates.today().plusDays(1)), field, "Must not lie in the future.");
  }

  /**
   * Runs a look-up that may refuse, and is then empty. It adds nothing about a field that is at
   * fault already.
   */
  @API(status = INTERNAL)
  public <T> Optional<T> found(Supplier<@Nullable T> lookUp) {
    try {
      return Optional.ofNullable(lookUp.get());
    } catch (Refusal refusal) {
      problems.addAll(AllFaults.beyond(problems, refusal.problems()));
      return Optional.empty();
    }
  }

  /** The same for a check that gives nothing. */
  @API(status = INTERNAL)
  public Checks also(Runnable check) {
    found(
        () -> {
          check.run();
          return this;
        });
    return this;
  }

  @API(status = INTERNAL)
  public boolean hasFaults() {
    return !problems.isEmpty();
  }

  /** As {@link #done}, but work within {@link AllFaults} goes on, and is refused at its end. */
  @API(status = INTERNAL)
  public void doneLater() {
    AllFaults.note(problems);
  }

  public void done() {
    Refusal.throwIfAny(problems);
  }
}
