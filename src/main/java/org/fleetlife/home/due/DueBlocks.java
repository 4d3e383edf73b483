package org.fleetlife.home.due;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Table;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Viewer;

/** The templates of the due list. */
@CheckedTemplate(basePath = "due")
final class DueBlocks {
  private DueBlocks() {}

  static native TemplateInstance rows(
      List<DueRow> rows, boolean withUnit, boolean mayLog, boolean anyLikely);

  /** On a phone, the search in words, and a switch that unfolds the page's buttons and fields. */
  static native TemplateInstance tools(String search);

  /** Each value has a link and a tone. */
  static native TemplateInstance counts(List<Figure> counts);

  static TemplateInstance table(List<DueItem> items, boolean withUnit, Viewer viewer) {
    return rows(
        items.stream().map(DueRow::of).toList(),
        withUnit,
        viewer.entersRecords(),
        items.stream().anyMatch(DueItem::estimated));
  }

  static TemplateInstance empty(String text) {
    return Blocks.table(Table.of("", List.of(), List.of()), text);
  }
}
