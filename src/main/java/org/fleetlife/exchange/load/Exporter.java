package org.fleetlife.exchange.load;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.RowWriter;
import org.fleetlife.report.Numbers;
import org.fleetlife.sql.Sql;
import org.jspecify.annotations.Nullable;

/** Writes a table in the columns that import reads. */
@ApplicationScoped
public class Exporter {
  private final Sql sql;
  private final AuditTrail trail;

  Exporter(Sql sql, AuditTrail trail) {
    this.sql = sql;
    this.trail = trail;
  }

  /** The header alone, which is the table's template. */
  public static void header(RecordTable table, RowWriter out) {
    out.row(table.columns().stream().map(Column::name).toArray());
  }

  /** Every current record, as of one moment. */
  public void export(RecordTable table, RowWriter out) {
    header(table, out);
    int width = table.columns().size();
    long[] count = {0};
    sql.stream(
        table.exportQuery(),
        row -> {
          out.row(values(row, width));
          count[0]++;
        });
    trail.record(
        Action.of(
            "table",
            null,
            "exported",
            table.info().title() + ": " + Numbers.count(count[0], "row")));
  }

  /** The values in a query's first columns. */
  static @Nullable Object[] values(ResultSet row, int width) throws SQLException {
    @Nullable Object[] values = new Object[width];
    for (int i = 0; i < width; i++) {
      Object value = row.getObject(i + 1);
      values[i] = value instanceof java.sql.Date ? row.getObject(i + 1, LocalDate.class) : value;
    }
    return values;
  }
}
