package org.fleetlife.study.page;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fleetlife.exchange.KeptTables;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.study.Computed;
import org.fleetlife.study.Dataset;
import org.fleetlife.study.Example;
import org.fleetlife.study.RecordSource;
import org.fleetlife.study.Setting;
import org.fleetlife.study.StudyContext;
import org.fleetlife.study.StudyKind;
import org.fleetlife.study.table.StudyTable;
import org.fleetlife.web.AllFaults;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormBinder;
import org.fleetlife.web.Json;
import org.fleetlife.web.Params;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** The form of a new study in its setting, and the way back from what was typed to an input. */
final class StudyForm<I> {
  private static final MathContext SHOWN_DIGITS = new MathContext(5);

  private static final String USAGE_UNIT = "usageUnit";

  private final Setting<I> setting;
  private final List<Field> fields;
  private final @Nullable TableFields<I> table;
  private final Params inherited;
  private final Form form;

  StudyForm(Setting<I> setting, KeptTables kept) {
    this.setting = setting;
    StudyKind<I, ?> kind = setting.kind();
    fields = setting.fields();
    boolean ownValues = setting.scope() == null && setting.parent() == null;
    table =
        kind.dataset()
            .filter(rows -> ownValues || (setting.scope() == null && rows.neededBesideParent()))
            .map(rows -> new TableFields<>(kind, kept))
            .orElse(null);
    List<FieldGroup> groups = new ArrayList<>(table == null ? List.of() : table.groups());
    if (ownValues && kind.info().asksUsageUnit()) {
      groups.add(
          FieldGroup.of(
              "",
              Field.select(USAGE_UNIT, "Ages are in", Coded.options(UsageUnit.values()))
                  .initial(setting.context().usageUnit().code())));
    }
    groups.addAll(kind.form(setting.context()));
    groups.add(
        FieldGroup.of(
            "",
            Field.text("title", "Title of the study").optional().initial(setting.defaultTitle())));
    form = Form.of(groups);
    inherited = shown(setting.inherited());
    for (RecordSource.Suggestion suggestion : setting.suggestions()) {
      Params texts = shown(suggestion);
      form.with(texts);
      texts
          .values()
          .keySet()
          .forEach(
              name ->
                  form.sourced(
                      name,
                      suggestion.source()
                          + (texts.values().size() == 1 ? suggested(name, texts) : ""),
                      false));
    }
    form.with(inherited);
    inherited.values().keySet().forEach(name -> form.sourced(name, setting.inheritedFrom(), true));
  }

  Setting<I> setting() {
    return setting;
  }

  Form form() {
    return form;
  }

  /**
   * A link may choose among a field's options, as {@code ?model=modes} does, give a number, or tick
   * a box.
   */
  void preselect(Params query) {
    for (Field field : fields) {
      String wanted = query.text(field.name());
      if (!wanted.isEmpty()
          && !inherited.has(field.name())
          && (field.type() == Field.Type.NUMBER
              || field.type() == Field.Type.PERCENT
              || (field.type() == Field.Type.CHECKBOX && wanted.equals("true"))
              || field.options().stream().anyMatch(option -> option.value().equals(wanted)))) {
        form.with(Params.NONE.with(field.name(), wanted));
      }
    }
  }

  void showExample(long index) {
    List<Example<I>> examples = setting.kind().examples();
    Require.that(index < examples.size(), "example", "There is no such example.");
    Example<I> example = examples.get((int) index);
    // An optional field that the example leaves out must not keep its usual first value.
    fields.stream()
        .filter(field -> !field.required())
        .forEach(field -> form.with(Params.NONE.with(field.name(), "")));
    form.showing(example.input())
        .with(Params.NONE.with("title", Texts.shorten(example.title(), Texts.LONGEST_NAME)));
    if (table != null) {
      table.show(form, example.input());
    }
  }

  /** Shows a table that has been mapped, with what was typed before it was. */
  void showKept(long id, Params typed) {
    if (table != null) {
      form.with(carried(typed));
      table.showKept(form, id);
    }
  }

  void keepUpload() {
    if (table != null) {
      table.keepUpload(form);
    }
  }

  boolean takesTable() {
    return table != null;
  }

  /** Keeps the table for the mapping step, and gives what the address must carry to come back. */
  Params leaveToMap() {
    return carried(form.values()).with(TableFields.KEPT, Require.given("table", table).keep(form));
  }

  /** The field that says which unit a kind's table is in. */
  static String unitField(StudyKind<?, ?> kind) {
    return kind.dataset().flatMap(Dataset::timeUnitField).orElse(USAGE_UNIT);
  }

  private Params carried(Params typed) {
    Map<String, List<String>> values = new LinkedHashMap<>(typed.values());
    values
        .keySet()
        .retainAll(
            Stream.concat(fields.stream().map(Field::name), Stream.of("title", USAGE_UNIT))
                .toList());
    return new Params(values);
  }

  /** Whether a result can be tried without anything more being typed. */
  boolean isComplete(boolean hasRows) {
    return (table == null || hasRows)
        && fields.stream()
            .noneMatch(
                field ->
                    field.required()
                        && FormBinder.counts(field, fields, form.values())
                        && !form.values().has(field.name()));
  }

  Computed<I> compute(boolean toSave) {
    form.with(inherited);
    try {
      return AllFaults.of(form, () -> readAndCompute(toSave));
    } catch (Refusal refusal) {
      throw table == null ? refusal : table.withWayOn(refusal);
    }
  }

  private Computed<I> readAndCompute(boolean toSave) {
    // The fields are read first, so that a fault of the table does not hide theirs.
    ObjectNode given = given();
    new Checks()
        .length("title", toSave ? form.values().text("title") : null, Texts.LONGEST_NAME)
        .doneLater();
    try {
      StudyTable<I> read = table == null ? null : readTable(table, given);
      return read == null ? Computed.of(setting, given, null, toSave) : computeIn(read);
    } catch (Refusal refusal) {
      throw table == null ? refusal : table.placed(refusal);
    }
  }

  private @Nullable StudyTable<I> readTable(TableFields<I> from, ObjectNode given) {
    try {
      return from.read(form);
    } catch (Refusal unreadable) {
      List<Problem> problems = new ArrayList<>(numbersRefusedWithoutRows(given));
      problems.addAll(unreadable.problems());
      throw new Refusal(problems);
    }
  }

  /** Only typed numbers are judged, since any other fault may follow from the lack of rows. */
  private List<Problem> numbersRefusedWithoutRows(ObjectNode given) {
    try {
      Computed.of(setting, given, null);
      return List.of();
    } catch (Refusal refusal) {
      return refusal.problems().stream()
          .filter(problem -> Json.at(given, problem.field()).isNumber())
          .toList();
    }
  }

  /** A unit that the table names takes the place of the form's, and must be that of a parent. */
  private Computed<I> computeIn(StudyTable<I> read) {
    UsageUnit unit = read.unit();
    if (unit == null) {
      return Computed.of(setting, given(), read.rows());
    }
    String field = unitField(setting.kind());
    StudyContext context = setting.context();
    Require.that(
        setting.parent() == null || unit == context.usageUnit(),
        read.dataset().field(),
        "The table is in %s, but the study that this one draws on is in %s. Convert the table."
            .formatted(unit.code(), context.usageUnit().code()));
    String chosen = form.values().has(field) ? form.values().text(field) : unit.code();
    form.with(Params.NONE.with(field, unit));
    return Computed.of(
        field.equals(USAGE_UNIT) ? setting.in(unit) : setting,
        given(),
        read.insteadOf(chosen).rows());
  }

  /** What the author chose: not the parent's values, nor suggestions left as they were shown. */
  private ObjectNode given() {
    Params typed = form.values();
    ObjectNode json = FormBinder.read(fields, typed);
    AllFaults.bind(json, setting.kind().inputType());
    inherited.values().keySet().forEach(name -> remove(json, name));
    for (RecordSource.Suggestion suggestion : setting.suggestions()) {
      Map<String, List<String>> texts = shown(suggestion).values();
      if (texts.entrySet().stream()
          .allMatch(each -> typed.all(each.getKey()).equals(each.getValue()))) {
        remove(json, suggestion.field());
      } else if (Json.at(json, suggestion.field()).isMissingNode()) {
        Json.put(json, suggestion.field(), NullNode.getInstance());
      }
    }
    return json;
  }

  /** The source stays on the form when the value is overridden, so it repeats the value. */
  private String suggested(String name, Params texts) {
    boolean chosen =
        fields.stream().anyMatch(field -> field.name().equals(name) && !field.options().isEmpty());
    return chosen ? "" : " (" + texts.text(name) + ")";
  }

  private Params shown(RecordSource.Suggestion suggestion) {
    ObjectNode json = Json.object();
    Json.put(json, suggestion.field(), Json.tree(suggestion.value()));
    return shown(json);
  }

  /** Rounded for the eye. The calculation gets every digit. */
  private Params shown(ObjectNode exact) {
    ObjectNode rounded = exact.deepCopy();
    for (Field field : fields) {
      JsonNode value = Json.at(exact, field.name());
      if (value.isNumber()) {
        BigDecimal number = value.decimalValue();
        boolean large = Math.abs(value.doubleValue()) >= 1e5;
        Json.put(
            rounded,
            field.name(),
            DecimalNode.valueOf(
                large ? number.setScale(0, RoundingMode.HALF_UP) : number.round(SHOWN_DIGITS)));
      }
    }
    return FormBinder.write(fields, rounded);
  }

  private static void remove(ObjectNode json, String path) {
    int dot = path.indexOf('.');
    if (dot < 0) {
      json.remove(path);
    } else if (json.get(path.substring(0, dot)) instanceof ObjectNode child) {
      remove(child, path.substring(dot + 1));
      if (child.isEmpty()) {
        json.remove(path.substring(0, dot));
      }
    }
  }
}
