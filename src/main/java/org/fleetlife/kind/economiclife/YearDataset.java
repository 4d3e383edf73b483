package org.fleetlife.kind.economiclife;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.exchange.table.RowWriter;
import org.fleetlife.exchange.table.Rows;
import org.fleetlife.model.Require;
import org.fleetlife.study.Dataset;

/** A table of yearly costs: one row for each year of age, or with serials one for each unit too. */
final class YearDataset implements Dataset<EconomicLifeInput> {
  static final String FIELD = "yearlyCosts";

  @Override
  public List<Column> columns() {
    return List.of(
        Column.number("age", "year", "year of age").optional(),
        Column.number("cost", "costs", "upkeep", "yearly cost", "yearlyCosts"),
        Column.number("resale", "resale value", "resaleValues").optional(),
        Column.text("serial").optional(),
        Column.number("days").optional(),
        Column.number("usage").optional(),
        Column.number("downtimeHours").optional(),
        Column.number("yearsAgo").optional(),
        Column.number("ageNow").optional(),
        Column.number("retiredAt").optional(),
        Column.number("upkeepRatio").optional());
  }

  @Override
  public String hint() {
    return "One row for each year of age, from the first: cost (one unit's upkeep in that year, in"
        + " today's money), and optionally age and resale (what it sells for at the year's"
        + " end).";
  }

  @Override
  public String field() {
    return FIELD;
  }

  @Override
  public boolean hasRows(EconomicLifeInput input) {
    return !costs(input).isEmpty() || !years(input).isEmpty();
  }

  static List<Double> costs(EconomicLifeInput input) {
    return requireNonNullElse(input.yearlyCosts(), List.of());
  }

  static List<UnitYear> years(EconomicLifeInput input) {
    return requireNonNullElse(input.unitYears(), List.of());
  }

  @Override
  public EconomicLifeInput withRows(EconomicLifeInput input, Rows rows) {
    List<Double> costs = new ArrayList<>();
    List<Double> resale = new ArrayList<>();
    List<UnitYear> years = new ArrayList<>();
    rows.forEach(
        row -> {
          boolean ofUnit = row.text("serial") != null;
          Require.that(
              ofUnit ? costs.isEmpty() : years.isEmpty(),
              "serial",
              "Give a serial in every row, or in none.");
          Double value = row.number("resale");
          if (ofUnit) {
            Require.that(
                value == null,
                "resale",
                "Belongs only in a table with no serials. Give the yearly loss of value.");
            years.add(unitYear(row));
            return;
          }
          costs.add(Require.notNegative("cost", row.requiredNumber("cost")));
          Double age = row.number("age");
          Require.that(
              age == null || age == costs.size(),
              "age",
              "Must be %d: the rows are the years of a unit's age, in order from 1."
                  .formatted(costs.size()));
          if (value != null) {
            resale.add(Require.notNegative("resale", value));
          }
          Require.that(
              resale.isEmpty() || resale.size() == costs.size(),
              "resale",
              "Give a resale value in every row, or in none.");
        });
    EconomicLifeInput filled =
        input.withRows(
            costs.isEmpty() ? null : costs, years.isEmpty() ? null : years, input.recorded());
    return resale.isEmpty() ? filled : filled.withResale(input.yearlyLoss(), resale);
  }

  private static UnitYear unitYear(Row row) {
    return new UnitYear(
            row.text("serial"),
            row.number("age"),
            row.number("days"),
            row.number("usage"),
            row.number("cost"),
            row.number("downtimeHours"),
            row.number("yearsAgo"),
            row.number("ageNow"),
            row.number("retiredAt"),
            row.number("upkeepRatio"))
        .checked("");
  }

  /** Resale values go with a plain table, of which they are a column. */
  @Override
  public EconomicLifeInput withoutRows(EconomicLifeInput input) {
    return input
        .withRows(null, null, input.recorded())
        .withResale(input.yearlyLoss(), costs(input).isEmpty() ? input.resaleValues() : null);
  }

  @Override
  public void write(EconomicLifeInput input, RowWriter out) {
    List<Double> costs = costs(input);
    if (costs.isEmpty()) {
      out.row(
          "serial",
          "age",
          "days",
          "usage",
          "cost",
          "downtimeHours",
          "yearsAgo",
          "ageNow",
          "retiredAt",
          "upkeepRatio");
      years(input)
          .forEach(
              year ->
                  out.row(
                      year.serial(),
                      year.age(),
                      year.days(),
                      year.usage(),
                      year.cost(),
                      year.downtimeHours(),
                      year.yearsAgo(),
                      year.ageNow(),
                      year.retiredAt(),
                      year.upkeepRatio()));
      return;
    }
    List<Double> resale = input.resaleValues();
    out.row("age", "cost", "resale");
    for (int i = 0; i < costs.size(); i++) {
      out.row(i + 1, costs.get(i), resale == null ? null : resale.get(i));
    }
  }
}
