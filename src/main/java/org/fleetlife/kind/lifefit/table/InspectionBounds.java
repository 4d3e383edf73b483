package org.fleetlife.kind.lifefit.table;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.exchange.table.derived.DerivedRow;
import org.fleetlife.model.Require;
import org.jspecify.annotations.Nullable;

/** Turns left- and interval-censored rows into failures with a last age at which all was well. */
final class InspectionBounds {
  private InspectionBounds() {}

  /** A row with one age, at which a failure may only have been found. */
  static Row ofTime(Row row) {
    String status = row.requiredText("status");
    BigDecimal lastGood = row.decimal("lastGood");
    if (status.equals(LifeTable.INTERVAL)) {
      Require.that(
          lastGood != null,
          "lastGood",
          "A failure between two inspections needs the age at the first.");
    } else if (!status.equals(LifeTable.LEFT)) {
      return row;
    }
    return found(row, lastGood, Require.given("time", row.decimal("time")));
  }

  /**
   * Without a status, the bounds say it all: no upper one is a survivor, no lower one a failure
   * before the first inspection, and equal ones a failure at that age.
   */
  static Row ofBounds(Row row) {
    BigDecimal lower = row.decimal("lower");
    BigDecimal upper = row.decimal("upper");
    String status =
        requireNonNullElse(
            row.text("status"), upper == null ? LifeTable.SUSPENDED : LifeTable.FAILED);
    BigDecimal last = Require.given("lower", upper == null ? lower : upper);
    Require.that(
        lower == null || lower.compareTo(last) <= 0, "upper", "Must not be below the lower bound.");
    boolean apart = lower != null && lower.compareTo(last) < 0;
    return switch (status) {
      case LifeTable.SUSPENDED -> {
        Require.that(
            lower == null || !apart || lower.signum() == 0,
            "upper",
            "A unit that has not failed has one age, but this row gives two. Leave the upper one"
                + " empty.");
        yield exact(row, last, status);
      }
      case LifeTable.LEFT -> found(row, apart ? lower : null, last);
      case LifeTable.INTERVAL -> {
        Require.that(
            apart || lower == null,
            "upper",
            "A failure between two inspections needs an upper bound above the lower.");
        yield found(row, lower, last);
      }
      default -> apart || lower == null ? found(row, lower, last) : exact(row, last, status);
    };
  }

  private static DerivedRow exact(Row row, BigDecimal time, String status) {
    return new DerivedRow(row).with("time", time).with("status", status);
  }

  /** With no earlier inspection, the unit was last known to be sound when its watch began. */
  private static Row found(Row row, @Nullable BigDecimal lastGood, BigDecimal time) {
    BigDecimal entry = requireNonNullElse(row.decimal("entry"), BigDecimal.ZERO);
    return exact(row, time, LifeTable.FAILED).with("lastGood", lastGood == null ? entry : lastGood);
  }
}
