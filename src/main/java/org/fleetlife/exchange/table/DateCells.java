package org.fleetlife.exchange.table;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.fleetlife.exchange.cell.DateOrder;
import org.fleetlife.exchange.cell.DateText;
import org.fleetlife.exchange.file.SheetValue;
import org.jspecify.annotations.Nullable;

/** Reads dates. A column has one order of day, month and year. */
final class DateCells implements CellReader {
  /**
   * A log repeats its dates, and parsing one takes far longer than finding it again. The map lasts
   * for one reading in one thread, so a cache would only add to the time for each cell.
   */
  private static final int REMEMBERED = 20_000;

  private final Place place;
  private final Convention<DateOrder, LocalDate> order;
  private final Map<String, LocalDate> known = new HashMap<>();

  DateCells(Place place, @Nullable DateOrder given) {
    this.place = place;
    order =
        new Convention<>(
            place,
            ReadOptions.DATE_ORDER,
            DateOrder.class,
            given,
            text -> DateText.parse(text).readings(),
            Optional::empty);
  }

  @Override
  public Object read(int line, String text, @Nullable SheetValue value) {
    LocalDate day =
        DateText.iso(value == null || value.date() == null ? text : value.date().toString());
    if (day == null) {
      day = known.get(text);
    }
    if (day != null) {
      return day;
    }
    DateText date = DateText.parse(text);
    if (date.readings().isEmpty()) {
      return place.unreadable(
          line,
          text,
          text.matches("\\d{5}([.,]\\d+)?")
              ? "looks like a spreadsheet's day number. Format the column as dates and save it"
                  + " again."
              : "is not a date from 1800 to 2199. Check that its month has that day, and write it"
                  + " as 2024-12-31.");
    }
    Object chosen = order.choose(line, text, date.readings());
    if (date.monthOnly()) {
      place.warn(line, "A month with no day is taken as its first day.");
    } else if (chosen instanceof LocalDate settled && known.size() < REMEMBERED) {
      known.put(text, settled);
    }
    return chosen;
  }
}
