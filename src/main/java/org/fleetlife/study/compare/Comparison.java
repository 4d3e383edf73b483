package org.fleetlife.study.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Numbers;
import org.fleetlife.study.Provenance;
import org.fleetlife.study.Study;
import org.fleetlife.study.StudyContent;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** Two studies side by side. */
public record Comparison(
    List<ComparedItem> figures, List<ComparedItem> inputs, List<ComparedItem> data) {

  /**
   * One item in both studies. A side that lacks it is null.
   *
   * @param change second ÷ first − 1, where both are numbers and the first is above zero
   */
  public record ComparedItem(
      String item,
      @Nullable Cell first,
      @Nullable Cell second,
      boolean differs,
      @Nullable Double change) {}

  static Comparison of(Study first, Study second) {
    return new Comparison(
        pair(figures(first), figures(second)),
        pair(inputs(first), inputs(second)),
        pair(data(first), data(second)));
  }

  private static List<ComparedItem> pair(Map<String, Cell> first, Map<String, Cell> second) {
    return Stream.concat(first.keySet().stream(), second.keySet().stream())
        .distinct()
        .map(item -> compare(item, first.get(item), second.get(item)))
        .toList();
  }

  private static ComparedItem compare(String item, @Nullable Cell first, @Nullable Cell second) {
    Double from = first == null ? null : first.number();
    Double to = second == null ? null : second.number();
    Double change =
        from == null || to == null || from <= 0 ? null : Numbers.finiteOrNull(to / from - 1);
    return new ComparedItem(item, first, second, !Objects.equals(first, second), change);
  }

  private static Map<String, Cell> figures(Study study) {
    Map<String, Cell> items = new LinkedHashMap<>();
    for (Figure figure : study.content().readReport().figures()) {
      String label = figure.label() + (figure.unit().isEmpty() ? "" : " (" + figure.unit() + ")");
      put(items, label, figure.value());
      if (!figure.shownBounds().isEmpty()) {
        put(items, label + ", bounds", Cell.text(figure.shownBounds()));
      }
    }
    return items;
  }

  private static Map<String, Cell> inputs(Study study) {
    Map<String, Cell> items = new LinkedHashMap<>();
    study
        .content()
        .readProvenance()
        .inputs()
        .rows()
        .forEach(row -> put(items, row.get(0).text(), row.get(1)));
    return items;
  }

  private static Map<String, Cell> data(Study study) {
    StudyContent content = study.content();
    Provenance provenance = content.readProvenance();
    RecordScope scope = provenance.scope();
    Map<String, Cell> items = new LinkedHashMap<>();
    if (scope != null) {
      items.put("Equipment", Cell.text(scope.describe()));
    }
    if (provenance.rowCount() > 0) {
      items.put("Frozen rows", Cell.count(provenance.rowCount()));
    }
    items.put("Start of the data's SHA-256", Cell.text(Texts.shorten(content.dataHash(), 16)));
    items.put("Method", Cell.text(content.kind() + ", version " + content.methodVersion()));
    return items;
  }

  /** A label that comes twice gets a number. */
  private static void put(Map<String, Cell> items, String label, Cell value) {
    String free = label;
    for (int n = 2; items.containsKey(free); n++) {
      free = label + " " + n;
    }
    items.put(free, value);
  }
}
