package org.fleetlife.study.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Table;

/** A table with a row for each of some items, in which every heading stands beside its cell. */
@API(status = INTERNAL)
public final class Listing<T> {
  private final String title;
  private final List<T> items;
  private final List<String> headings = new ArrayList<>();
  private final List<Function<T, Cell>> columns = new ArrayList<>();

  public Listing(String title, List<T> items) {
    this.title = title;
    this.items = items;
  }

  public Listing<T> column(String heading, Function<T, Cell> cell) {
    headings.add(heading);
    columns.add(cell);
    return this;
  }

  public Table table() {
    return Table.of(title, headings, items.stream().map(this::row).toList());
  }

  public Table withNote(String note) {
    return table().withNote(note);
  }

  private List<Cell> row(T item) {
    return columns.stream().map(column -> column.apply(item)).toList();
  }
}
