package org.fleetlife.exchange;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fleetlife.exchange.load.RecordTable;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.ReadOptions;
import org.fleetlife.model.Require;
import org.fleetlife.web.Field;
import org.fleetlife.web.Params;
import org.fleetlife.web.Texts;

/** Picks the parameters of an import out of a query string or a form. */
final class ImportSettings {
  private static final List<String> PREFIXES =
      List.of(ReadOptions.COLUMN, ReadOptions.VALUE, ReadOptions.CODE);

  private ImportSettings() {}

  /** A parameter in words: "Column for cost". */
  static String label(String name) {
    List<String> parts = List.of(name.replace('_', ' ').split("\\.", 3));
    if (parts.size() == 1) {
      return ReadOptions.fields().stream()
          .filter(field -> field.name().equals(name))
          .map(Field::label)
          .findFirst()
          .orElse(name);
    }
    if (name.startsWith(ReadOptions.CODE) && parts.size() == 3) {
      return "Meaning of " + Texts.quoted(parts.get(2)) + " under " + parts.get(1);
    }
    return (name.startsWith(ReadOptions.VALUE) ? "Fixed value for " : "Column for ") + parts.get(1);
  }

  /** Refuses a parameter for a column that the table lacks, as it would be ignored unseen. */
  static Map<String, String> among(Params given, RecordTable table) {
    List<String> columns = table.columns().stream().map(Column::name).toList();
    List<String> formats = ReadOptions.fields().stream().map(Field::name).toList();
    Map<String, String> settings = new TreeMap<>();
    for (String name : given.values().keySet()) {
      boolean mapping = PREFIXES.stream().anyMatch(name::startsWith);
      Require.that(
          !mapping || columns.contains(name.split("\\.", -1)[1]),
          name,
          "The table has no such column. It has " + String.join(", ", columns) + ".");
      if ((mapping || formats.contains(name)) && !given.text(name).isEmpty()) {
        settings.put(name, given.text(name));
      }
    }
    return settings;
  }
}
