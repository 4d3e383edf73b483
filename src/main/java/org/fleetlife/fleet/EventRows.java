package org.fleetlife.fleet;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Tone;
import org.fleetlife.web.Texts;

/** Events as rows of a table. */
final class EventRows {
  static final List<String> HEADINGS =
      List.of("Date", "Event", "Meter", "Component", "Downtime (h)", "Cost", "Details");

  private EventRows() {}

  static List<Cell> cells(Event event) {
    String details =
        Stream.of(
                event.job,
                event.extension == null
                    ? null
                    : "Extension of "
                        + Cell.asEntered(event.extension).text()
                        + " "
                        + event.unit.type.usageUnit.symbol(),
                event.restoration == Restoration.RENEWED ? "Renewed" : null,
                event.failureMode,
                event.notes)
            .filter(Objects::nonNull)
            .collect(Collectors.joining(" · "));
    return List.of(
        Cell.link(event.date.toString(), event.path()),
        switch (event.kind) {
          case FAILURE -> Cell.badge(event.kind.label(), Tone.BAD);
          case OVERHAUL, MAINTENANCE -> Cell.badge(event.kind.label(), Tone.INFO);
          default -> Cell.badge(event.kind.label(), Tone.NEUTRAL);
        },
        Cell.asEntered(event.meter),
        Cell.text(event.view().component()),
        Cell.number(event.downtimeHours),
        Cell.money(event.cost),
        Cell.text(Texts.shorten(details, 100)));
  }
}
