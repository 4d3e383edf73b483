package org.fleetlife.study.page;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.fleetlife.report.Report;
import org.fleetlife.study.StudyContent;
import org.fleetlife.web.Blocks;

/** The last reports read, with their charts and tables drawn. A saved report never changes. */
@ApplicationScoped
class DrawnReports {
  private static final int MOST = 64;

  /** By the report's whole text, so that what is shown is always what is stored. */
  private final Map<String, Drawn> drawn = new ConcurrentHashMap<>();

  /** A report, with the HTML of its figures and of its charts and tables. */
  record Drawn(Report report, String figures, String chartsAndTables) {}

  Drawn of(StudyContent content) {
    if (drawn.size() > MOST) {
      drawn.clear();
    }
    return drawn.computeIfAbsent(content.report(), text -> draw(content.readReport()));
  }

  static Drawn draw(Report report) {
    List<String> pictures =
        report.pictures().stream().map(each -> Blocks.picture(each).render()).toList();
    String tables =
        report.tables().stream()
            .map(table -> Blocks.table(table, "None.").render())
            .collect(Collectors.joining());
    return new Drawn(
        report,
        Blocks.figures(report.figures()).render(),
        StudyBlocks.pictures(pictures).render() + tables);
  }
}
