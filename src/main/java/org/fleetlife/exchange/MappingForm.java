package org.fleetlife.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.exchange.cell.Words;
import org.fleetlife.exchange.guess.Guesses;
import org.fleetlife.exchange.guess.SerialGroup;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.FileSample;
import org.fleetlife.exchange.table.ReadOptions;
import org.fleetlife.exchange.table.Survey;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Table;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.fleetlife.web.Form;
import org.fleetlife.web.Params;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** The form that says where each column is in a file, what its codes mean, and which rows count. */
public final class MappingForm {
  /** A change to one of these gives the file other headers. */
  static final List<String> LAYOUT =
      List.of(
          ReadOptions.SHEET, ReadOptions.ENCODING, ReadOptions.SEPARATOR, ReadOptions.HEADER_LINE);

  private static final int LONGEST_TEXT = 40;
  private static final int EXAMPLES = 3;

  private final TableShape table;

  private final List<ColumnFields> columns = new ArrayList<>();

  private final List<FieldGroup> codeGroups = new ArrayList<>();
  private final List<FieldGroup> formatGroups = new ArrayList<>();
  private final List<Problem> gaps = new ArrayList<>();
  private CodeFields codes = new CodeFields(List.of(), Map.of(), Map.of(), List.of());
  private Guesses guesses = Guesses.NONE;
  private FilterFields filters = new FilterFields(List.of(), List.of());
  private Params values = Params.NONE;

  /** What a saved mapping names and the file lacks is shown at once, as it would be dropped. */
  private final List<Problem> lost = new ArrayList<>();

  private List<Problem> shown = lost;
  private @Nullable Survey survey;

  /**
   * A column of the table, with the ways to fill it.
   *
   * @param addends what goes with its source: further parts, and its unit
   * @param fold the words that those are folded away under; empty if they are in view
   */
  public record Line(
      String label,
      boolean required,
      String hint,
      Form.Entry source,
      Form.Entry fixed,
      List<Form.Entry> addends,
      String fold) {
    /** A column whose further parts are in view. */
    public Line(
        String label,
        boolean required,
        String hint,
        Form.Entry source,
        Form.Entry fixed,
        List<Form.Entry> addends) {
      this(label, required, hint, source, fixed, addends, "");
    }

    /** A column that cannot be a sum. */
    public Line(String label, boolean required, String hint, Form.Entry source, Form.Entry fixed) {
      this(label, required, hint, source, fixed, List.of());
    }
  }

  /** {@code guessing}: what the parameters leave open is preselected from the file's content. */
  MappingForm(TableShape table, Path file, Map<String, String> given, boolean guessing) {
    this.table = table;
    Optional<FileSample> sample = sample(file, given);
    if (guessing && !table.id().startsWith(TableShape.STUDY)) {
      guesses = sample.map(found -> Guesses.of(found, table.columns(), given)).orElse(Guesses.NONE);
    }
    Map<String, String> parameters = new TreeMap<>(given);
    parameters.putAll(guesses.parameters());
    Map<String, List<String>> texts = new HashMap<>();
    parameters.forEach((name, value) -> texts.put(name, List.of(value)));
    values = new Params(texts);
    ReadOptions options = ReadOptions.of(parameters);
    List<String> sheets = List.of();
    try {
      sheets = sample.map(FileSample::sheets).orElseGet(() -> Survey.sheets(file, options));
      Survey found = Survey.of(file, table.columns(), options);
      survey = found;
      Map<String, List<String>> cells = sample.map(FileSample::cells).orElse(Map.of());
      List<Field.Option> headers = headers(found, cells);
      table.columns().forEach(column -> addColumn(column, found, headers, options));
      boolean untyped =
          !found.matched().containsKey("type") && !values.has(ReadOptions.VALUE + "type");
      List<String> serials =
          cells.getOrDefault(found.matched().getOrDefault("serial", ""), List.of());
      codes =
          new CodeFields(
              table.columns(),
              found.codes(),
              parameters,
              untyped ? SerialGroup.of(serials) : List.of());
      filters = new FilterFields(found.filters(), headers);
      values = values.and(codes.values()).and(filters.values());
      gaps.addAll(codes.gaps());
      codeGroups.addAll(codes.groups());
      codeGroups.add(filters.group());
    } catch (Refusal unreadable) {
      gaps.addAll(unreadable.problems());
      showGaps();
    }
    addFormat(sheets);
  }

  /** The survey tells what is wrong with a file that gives none. */
  private Optional<FileSample> sample(Path file, Map<String, String> parameters) {
    try {
      return Optional.of(FileSample.of(file, table.columns(), parameters));
    } catch (Refusal unreadable) {
      return Optional.empty();
    }
  }

  /** What a field holds as the form is first shown. */
  String offered(String field) {
    return values.text(field);
  }

  Set<String> guessed() {
    return guesses.parameters().keySet();
  }

  /** Whether nothing is left to be said before the file is checked. */
  boolean isComplete() {
    return gaps.isEmpty();
  }

  /** Whether the file has codes for which the form that was sent had no field yet. */
  boolean hasCodesBeyond(MappingForm sent) {
    return codes.asksBeyond(sent.codes);
  }

  FilterFields filters() {
    return filters;
  }

  void addGaps(List<Problem> more) {
    gaps.addAll(more);
  }

  /** Asks for more in a group of its own, which comes after the codes. */
  void ask(FieldGroup group) {
    codeGroups.add(group);
  }

  /** Shows again what was typed into a field that is no part of the mapping. */
  void keep(String field, Params sent) {
    values = values.with(field, sent.text(field));
  }

  void showGaps() {
    shown = gaps;
  }

  /** The first rows as the file has them. */
  Table sample() {
    Survey found = survey;
    return found == null
        ? Table.of("", List.of(), List.of())
        : Table.of(
            "The start of the file",
            found.headers().stream().map(MappingForm::shorten).toList(),
            found.sample().stream()
                .map(row -> row.stream().map(text -> Cell.text(shorten(text))).toList())
                .toList());
  }

  /** Every field, for the summary of faults. */
  public Form whole() {
    return form(Stream.of(columnGroups(), codeGroups, formatGroups).flatMap(List::stream).toList());
  }

  public List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    Set<String> found = survey == null ? Set.of() : survey.matched().keySet();
    for (Form.Section section : form(columnGroups()).sections()) {
      String hint = table.hints().getOrDefault(table.columns().get(lines.size()).name(), "");
      lines.add(columns.get(lines.size()).line(section.entries(), found, hint));
    }
    return lines;
  }

  public Form codes() {
    return form(codeGroups);
  }

  public Form format() {
    return form(formatGroups);
  }

  private Form form(List<FieldGroup> groups) {
    Form form = Form.of(groups).holding(values).refused(new Refusal(shown));
    guesses.reasons().forEach((field, reason) -> form.sourced(field, reason, false));
    return form;
  }

  private List<FieldGroup> columnGroups() {
    return columns.stream().map(ColumnFields::group).toList();
  }

  /** Each with a few of its values. */
  private static List<Field.Option> headers(Survey found, Map<String, List<String>> cells) {
    Set<String> headers = new LinkedHashSet<>(found.headers());
    if (cells.containsKey(ReadOptions.SHEET_NAME)) {
      headers.add(ReadOptions.SHEET_NAME);
    }
    List<Field.Option> options =
        new ArrayList<>(List.of(new Field.Option(ReadOptions.IGNORE, "–")));
    for (String header : headers) {
      String examples =
          cells.getOrDefault(header, List.of()).stream()
              .filter(cell -> !cell.isEmpty())
              .distinct()
              .limit(EXAMPLES)
              .collect(Collectors.joining(" · "));
      String name = header.equals(ReadOptions.SHEET_NAME) ? "The sheet's name" : shorten(header);
      options.add(
          new Field.Option(header, examples.isEmpty() ? name : name + ": " + shorten(examples)));
    }
    return options;
  }

  private void addColumn(
      Column column, Survey found, List<Field.Option> headers, ReadOptions options) {
    String source = ReadOptions.COLUMN + column.name();
    ColumnFields fields = new ColumnFields(column, found, headers);
    columns.add(fields);
    values = fields.over(values);
    List<String> present = headers.stream().map(header -> Words.key(header.value())).toList();
    options.all(source).stream()
        .filter(
            header -> !header.equals(ReadOptions.IGNORE) && !present.contains(Words.key(header)))
        .forEach(
            header ->
                lost.add(
                    new Problem(
                        source,
                        "The mapping names the column "
                            + Texts.quoted(header)
                            + ", which this file lacks. Choose another, or none.")));
    fields.gap(found.matched().keySet(), options).ifPresent(gaps::add);
  }

  private void addFormat(List<String> sheets) {
    List<Field> fields = new ArrayList<>();
    for (Field field : ReadOptions.fields()) {
      if (!field.name().equals(ReadOptions.SHEET)) {
        fields.add(field);
      } else if (sheets.size() > 1) {
        List<Field.Option> names =
            new ArrayList<>(Field.Option.of(sheets.stream().map(String::strip).toList()));
        names.add(0, new Field.Option(ReadOptions.ALL_SHEETS, "All that hold this table"));
        // A saved mapping may give the sheet by its number, or in another spelling.
        String given = values.text(field.name());
        if (!given.isEmpty() && names.stream().noneMatch(name -> name.value().equals(given))) {
          names.add(new Field.Option(given, given));
        }
        fields.add(0, Field.select(field.name(), field.label(), names).optional());
      }
    }
    formatGroups.add(
        new FieldGroup(
            "How the file is read (empty: decided from the file)",
            fields,
            survey != null && sheets.size() < 2));
  }

  private static String shorten(String text) {
    return Texts.shorten(text, LONGEST_TEXT);
  }
}
