package org.fleetlife.runin;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import org.fleetlife.fleet.Unit;
import org.fleetlife.fleet.UnitPanel;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Table;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Params;
import org.fleetlife.web.Viewer;

/** A unit's run-ins, on its page. */
@ApplicationScoped
class RunInPanel implements UnitPanel {
  /** The unit and its type are the page's own, and need no columns. */
  private static final int FIRST_COLUMN = 2;

  private final RunIns runIns;
  private final RunInRows rows;
  private final Viewer viewer;

  RunInPanel(RunIns runIns, RunInRows rows, Viewer viewer) {
    this.runIns = runIns;
    this.rows = rows;
    this.viewer = viewer;
  }

  @Override
  public void addTo(Page page, Unit unit) {
    Paged<RunProgress> runs = rows.progress(runIns.list(Params.NONE.with("unit", unit.id)));
    Params serial = Params.NONE.with("serial", unit.serial);
    List<Link> actions = new ArrayList<>();
    if (viewer.entersRecords()
        && unit.voidReason == null
        && runs.items().stream().allMatch(each -> each.run().closed)) {
      actions.add(Link.to("Open a run-in", serial.appendedTo("/run-ins/new")));
    }
    if (runs.hasNext()) {
      actions.add(Link.to("All its run-ins", serial.appendedTo("/run-ins")));
    }
    if (!runs.items().isEmpty() || !actions.isEmpty()) {
      List<String> headings = RunInRows.HEADINGS.stream().skip(FIRST_COLUMN).toList();
      page.add(Blocks.heading("Run-ins", actions))
          .add(Blocks.table(Table.of("", headings, runs.map(RunInPanel::cells).items()), ""));
    }
  }

  private static List<Cell> cells(RunProgress progress) {
    List<Cell> cells =
        new ArrayList<>(RunInRows.cells(progress).stream().skip(FIRST_COLUMN).toList());
    cells.set(0, cells.get(0).linkedTo(progress.run().path()));
    return cells;
  }
}
