package org.fleetlife.runin;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.fleetlife.report.Table;
import org.fleetlife.sql.Where;
import org.fleetlife.web.Paging;

/** The run-ins that are still going, the newest first. */
@ApplicationScoped
public class OpenRunIns {
  private final RunIns runIns;
  private final RunInRows rows;

  OpenRunIns(RunIns runIns, RunInRows rows) {
    this.runIns = runIns;
    this.rows = rows;
  }

  public List<RunProgress> list(int most) {
    return rows.progress(
        runIns
            .find(
                new Where().always("r.closed = false and r.voidReason is null"),
                new Paging(1, most))
            .items());
  }

  /** The same runs as an untitled table, each linked to its page. */
  public Table table(int most) {
    return Table.of("", RunInRows.HEADINGS, list(most).stream().map(RunInRows::cells).toList());
  }
}
