package org.fleetlife.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fleetlife.exchange.load.RecordTable;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.ReadOptions;
import org.fleetlife.exchange.table.Survey;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Table;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.fleetlife.web.Form;
import org.fleetlife.web.Params;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** The form that says where each column is in a file, and what the file's codes mean. */
public final class MappingForm {
  /** A change to one of these gives the file other headers. */
  static final List<String> LAYOUT =
      List.of(
          ReadOptions.SHEET, ReadOptions.ENCODING, ReadOptions.SEPARATOR, ReadOptions.HEADER_LINE);

  private static final int LONGEST_TEXT = 40;

  private final RecordTable table;
  private final List<Field> columnFields = new ArrayList<>();
  private final List<FieldGroup> codeGroups = new ArrayList<>();
  private final List<FieldGroup> formatGroups = new ArrayList<>();
  private final List<Problem> gaps = new ArrayList<>();
  private final List<String> codeNames = new ArrayList<>();
  private Params values = Params.NONE;
  private List<Problem> shown = List.of();
  private @Nullable Survey survey;

  /** A column of the table, with the two ways to fill it. */
  public record Line(
      String label, boolean required, String hint, Form.Entry source, Form.Entry fixed) {}

  MappingForm(RecordTable table, Path file, Map<String, String> parameters) {
    this.table = table;
    parameters.forEach((name, value) -> values = values.with(name, value));
    ReadOptions options = ReadOptions.of(parameters);
    List<String> sheets = List.of();
    try {
      sheets = Survey.sheets(file, options);
      Survey found = Survey.of(file, table.columns(), options);
      survey = found;
      table.columns().forEach(column -> addColumn(column, found));
      table
          .columns()
          .forEach(
              column -> addCodes(column, found.codes().getOrDefault(column.name(), List.of())));
    } catch (Refusal unreadable) {
      gaps.addAll(unreadable.problems());
      showGaps();
    }
    addFormat(sheets);
  }

  /** Whether nothing is left to be said before the file is checked. */
  boolean isComplete() {
    return gaps.isEmpty();
  }

  /** Whether the file has codes for which the form that was sent had no field yet. */
  boolean hasCodesBeyond(Params sent) {
    return !sent.values().keySet().containsAll(codeNames);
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
    List<FieldGroup> groups = new ArrayList<>(List.of(new FieldGroup("", columnFields, false)));
    groups.addAll(codeGroups);
    groups.addAll(formatGroups);
    return form(groups);
  }

  public List<Line> lines() {
    List<Form.Entry> entries =
        columnFields.isEmpty() ? List.of() : whole().sections().get(0).entries();
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < entries.size(); i += 2) {
      Column column = table.columns().get(i / 2);
      String hint = table.columnHints().getOrDefault(column.name(), "");
      lines.add(
          new Line(
              ExchangeBlocks.label(column.name()),
              column.required(),
              hint,
              entries.get(i),
              entries.get(i + 1)));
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
    return Form.of(groups).holding(values).refused(new Refusal(shown));
  }

  private void addColumn(Column column, Survey found) {
    String label = ExchangeBlocks.label(column.name());
    String source = ReadOptions.COLUMN + column.name();
    String fixed = ReadOptions.VALUE + column.name();
    List<Field.Option> headers =
        new ArrayList<>(List.of(new Field.Option(ReadOptions.IGNORE, "–")));
    found.headers().stream()
        .distinct()
        .forEach(header -> headers.add(new Field.Option(header, shorten(header))));
    columnFields.add(Field.select(source, label, headers));
    columnFields.add(
        (column.type() == Column.Type.CHOICE
                ? Field.select(fixed, label, choices(column))
                : Field.text(fixed, label))
            .optional());
    values = values.with(source, found.matched().getOrDefault(column.name(), ReadOptions.IGNORE));
    if (column.required() && !found.matched().containsKey(column.name()) && !values.has(fixed)) {
      gaps.add(new Problem(source, "Choose its column, or give a fixed value."));
    }
  }

  private void addCodes(Column column, List<Survey.Code> codes) {
    List<Field.Option> meanings = new ArrayList<>(choices(column));
    meanings.add(new Field.Option(ReadOptions.IGNORE, "Leave these rows out"));
    List<Field> fields = new ArrayList<>();
    for (Survey.Code code : codes) {
      fields.add(
          Field.select(code.parameter(), Texts.quoted(code.text()), meanings)
              .hint(Numbers.count(code.rows(), "row")));
      codeNames.add(code.parameter());
      values = values.with(code.parameter(), code.meaning());
      if (code.meaning().isEmpty()) {
        gaps.add(new Problem(code.parameter(), "Say what this code means."));
      }
    }
    codeGroups.add(
        new FieldGroup(
            ExchangeBlocks.label(column.name()) + ": what do the file's own codes mean?",
            fields,
            false));
  }

  private void addFormat(List<String> sheets) {
    List<Field> fields = new ArrayList<>();
    for (Field field : ReadOptions.fields()) {
      if (!field.name().equals(ReadOptions.SHEET)) {
        fields.add(field);
      } else if (sheets.size() > 1) {
        fields.add(
            0, Field.select(field.name(), field.label(), Field.Option.of(sheets)).optional());
      }
    }
    formatGroups.add(
        new FieldGroup(
            "How the file is read (empty: decided from the file)",
            fields,
            survey != null && sheets.size() < 2));
  }

  private static List<Field.Option> choices(Column column) {
    return column.choices().keySet().stream()
        .map(code -> new Field.Option(code, ExchangeBlocks.label(column, code)))
        .toList();
  }

  private static String shorten(String text) {
    return Texts.shorten(text, LONGEST_TEXT);
  }
}
