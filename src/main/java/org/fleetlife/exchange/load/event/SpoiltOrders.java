package org.fleetlife.exchange.load.event;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fleetlife.exchange.load.Names;
import org.fleetlife.exchange.load.RowGroups;
import org.fleetlife.exchange.table.LooseRow;
import org.fleetlife.exchange.table.SheetLines;
import org.fleetlife.fleet.spelling.Spelling;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/**
 * The orders that have a bad line. Their other lines stay out too: alone, they would void the
 * recorded event that the bad line stands for.
 */
final class SpoiltOrders implements RowGroups {
  /** A bad line. What is not known of it may be anything. */
  private record Bad(@Nullable String serial, @Nullable LocalDate date, SheetLines.Spot spot) {
    boolean goesWith(@Nullable String otherSerial, @Nullable LocalDate otherDate) {
      return (serial == null || otherSerial == null || key(serial).equals(key(otherSerial)))
          && (date == null
              || otherDate == null
              || Orders.areNear(date.toEpochDay(), otherDate.toEpochDay()));
    }
  }

  private final Map<String, List<Bad>> byReference = new HashMap<>();

  @Override
  public void spoil(LooseRow row, Set<String> faulty) {
    if (row.isShifted()) {
      row.cells().forEach(cell -> add(cell, new Bad(null, null, row.spot())));
      return;
    }
    add(
        EventRow.reference(row),
        new Bad(
            faulty.contains("serial") ? null : row.text("serial"),
            faulty.contains("date") ? null : row.date("date"),
            row.spot()));
  }

  @Override
  public @Nullable String reasonToLeaveOut(LooseRow row) {
    String reference = EventRow.reference(row);
    if (reference == null) {
      return null;
    }
    return byReference.getOrDefault(Names.key(reference), List.of()).stream()
        .filter(bad -> bad.goesWith(row.text("serial"), row.date("date")))
        .findFirst()
        .map(
            bad ->
                "The order %s is left out whole, as its line %s is bad."
                    .formatted(Texts.quoted(reference), bad.spot()))
        .orElse(null);
  }

  private void add(@Nullable String reference, Bad bad) {
    if (reference != null) {
      byReference.computeIfAbsent(Names.key(reference), key -> new ArrayList<>()).add(bad);
    }
  }

  private static String key(String serial) {
    return Names.key(Spelling.plain(serial));
  }
}
