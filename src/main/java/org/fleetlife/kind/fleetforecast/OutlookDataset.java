package org.fleetlife.kind.fleetforecast;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.RowWriter;
import org.fleetlife.exchange.table.Rows;
import org.fleetlife.kind.lifefit.LifeColumns;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.model.life.forecast.Exposure;
import org.fleetlife.study.Dataset;
import org.jspecify.annotations.Nullable;

/** The units of a forecast, one a row. */
final class OutlookDataset implements Dataset<FleetForecastInput> {
  private static final String FIELD = "units";
  private static final double MOST = 1e100;

  /** The units as exposures, or a refusal that names the first faulty one. */
  static List<Exposure> exposures(FleetForecastInput input) {
    List<FleetForecastInput.UnitOutlook> units = input.units();
    if (units == null || units.isEmpty()) {
      throw new Refusal(FIELD, "There are no units. Give each one's age and expected usage.");
    }
    List<Exposure> fleet = new ArrayList<>();
    for (int i = 0; i < units.size(); i++) {
      String path = FIELD + "[" + i + "]";
      FleetForecastInput.UnitOutlook unit = Require.given(path, units.get(i));
      fleet.add(
          new Exposure(amount(path + ".age", unit.age()), amount(path + ".usage", unit.usage())));
    }
    return fleet;
  }

  @Override
  public List<Column> columns() {
    return List.of(
        LifeColumns.SERIAL,
        Column.number(
                "age", "present age", "current age", "вік", "напрацювання", "возраст", "наработка")
            .with(Column.Trait.USAGE),
        Column.number(
                "usage", "expected usage", "planned usage", "використання", "использование", "план")
            .with(Column.Trait.USAGE));
  }

  @Override
  public boolean neededBesideParent() {
    return true;
  }

  @Override
  public String hint() {
    return "One row for each unit in service: age (its present age) and usage (what it is expected"
        + " to run over the whole period), and optionally serial.";
  }

  @Override
  public String field() {
    return FIELD;
  }

  @Override
  public boolean hasRows(FleetForecastInput input) {
    return input.units() != null && !input.units().isEmpty();
  }

  @Override
  public FleetForecastInput withRows(FleetForecastInput input, Rows rows) {
    List<FleetForecastInput.UnitOutlook> units = new ArrayList<>();
    rows.forEach(
        row ->
            units.add(
                new FleetForecastInput.UnitOutlook(
                    row.text("serial"),
                    amount("age", row.number("age")),
                    amount("usage", row.number("usage")))));
    return input.with(units, input.components());
  }

  @Override
  public FleetForecastInput withoutRows(FleetForecastInput input) {
    return input.with(null, input.components());
  }

  @Override
  public void write(FleetForecastInput input, RowWriter out) {
    List<Exposure> fleet = exposures(input);
    out.row("serial", "age", "usage");
    for (int i = 0; i < fleet.size(); i++) {
      out.row(
          requireNonNull(input.units()).get(i).serial(), fleet.get(i).age(), fleet.get(i).usage());
    }
  }

  private static double amount(String field, @Nullable Double value) {
    double amount = Require.notNegative(field, Require.given(field, value));
    Require.that(amount <= MOST, field, "Must be at most 1e100.");
    return Math.abs(amount);
  }
}
