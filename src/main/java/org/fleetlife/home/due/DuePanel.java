package org.fleetlife.home.due;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import org.fleetlife.fleet.Unit;
import org.fleetlife.fleet.UnitPanel;
import org.fleetlife.home.due.job.DueIndex;
import org.fleetlife.home.due.job.Window;
import org.fleetlife.storage.Lot;
import org.fleetlife.storage.LotPanel;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Page;
import org.fleetlife.web.Viewer;

/** What is due for one unit or one lot, on its page. */
@Singleton
class DuePanel implements UnitPanel, LotPanel {
  private final DueIndex index;
  private final DueList list;
  private final Viewer viewer;

  DuePanel(DueIndex index, DueList list, Viewer viewer) {
    this.index = index;
    this.list = list;
    this.viewer = viewer;
  }

  @Override
  public void addTo(Page page, Unit unit) {
    add(page, of(unit));
  }

  @Override
  public boolean comesFirst() {
    return true;
  }

  @Override
  public void addTo(Page page, Lot lot) {
    add(page, items(index.of(lot)));
  }

  /** However far off, the most urgent first. */
  List<DueItem> of(Unit unit) {
    return items(index.of(unit));
  }

  private List<DueItem> items(List<Window> windows) {
    return windows.isEmpty() ? List.of() : list.items(windows).toList();
  }

  private void add(Page page, List<DueItem> items) {
    if (items.isEmpty()) {
      return;
    }
    DueItem first = items.get(0);
    if (first.state().pressing()) {
      page.badge(
          DueItem.title(first.work(), first.job(), null)
              + " "
              + first.stateLabel().toLowerCase(Locale.ROOT),
          first.state().tone());
    }
    page.add(Blocks.heading("Planned work", List.of())).add(DueBlocks.table(items, false, viewer));
  }
}
