package org.fleetlife.kind.fleetforecast;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.RowWriter;
import org.fleetlife.exchange.table.Rows;
import org.fleetlife.kind.lifefit.LifeColumns;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.model.life.forecast.Exposure;
import org.fleetlife.model.life.forecast.RenewalPlan;
import org.fleetlife.study.Dataset;
import org.jspecify.annotations.Nullable;

/** The units of a forecast, one a row. */
final class OutlookDataset implements Dataset<FleetForecastInput> {
  private static final String FIELD = "units";
  private static final double MOST_RENEWALS = 1e6;

  /** The units as exposures, or a refusal that names the first faulty one. */
  static List<Exposure> exposures(FleetForecastInput input) {
    List<FleetForecastInput.UnitOutlook> units = input.units();
    if (units == null || units.isEmpty()) {
      throw new Refusal(FIELD, "There are no units. Give each one's age and expected usage.");
    }
    Double interval = input.checkedInterval();
    List<Exposure> fleet = new ArrayList<>();
    for (int i = 0; i < units.size(); i++) {
      String path = FIELD + "[" + i + "]";
      FleetForecastInput.UnitOutlook unit = Require.given(path, units.get(i));
      Exposure own = exposure(path + ".", unit);
      fleet.add(
          interval == null
              ? own
              : new Exposure(
                  own.age(),
                  own.usage(),
                  1,
                  interval == 0 ? null : plan("plannedInterval", interval, null, own, true)));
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
            .with(Column.Trait.USAGE),
        Column.number("renewEvery", "renew every").optional().with(Column.Trait.USAGE),
        Column.number("renewIn", "renew in").optional().with(Column.Trait.USAGE),
        Column.choice(
                "failureRestarts",
                new TreeMap<>(Map.of("yes", List.of("true", "1"), "no", List.of("false", "0"))))
            .optional());
  }

  @Override
  public boolean neededBesideParent() {
    return true;
  }

  @Override
  public String hint() {
    return "One row for each unit in service: age (its present age) and usage (what it is expected"
        + " to run over the whole period), and optionally serial, renewEvery (its planned"
        + " interval) and renewIn (the usage until its next renewal).";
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
        row -> {
          String restarts = row.text("failureRestarts");
          var unit =
              new FleetForecastInput.UnitOutlook(
                  row.text("serial"),
                  Require.amount("age", row.number("age")),
                  Require.amount("usage", row.number("usage")),
                  row.number("renewEvery"),
                  row.number("renewIn"),
                  restarts == null ? null : Boolean.valueOf(restarts.equals("yes")));
          exposure("", unit);
          units.add(unit);
        });
    return input.with(units, input.components());
  }

  @Override
  public FleetForecastInput withoutRows(FleetForecastInput input) {
    return input.with(null, input.components());
  }

  @Override
  public void write(FleetForecastInput input, RowWriter out) {
    List<Exposure> fleet = exposures(input);
    List<FleetForecastInput.UnitOutlook> units = requireNonNull(input.units());
    int width = units.stream().anyMatch(unit -> unit.renewEvery() != null) ? 6 : 3;
    out.row(columns().stream().limit(width).map(Column::name).toArray());
    for (int i = 0; i < fleet.size(); i++) {
      FleetForecastInput.UnitOutlook unit = units.get(i);
      Boolean restarts = unit.failureRestarts();
      @Nullable Object[] cells = {
        unit.serial(),
        fleet.get(i).age(),
        fleet.get(i).usage(),
        unit.renewEvery(),
        unit.renewIn(),
        restarts == null ? null : restarts ? "yes" : "no"
      };
      out.row(Arrays.copyOf(cells, width));
    }
  }

  private static Exposure exposure(String path, FleetForecastInput.UnitOutlook unit) {
    Exposure bare =
        new Exposure(
            Require.amount(path + "age", unit.age()), Require.amount(path + "usage", unit.usage()));
    if (unit.renewEvery() == null) {
      Require.that(
          unit.renewIn() == null && unit.failureRestarts() == null,
          path + "renewEvery",
          "Give the interval of the unit's plan too.");
      return bare;
    }
    Double first =
        unit.renewIn() == null
            ? null
            : Double.valueOf(Require.amount(path + "renewIn", unit.renewIn()));
    return new Exposure(
        bare.age(),
        bare.usage(),
        1,
        plan(
            path + "renewEvery",
            Require.amount(path + "renewEvery", unit.renewEvery()),
            first,
            bare,
            !Boolean.FALSE.equals(unit.failureRestarts())));
  }

  private static RenewalPlan plan(
      String field,
      double interval,
      @Nullable Double first,
      Exposure unit,
      boolean failureRestarts) {
    Require.that(
        Require.positive(field, interval) * MOST_RENEWALS >= unit.usage(),
        field,
        "This would renew a unit over a million times in the period. Check its unit.");
    return new RenewalPlan(
        requireNonNullElse(first, Math.max(0, interval - unit.age())), interval, failureRestarts);
  }
}
