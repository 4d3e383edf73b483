package org.fleetlife.fleet.move;

import jakarta.inject.Singleton;
import java.util.List;
import org.fleetlife.fleet.Unit;
import org.fleetlife.fleet.UnitPanel;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Table;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Page;

/** A unit's moves, on its page. */
@Singleton
class MovePanel implements UnitPanel {
  @Override
  public void addTo(Page page, Unit unit) {
    List<List<Cell>> rows =
        UnitMove.of(unit).stream()
            .map(
                move ->
                    List.of(
                        Cell.link(move.date.toString(), move.path()),
                        Cell.text(move.view().from()),
                        Cell.text(move.site.name)))
            .toList();
    if (!rows.isEmpty()) {
      page.add(Blocks.heading("Moves between sites", List.of()))
          .add(Blocks.table(Table.of("", List.of("Date", "From", "To"), rows), ""));
    }
  }
}
