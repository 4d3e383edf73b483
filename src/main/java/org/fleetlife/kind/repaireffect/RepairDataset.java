package org.fleetlife.kind.repaireffect;

import java.util.List;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.RowWriter;
import org.fleetlife.exchange.table.Rows;
import org.fleetlife.kind.trend.TrendInput;
import org.fleetlife.kind.trend.TrendKind;
import org.fleetlife.study.Dataset;

/** The table of a trend study, for runs of repairs. */
final class RepairDataset implements Dataset<RepairEffectInput> {
  private final Dataset<TrendInput> log = new TrendKind().dataset().orElseThrow();

  @Override
  public List<Column> columns() {
    return log.columns();
  }

  @Override
  public String hint() {
    return "One row for each failure, with serial, time (the usage since new or since the last"
        + " overhaul) and event (failure), and one for each unit with the usage that it has reached"
        + " and event end. A start row begins a further run, or a watch that began late.";
  }

  @Override
  public String field() {
    return log.field();
  }

  @Override
  public boolean hasRows(RepairEffectInput input) {
    return log.hasRows(asTrend(input));
  }

  @Override
  public RepairEffectInput withRows(RepairEffectInput input, Rows rows) {
    return input.withRuns(log.withRows(asTrend(input), rows).runs());
  }

  @Override
  public RepairEffectInput withoutRows(RepairEffectInput input) {
    return input.withRuns(null);
  }

  @Override
  public void write(RepairEffectInput input, RowWriter out) {
    log.write(asTrend(input), out);
  }

  private static TrendInput asTrend(RepairEffectInput input) {
    return new TrendInput(input.runs(), null, null);
  }
}
