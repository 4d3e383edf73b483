package org.fleetlife.study.page;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.stream.Collectors;
import org.fleetlife.report.Report;
import org.fleetlife.study.StudyContent;
import org.fleetlife.web.Blocks;

/** The last reports read, with their charts and tables drawn. A saved report never changes. */
@ApplicationScoped
class DrawnReports {
  private static final int MOST = 64;

  /** By the report's whole text, so that what is shown is always what is stored. */
  private final Cache<String, Drawn> drawn = Caffeine.newBuilder().maximumSize(MOST).build();

  /** A report, with the HTML of its figures and of its charts and tables. */
  record Drawn(Report report, String figures, String chartsAndTables) {}

  Drawn of(StudyContent content) {
    return drawn.get(content.report(), text -> draw(content.readReport()));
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
