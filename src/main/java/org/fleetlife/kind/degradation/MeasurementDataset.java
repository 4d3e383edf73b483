package org.fleetlife.kind.degradation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.RowWriter;
import org.fleetlife.exchange.table.Rows;
import org.fleetlife.kind.degradation.DegradationInput.Measured;
import org.fleetlife.model.Require;
import org.fleetlife.study.Dataset;
import org.jspecify.annotations.Nullable;

/** A table with one row per measurement. */
final class MeasurementDataset implements Dataset<DegradationInput> {
  @Override
  public List<Column> columns() {
    return List.of(
        Column.text("unit", "serial", "item"),
        Column.text("assembly", "parameter", "component").optional(),
        Column.number("time", "years", "months", "days", "hours", "age").with(Column.Trait.USAGE),
        Column.number("value", "measurement", "reading"),
        Column.number("nominal").optional(),
        Column.number("limit").optional());
  }

  @Override
  public String hint() {
    return "One row per measurement: unit, time in storage and value. For several parameters, add"
        + " assembly, nominal and limit.";
  }

  @Override
  public String field() {
    return DriftPaths.FIELD;
  }

  @Override
  public boolean hasRows(DegradationInput input) {
    List<@Nullable Measured> rows = input.measurements();
    return rows != null && !rows.isEmpty();
  }

  @Override
  public DegradationInput withRows(DegradationInput input, Rows rows) {
    List<@Nullable Measured> read = new ArrayList<>();
    rows.forEach(
        row ->
            read.add(
                new Measured(
                    row.requiredText("unit"),
                    Require.notNegative("time", row.requiredNumber("time")),
                    row.requiredNumber("value"),
                    row.text("assembly"),
                    row.number("nominal"),
                    row.number("limit"))));
    return input.withMeasurements(read);
  }

  @Override
  public DegradationInput withoutRows(DegradationInput input) {
    return input.withMeasurements(null);
  }

  @Override
  public void write(DegradationInput input, RowWriter out) {
    out.row(columns().stream().map(Column::name).toArray());
    List<@Nullable Measured> rows = Require.given(field(), input.measurements());
    for (int i = 0; i < rows.size(); i++) {
      Measured row = Require.given(field() + "[" + i + "]", rows.get(i));
      out.row(row.unit(), row.assembly(), row.time(), row.value(), row.nominal(), row.limit());
    }
  }

  @Override
  public Optional<String> timeUnitField() {
    return Optional.of("timeUnit");
  }
}
