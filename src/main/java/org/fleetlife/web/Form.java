package org.fleetlife.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.core.MediaType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;

/** A form with what it holds: its texts, its faults and its buttons. Built for one request. */
public final class Form {

  /** The API's name for the choice of records, which means nothing to a page's reader. */
  private static final String RECORDS = "records";

  static final String NONCE = "form-id";
  static final String VERSION = "version";

  private final List<FieldGroup> groups;
  private final List<Button> buttons = new ArrayList<>();
  private final Map<String, String> sources = new HashMap<>();
  private final Set<String> fixed = new HashSet<>();
  private Params values = Params.NONE;
  private Params carried = Params.NONE;
  private List<Problem> problems = List.of();

  /** A submit button. One with a value sends it as {@code then}. */
  public record Button(String label, String value, boolean primary) {}

  /** A field as its template needs it. */
  public record Entry(
      Field field, List<String> values, String error, String source, boolean fixed) {
    public String id() {
      return "f-" + field.name();
    }

    public String value() {
      return values.isEmpty() ? "" : values.get(0);
    }

    public String type() {
      return field.type().name().toLowerCase(Locale.ROOT);
    }

    public boolean holds(String option) {
      return values.contains(option);
    }

    /** Whether a select needs an empty first choice, which its own options lack. */
    public boolean needsBlank() {
      return field.options().stream().noneMatch(option -> option.value().isEmpty())
          && (!field.required() || value().isEmpty());
    }

    public String whenValues() {
      Field.Condition condition = field.condition();
      return condition == null ? "" : String.join("|", condition.values());
    }
  }

  /** A group as its template needs it. */
  public record Section(String title, boolean folded, boolean open, List<Entry> entries) {}

  /** A line of the error summary; the target is a field's id, or empty. */
  public record Fault(String target, String text) {}

  private Form(List<FieldGroup> groups) {
    this.groups = groups;
    for (Field field : fields()) {
      values = values.with(field.name(), field.initial());
    }
  }

  public static Form of(List<FieldGroup> groups) {
    return new Form(groups);
  }

  public static Form of(Field... fields) {
    return of(List.of(FieldGroup.of("", fields)));
  }

  public Form button(String label) {
    return button(label, "");
  }

  public Form button(String label, String value) {
    buttons.add(new Button(label, value, buttons.isEmpty()));
    return this;
  }

  /** Shows these texts, and keeps those of the other fields. */
  public Form with(Params texts) {
    values = values.and(texts);
    return this;
  }

  /** Shows the values of a record or of JSON whose paths match the fields. */
  public Form showing(Object input) {
    return with(FormBinder.write(fields(), Json.tree(input)));
  }

  /** Shows these texts alone, as for a form that was sent. */
  public Form holding(Params texts) {
    values = texts;
    return this;
  }

  /** Sends these texts along unseen. They are no part of its input. */
  public Form carrying(Params texts) {
    carried = texts;
    return this;
  }

  public Params carried() {
    return carried;
  }

  /** Says under a field where its value came from. A fixed one cannot be edited. */
  public Form sourced(String field, String source, boolean isFixed) {
    sources.put(field, source);
    if (isFixed) {
      fixed.add(field);
    }
    return this;
  }

  public Form refused(Refusal refusal) {
    problems = refusal.problems();
    return refusal instanceof Conflict conflict
        ? with(Params.NONE.with(VERSION, conflict.version()))
        : this;
  }

  /** A field that is left empty is given as null, or as an empty list, so it clears its value. */
  public <T> T bind(Class<T> type) {
    List<Field> fields = fields();
    ObjectNode json = FormBinder.read(fields, values);
    if (json.has(VERSION)) {
      json.put(VERSION, values.id(VERSION));
    }
    for (Field field : fields) {
      if (isEmptied(field) && FormBinder.counts(field, fields, values)) {
        json.set(
            field.name(),
            field.type() == Field.Type.CHECKBOXES ? json.arrayNode() : json.nullNode());
      }
    }
    return AllFaults.bind(json, type);
  }

  public List<Field> fields() {
    return FieldGroup.fieldsOf(groups);
  }

  public Params values() {
    return values;
  }

  public List<Button> buttons() {
    return buttons;
  }

  public String nonce() {
    return values.has(NONCE) ? values.text(NONCE) : Secrets.random();
  }

  public String encoding() {
    return fields().stream().anyMatch(field -> field.type() == Field.Type.FILE)
        ? MediaType.MULTIPART_FORM_DATA
        : MediaType.APPLICATION_FORM_URLENCODED;
  }

  public List<Section> sections() {
    return groups.stream().filter(group -> !group.fields().isEmpty()).map(this::section).toList();
  }

  public List<Fault> faults() {
    return problems.stream().limit(50).map(this::fault).toList();
  }

  /** An unticked box is false, a file is no part of the input, and an empty part stays absent. */
  private boolean isEmptied(Field field) {
    return !values.has(field.name())
        && field.type() != Field.Type.CHECKBOX
        && field.type() != Field.Type.FILE
        && !field.name().contains(".");
  }

  private Section section(FieldGroup group) {
    List<Entry> entries = group.fields().stream().map(this::entry).toList();
    boolean open = entries.stream().anyMatch(each -> !(each.error() + each.source()).isEmpty());
    return new Section(group.title(), group.folded(), open, entries);
  }

  private Entry entry(Field field) {
    return new Entry(
        field,
        field.type() == Field.Type.PASSWORD ? List.of() : values.all(field.name()),
        problems.stream()
            .filter(problem -> concerns(problem, field))
            .map(Problem::message)
            .distinct()
            .collect(Collectors.joining(" ")),
        sources.getOrDefault(field.name(), ""),
        fixed.contains(field.name()));
  }

  private Fault fault(Problem problem) {
    return fields().stream()
        .filter(field -> concerns(problem, field))
        .findFirst()
        .map(
            field ->
                new Fault(
                    "f-" + field.name(),
                    FieldGroup.fullLabel(groups, field) + ": " + problem.message()))
        .orElse(
            new Fault(
                "", problem.field().equals(RECORDS) ? problem.message() : problem.describe()));
  }

  private static boolean concerns(Problem problem, Field field) {
    return problem.line() == null
        && field.type() != Field.Type.HIDDEN
        && fieldOf(problem).equals(field.name());
  }

  /** The fault of an item belongs to the field of its list. */
  static String fieldOf(Problem problem) {
    return problem.field().replaceFirst("\\[\\d+]$", "");
  }
}
