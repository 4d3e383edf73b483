package org.fleetlife.runin;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.fleetlife.report.Table;
import org.fleetlife.sql.Where;
import org.fleetlife.web.Paging;
import org.jspecify.annotations.Nullable;

/** The run-ins that are still going, the newest first. */
@ApplicationScoped
public class OpenRunIns {
  private final RunIns runIns;
  private final RunInRows rows;

  OpenRunIns(RunIns runIns, RunInRows rows) {
    this.runIns = runIns;
    this.rows = rows;
  }

  /** An untitled table, each run linked to its page. A null allows any type, or any site. */
  public Table table(int most, @Nullable Long typeId, @Nullable Long siteId) {
    Where where =
        new Where()
            .always("r.closed = false and r.voidReason is null")
            .and("t.id = ?", typeId)
            .and("u.site.id = ?", siteId);
    List<RunProgress> runs = rows.progress(runIns.find(where, new Paging(1, most)).items());
    return Table.of("", RunInRows.HEADINGS, runs.stream().map(RunInRows::cells).toList());
  }
}
