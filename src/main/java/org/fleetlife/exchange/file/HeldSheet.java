package org.fleetlife.exchange.file;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.fleetlife.model.Refusal;
import org.jspecify.annotations.Nullable;

/** A sheet in memory, for formats that cannot be read row by row. Only filled cells take room. */
final class HeldSheet implements Grid {
  private final String name;
  private final Room room;

  /** By line, what puts each cell into its row. A number is formatted only then, to save room. */
  private final NavigableMap<Integer, List<Consumer<SheetRow>>> rows = new TreeMap<>();

  private final Set<Integer> hiddenLines = new HashSet<>();
  private final List<MergedCells.Range> merged = new ArrayList<>();

  /** The memory that all the sheets of one file share, counted in cells. */
  static final class Room {
    private long taken;

    void take(int cells) {
      taken += cells;
      if (taken > Limits.HELD_CELLS) {
        throw new Refusal(
            "The file has more cells than can be read from this format. Save it as xlsx or CSV.");
      }
    }
  }

  HeldSheet(String name, Room room) {
    this.name = name;
    this.room = room;
  }

  void put(int line, int column, String text) {
    if (!text.isEmpty()) {
      add(line, column, 2, row -> row.put(column, text));
    }
  }

  void put(int line, int column, SheetValue value) {
    add(line, column, 5, row -> row.put(column, value));
  }

  void put(int line, int column, double number, CellFormat format) {
    add(line, column, 1, row -> row.put(column, format.value(number)));
  }

  void put(int line, int column, String text, CellFormat format) {
    SheetValue worded = format.worded(text);
    if (worded == null) {
      put(line, column, text);
    } else {
      put(line, column, worded);
    }
  }

  void putPartlyHidden(int line, int column, String shown, String whole) {
    add(line, column, 5, row -> row.putPartlyHidden(column, shown, whole));
  }

  void hide(int line) {
    room.take(1);
    hiddenLines.add(line);
  }

  void merge(MergedCells.Range range) {
    room.take(1);
    merged.add(range);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Cursor open() {
    Iterator<Map.Entry<Integer, List<Consumer<SheetRow>>>> each = rows.entrySet().iterator();
    return MergedCells.over(
        new Cursor() {
          @Override
          public @Nullable RawRow next() {
            return each.hasNext() ? row(each.next()) : null;
          }

          @Override
          public void close() {}
        },
        merged);
  }

  /** The weight is about how many numbers would fit in the cell's memory. */
  private void add(int line, int column, int weight, Consumer<SheetRow> cell) {
    if (column >= 0 && column <= Limits.COLUMNS) {
      room.take(rows.containsKey(line) ? weight : weight + 4);
      rows.computeIfAbsent(line, key -> new ArrayList<>()).add(cell);
    }
  }

  private RawRow row(Map.Entry<Integer, List<Consumer<SheetRow>>> held) {
    SheetRow row = new SheetRow();
    row.hide(hiddenLines.contains(held.getKey()));
    held.getValue().forEach(cell -> cell.accept(row));
    return row.at(held.getKey());
  }
}
