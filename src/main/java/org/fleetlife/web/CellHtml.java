package org.fleetlife.web;

import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateExtension;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;

/**
 * Cells as HTML, for templates: {@code cell.html} and {@code table.body}. A list has hundreds of
 * cells, and a template for each would take most of the page's time.
 */
@TemplateExtension
final class CellHtml {
  private static final HtmlEscaper ESCAPER = new HtmlEscaper(List.of());

  /** Text up to this length, such as a time or a serial, stays on one line. */
  private static final int SHORT = 20;

  private CellHtml() {}

  static RawString html(Cell cell) {
    StringBuilder html = new StringBuilder();
    append(html, cell);
    return new RawString(html.toString());
  }

  /**
   * Whether a phone shows each row as a card. A narrow table fits as it is, and one of numbers is
   * read by its columns.
   */
  static boolean asCards(Table table) {
    int columns = table.headings().size();
    long words = IntStream.range(0, columns).filter(column -> !table.numeric(column)).count();
    return words >= 3 || (words == 2 && columns > 3);
  }

  static RawString body(Table table) {
    List<String> labels =
        table.headings().stream().map(heading -> ESCAPER.map(heading, null)).toList();
    boolean cards = asCards(table);
    List<Boolean> numeric =
        IntStream.range(0, table.headings().size()).mapToObj(table::numeric).toList();
    StringBuilder html = new StringBuilder();
    for (List<Cell> row : table.rows()) {
      html.append("<tr>");
      for (int column = 0; column < row.size(); column++) {
        Cell cell = row.get(column);
        html.append(
            numeric.get(column)
                ? "<td class=\"number\""
                : cell.text().length() <= SHORT ? "<td class=\"short\"" : "<td");
        if (cards && (cell.text().isEmpty() || cell.text().equals(Numbers.NONE))) {
          html.append(" data-blank");
        } else if (cards && column > 0 && cell.tone() == null) {
          html.append(" data-label=\"").append(labels.get(column)).append('"');
        }
        html.append('>');
        append(html, cell);
        html.append("</td>");
      }
      html.append("</tr>\n");
    }
    return new RawString(html.toString());
  }

  private static void append(StringBuilder html, Cell cell) {
    String link = cell.link();
    Tone tone = cell.tone();
    html.append(link == null ? "" : "<a href=\"" + ESCAPER.map(link, null) + "\">")
        .append(tone == null ? "" : "<span class=\"badge " + tone.cssClass() + "\">")
        .append(ESCAPER.map(cell.text(), null))
        .append(tone == null ? "" : "</span>")
        .append(link == null ? "" : "</a>");
  }
}
