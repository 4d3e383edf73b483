package org.fleetlife.kind.runinfit;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.exchange.table.Rows;
import org.fleetlife.exchange.table.derived.DerivedRow;
import org.fleetlife.exchange.table.derived.DerivedRows;
import org.fleetlife.kind.lifefit.LifeColumns;
import org.fleetlife.model.Require;
import org.fleetlife.report.Numbers;

/** The counts of a burn-in as runs: each unit ran until it failed, or until it was taken off. */
final class BurnIn extends DerivedRows {
  static final List<Column> COLUMNS =
      List.of(
          Column.choice("status", LifeColumns.STATUS.choices()).insteadOf("duration", "from"),
          Column.number("count").insteadOf("duration", "from"));

  private static final int MOST_UNITS = 1_000_000;

  private final Set<String> serials = new HashSet<>();
  private long units;
  private long failures;

  BurnIn(Rows file) {
    super(file);
  }

  @Override
  public List<String> columns() {
    return List.of("run", "serial", "duration", "time");
  }

  @Override
  public void forEach(Consumer<Row> action) {
    file().forEach(row -> expand(row, action));
    note(
        "The table is read as a burn-in of %s with %s, in which a unit that fails leaves the run."
            .formatted(Numbers.count(units, "unit"), Numbers.count(failures, "failure")));
  }

  private void expand(Row row, Consumer<Row> action) {
    BigDecimal hours = Require.given("time", row.decimal("time"));
    Require.notNegative("time", hours.doubleValue());
    boolean failed = row.requiredText("status").equals("failed");
    // Under a header such as Units, the count is taken for the bins' column of that name.
    double count =
        requireNonNullElse(row.number("count"), requireNonNullElse(row.number("units"), 1.0));
    Require.that(
        count >= 0 && count == Math.rint(count) && units + count <= MOST_UNITS,
        "count",
        "Must be a whole number, and the counts must add up to at most 1,000,000.");
    Require.that(
        row.number("failures") == null,
        "failures",
        "Beside a status, give the number of units as count, or leave this column out.");
    String serial = row.text("serial");
    Require.that(
        serial == null || count != 1 || serials.add(serial),
        "serial",
        "An earlier row has this unit too. For units that are repaired and run on, give each run's"
            + " duration.");
    if (hours.signum() == 0) {
      warn(row, "Rows at hour 0 never ran, and are left out.");
      return;
    }
    for (int i = 0; i < count; i++) {
      failures += failed ? 1 : 0;
      action.accept(
          new DerivedRow(row)
              .with("run", String.valueOf(++units))
              .with("duration", hours)
              .with("time", failed ? hours : null));
    }
  }
}
