package org.fleetlife.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.fleetlife.exchange.load.ImportLog;
import org.fleetlife.exchange.load.ImportResult;
import org.fleetlife.exchange.load.LeftOutRows;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Download;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Viewer;

/** The rows that an import left out, on its page and as a file. */
@ApplicationScoped
class LeftOutSection {
  private final LeftOutRows rows;
  private final Viewer viewer;

  LeftOutSection(LeftOutRows rows, Viewer viewer) {
    this.rows = rows;
    this.viewer = viewer;
  }

  void addTo(Page page, ImportLog.ImportView past) {
    List<ImportResult.LeftOut> all = requireNonNullElse(past.result().leftOut(), List.of());
    if (all.isEmpty()) {
      return;
    }
    String path = "/imports/" + past.id();
    List<Link> links = new ArrayList<>();
    links.add(Link.to("Download the rows", path + "/left-out.csv"));
    links.add(Link.to("Download their problems", path + "/problems.csv"));
    if (viewer.entersRecords() && past.undoneAt() == null) {
      links.add(
          Link.to(
              "Upload the mended rows", "/imports/new?table=" + past.table() + "&as=" + past.id()));
    }
    page.add(Blocks.heading("Rows left out", links)).add(Blocks.table(Causes.table(all), ""));
    if (past.undoneAt() == null) {
      long missing = rows.stillMissing(past.id());
      page.add(
          Blocks.text(
              missing == 0
                  ? "Other files have had all of these rows."
                  : "Still missing from the records: "
                      + Numbers.count(missing, "row")
                      + ". Download them, mend them, and upload that file."));
    }
  }

  /** {@code mark}: what the file starts with, such as a byte-order mark. */
  Response download(long importId, String mark) {
    return Spool.of(
            bytes -> {
              Writer out = new OutputStreamWriter(bytes, UTF_8);
              out.write(mark);
              rows.write(importId, out);
            })
        .download(LeftOutRows.fileName(importId) + ".csv", Download.CSV);
  }
}
