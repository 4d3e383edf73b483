package org.fleetlife.fleet.history;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** Life rows in columns. A row becomes an object only while it is looked at. */
final class PackedRows extends AbstractList<LifeRow> implements RandomAccess {
  private static final int FAILED = 1;
  private static final int RENEWED = 2;
  private static final int AGE_UNKNOWN = 4;
  private static final int FLAG_BITS = 3;

  /** The first row of each stay of a unit, for its serial and its site. */
  private final List<LifeRow> units = new ArrayList<>();

  private final double[] entry;
  private final double[] time;
  private final double[] earlierUsage;

  /** The unit's place, above the flags. */
  private final int[] marks;

  private int size;

  PackedRows(int capacity) {
    entry = new double[capacity];
    time = new double[capacity];
    earlierUsage = new double[capacity];
    marks = new int[capacity];
  }

  void append(LifeRow row, boolean ageUnknown) {
    LifeRow first = units.isEmpty() ? null : units.get(units.size() - 1);
    if (first == null
        || !first.serial().equals(row.serial())
        || !Objects.equals(first.siteId(), row.siteId())) {
      units.add(row);
    }
    entry[size] = row.entry();
    time[size] = row.time();
    earlierUsage[size] = row.earlierUsage();
    marks[size++] =
        ((units.size() - 1) << FLAG_BITS)
            | (row.failed() ? FAILED : 0)
            | (row.renewed() ? RENEWED : 0)
            | (ageUnknown ? AGE_UNKNOWN : 0);
  }

  void dropUnknownAges() {
    int kept = 0;
    for (int row = 0; row < size; row++) {
      if ((marks[row] & AGE_UNKNOWN) == 0) {
        entry[kept] = entry[row];
        time[kept] = time[row];
        earlierUsage[kept] = earlierUsage[row];
        marks[kept++] = marks[row];
      }
    }
    size = kept;
  }

  @Override
  public LifeRow get(int row) {
    int mark = marks[Objects.checkIndex(row, size)];
    LifeRow unit = units.get(mark >>> FLAG_BITS);
    return new LifeRow(
        unit.serial(),
        entry[row],
        time[row],
        (mark & FAILED) != 0,
        unit.siteId(),
        (mark & RENEWED) != 0,
        earlierUsage[row]);
  }

  @Override
  public int size() {
    return size;
  }
}
