package org.fleetlife.study.table;

import java.util.List;
import java.util.function.Consumer;
import org.fleetlife.exchange.cell.Measures;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.exchange.table.Rows;
import org.fleetlife.exchange.table.derived.DerivedRows;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.jspecify.annotations.Nullable;

/** Passes a file's rows on, and finds the one unit that all their ages are in. */
final class AgeUnits extends DerivedRows {
  private final List<String> ages;
  private @Nullable String common;

  AgeUnits(Rows file, List<Column> columns) {
    super(file);
    ages =
        columns.stream()
            .filter(column -> column.is(Column.Trait.USAGE))
            .map(Column::name)
            .filter(file.columns()::contains)
            .toList();
  }

  @Override
  public void forEach(Consumer<Row> action) {
    file().forEach(action.andThen(this::check));
  }

  /** Once the rows are read, the same for every column: the unit that any of them names. */
  @Override
  public @Nullable String unit(String column) {
    return common;
  }

  private void check(Row row) {
    for (String column : ages) {
      String unit = row.unit(column);
      if (unit == null) {
        Double age = row.number(column);
        Require.that(
            age == null || age == 0 || ages.stream().noneMatch(other -> isConverted(row, other)),
            column,
            "Another column of ages is converted by its header, and this one names no unit. Put the"
                + " unit in this header too.");
      } else if (common != null && !common.equals(unit)) {
        throw new Refusal(
            column,
            "Is in %s, but other ages of the table are in %s. Give them all in one unit."
                .formatted(Measures.word(unit), Measures.word(common)));
      } else {
        common = unit;
      }
    }
  }

  private static boolean isConverted(Row row, String column) {
    return row.unit(column) != null && row.isInferred(column);
  }
}
