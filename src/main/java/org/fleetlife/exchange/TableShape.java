package org.fleetlife.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.fleetlife.exchange.load.BadRows;
import org.fleetlife.exchange.load.RecordTable;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.ReadOptions;
import org.fleetlife.model.Require;
import org.fleetlife.web.Field;
import org.fleetlife.web.Params;
import org.fleetlife.web.Texts;

/**
 * What a file is to be mapped to: a table of records, or the table of a study.
 *
 * @param id the name that its uploads and saved mappings are kept under
 * @param hints a few words on each column whose name does not say enough
 * @param settings its own parameters, beside those of every file
 */
public record TableShape(
    String id, List<Column> columns, Map<String, String> hints, List<Field> settings) {
  /** Starts the id of a study's table. */
  public static final String STUDY = "study/";

  private static final List<String> PREFIXES =
      List.of(ReadOptions.COLUMN, ReadOptions.VALUE, ReadOptions.CODE, ReadOptions.UNIT);

  static TableShape of(RecordTable table) {
    List<Field> settings = new ArrayList<>(table.settings());
    settings.add(Field.of(Field.Type.CHECKBOX, BadRows.PARAMETER, "Bad rows are left out"));
    return new TableShape(table.info().id(), table.columns(), table.columnHints(), settings);
  }

  /**
   * The saved parameters, with those of a query string or a form in place of any of the same name.
   * One for a column that the table lacks is refused, as it would be ignored unseen.
   */
  public Map<String, String> parameters(Map<String, String> saved, Params given) {
    Map<String, List<String>> known = new TreeMap<>();
    for (String name : new TreeSet<>(given.values().keySet())) {
      String base = ReadOptions.base(name);
      if (takes(base)) {
        boolean repeats = base.startsWith(ReadOptions.COLUMN) || base.startsWith(ReadOptions.ONLY);
        (repeats ? given.all(name) : List.of(given.text(name)))
            .stream()
                .map(
                    value ->
                        value.isBlank() && base.startsWith(ReadOptions.ONLY)
                            ? ReadOptions.EMPTY
                            : value)
                .filter(value -> !value.isEmpty())
                .forEach(value -> known.computeIfAbsent(base, key -> new ArrayList<>()).add(value));
      }
    }
    Map<String, String> parameters = new TreeMap<>(saved);
    parameters.keySet().removeIf(name -> known.containsKey(ReadOptions.base(name)));
    known.forEach(
        (name, values) -> {
          for (int place = 0; place < values.size(); place++) {
            parameters.put(ReadOptions.nth(name, place), values.get(place));
          }
        });
    return parameters;
  }

  /** A parameter in words: "Column for cost". */
  String label(String parameter) {
    String name = ReadOptions.base(parameter);
    List<String> parts = List.of(name.replace('_', ' ').split("\\.", 3));
    if (parts.size() == 1) {
      return fields()
          .filter(field -> field.name().equals(name))
          .map(Field::label)
          .findFirst()
          .orElse(name);
    }
    if (name.startsWith(ReadOptions.ONLY)) {
      return "Rows read by "
          + Texts.quoted(name.substring(ReadOptions.ONLY.length()).replace('_', ' '));
    }
    if (name.startsWith(ReadOptions.CODE) && parts.size() == 3) {
      return "Meaning of " + Texts.quoted(parts.get(2)) + " under " + parts.get(1);
    }
    if (name.startsWith(ReadOptions.UNIT)) {
      return "Unit of " + parts.get(1);
    }
    return (name.startsWith(ReadOptions.VALUE) ? "Fixed value for " : "Column for ") + parts.get(1);
  }

  private Stream<Field> fields() {
    return Stream.concat(ReadOptions.fields().stream(), settings.stream());
  }

  private boolean takes(String name) {
    if (PREFIXES.stream().noneMatch(name::startsWith)) {
      return name.startsWith(ReadOptions.ONLY)
          || name.equals(ReadOptions.FILTER_BY)
          || fields().anyMatch(field -> field.name().equals(name));
    }
    List<String> names = columns.stream().map(Column::name).toList();
    Require.that(
        names.contains(name.split("\\.", -1)[1]),
        name,
        "The table has no such column. It has " + String.join(", ", names) + ".");
    return true;
  }
}
