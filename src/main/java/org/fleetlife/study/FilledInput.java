package org.fleetlife.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.fleetlife.model.Require;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Table;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.fleetlife.web.FormBinder;
import org.fleetlife.web.Json;
import org.fleetlife.web.Params;

/**
 * What the author gave, with the parent's values and, where the author gave none, the records'.
 *
 * @param used the suggestions that filled a field
 */
record FilledInput(ObjectNode json, List<RecordSource.Suggestion> used) {
  private static final double SAME_NUMBER = 1e-9;

  static FilledInput of(Setting<?> setting, ObjectNode given) {
    ObjectNode json = withoutNulls(given);
    fix("", json, setting.inherited());
    List<Field> fields = setting.fields();
    List<RecordSource.Suggestion> used = new ArrayList<>();
    for (RecordSource.Suggestion suggestion : setting.suggestions()) {
      Params texts = FormBinder.write(fields, json);
      boolean counts =
          fields.stream()
              .filter(field -> field.name().equals(suggestion.field()))
              .allMatch(field -> FormBinder.counts(field, fields, texts));
      if (counts && isLeftOpen(given, suggestion.field())) {
        Json.put(json, suggestion.field(), Json.tree(suggestion.value()));
        used.add(suggestion);
      }
    }
    return new FilledInput(json, used);
  }

  List<String> warnings() {
    return used.stream().flatMap(suggestion -> suggestion.warnings().stream()).toList();
  }

  /** Each field that counts, with its value and where that came from. */
  Table describe(Setting<?> setting) {
    List<Field> fields = setting.fields();
    Params texts = FormBinder.write(fields, json);
    List<List<Cell>> rows = new ArrayList<>();
    List<FieldGroup> groups = setting.kind().form(setting.context());
    for (Field field : fields) {
      if (texts.has(field.name())
          && field.type() != Field.Type.HIDDEN
          && FormBinder.counts(field, fields, texts)) {
        String label =
            FieldGroup.fullLabel(groups, field)
                + (field.unit().isEmpty() ? "" : " (" + field.unit() + ")");
        rows.add(
            List.of(
                Cell.text(label), value(field, texts), Cell.text(source(setting, field, texts))));
      }
    }
    return Table.of("Inputs", List.of("Input", "Value", "Source"), rows);
  }

  private Cell value(Field field, Params texts) {
    String text = texts.text(field.name());
    if (field.type() == Field.Type.CHECKBOX) {
      return Cell.text(text.equals("true") ? "Yes" : "No");
    }
    if (Json.at(json, field.name()).isNumber() && field.options().isEmpty()) {
      double shown = Double.parseDouble(text);
      return new Cell(Numbers.format(shown, 6), shown, null, null);
    }
    return Cell.text(
        field.options().stream()
            .filter(option -> option.value().equals(text))
            .map(Field.Option::label)
            .findFirst()
            .orElse(text));
  }

  private String source(Setting<?> setting, Field field, Params texts) {
    if (!Json.at(setting.inherited(), field.name()).isMissingNode()) {
      return setting.inheritedFrom();
    }
    return used.stream()
        .filter(suggestion -> suggestion.covers(field))
        .map(RecordSource.Suggestion::source)
        .findFirst()
        .orElse(
            isUsual(field, texts.text(field.name()))
                ? "The form's usual value"
                : "Given by the author");
  }

  private static boolean isUsual(Field field, String text) {
    return text.equals(field.initial())
        || (field.type() == Field.Type.CHECKBOX
            && field.initial().isEmpty()
            && text.equals("false"));
  }

  /** Whether the author said nothing of this path: no value, and no null at it or above it. */
  private static boolean isLeftOpen(JsonNode given, String path) {
    int dot = path.indexOf('.');
    JsonNode head = given.path(dot < 0 ? path : path.substring(0, dot));
    return head.isMissingNode()
        || (dot >= 0 && head.isObject() && isLeftOpen(head, path.substring(dot + 1)));
  }

  /** A copy that shares the lists, which may be long, and drops what only nulls were in. */
  private static ObjectNode withoutNulls(ObjectNode given) {
    ObjectNode copy = Json.object();
    given.forEachEntry(
        (name, value) -> {
          JsonNode kept = value instanceof ObjectNode object ? withoutNulls(object) : value;
          if (!kept.isNull() && !(kept.isObject() && kept.isEmpty())) {
            copy.set(name, kept);
          }
        });
    return copy;
  }

  private static void fix(String path, ObjectNode json, ObjectNode inherited) {
    inherited.forEachEntry(
        (name, fixed) -> {
          JsonNode given = json.path(name);
          if (fixed instanceof ObjectNode inner && given instanceof ObjectNode target) {
            fix(path + name + ".", target, inner);
          } else {
            Require.that(
                given.isMissingNode() || isSame(given, fixed),
                path + name,
                "The study that this one draws on fixes it at "
                    + fixed
                    + ". Leave it out, or leave out “from”.");
            json.set(name, fixed.deepCopy());
          }
        });
  }

  private static boolean isSame(JsonNode given, JsonNode fixed) {
    return (given.isNumber() && fixed.isNumber())
        ? Math.abs(given.doubleValue() - fixed.doubleValue())
            <= SAME_NUMBER * Math.abs(fixed.doubleValue())
        : given.equals(fixed);
  }
}
