package org.fleetlife.home.due;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import org.fleetlife.fleet.Unit;
import org.fleetlife.fleet.UnitPanel;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.report.Dates;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Page;
import org.fleetlife.web.Viewer;

/** What is due for one unit, on its page. It reads that unit alone. */
@Singleton
class DuePanel implements UnitPanel {
  private final Schedules schedules;
  private final UnitLogs logs;
  private final DueList list;
  private final Viewer viewer;

  DuePanel(Schedules schedules, UnitLogs logs, DueList list, Viewer viewer) {
    this.schedules = schedules;
    this.logs = logs;
    this.list = list;
    this.viewer = viewer;
  }

  @Override
  public void addTo(Page page, Unit unit) {
    List<DueItem> items = of(unit);
    if (items.isEmpty()) {
      return;
    }
    DueItem first = items.get(0);
    if (first.state().pressing()) {
      page.badge(
          first.work().label() + " " + first.stateLabel().toLowerCase(Locale.ROOT),
          first.state().tone());
    }
    page.add(Blocks.heading("Planned work", List.of())).add(DueBlocks.table(items, false, viewer));
  }

  /** However far off, the most urgent first. */
  List<DueItem> of(Unit unit) {
    List<Schedule> ofType = schedules.byType().get(unit.type.id);
    if (ofType == null) {
      return List.of();
    }
    return list.items(
            logs.ofUnits(List.of(unit.id)).stream()
                .flatMap(log -> UnitWindows.of(log, ofType, Dates.today()).stream())
                .sorted()
                .toList())
        .toList();
  }
}
