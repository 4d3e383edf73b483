package org.fleetlife.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fleetlife.exchange.cell.Words;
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

/** The form that says where each column is in a file, what its codes mean, and which rows count. */
public final class MappingForm {
  /** A change to one of these gives the file other headers. */
  static final List<String> LAYOUT =
      List.of(
          ReadOptions.SHEET, ReadOptions.ENCODING, ReadOptions.SEPARATOR, ReadOptions.HEADER_LINE);

  private static final int LONGEST_TEXT = 40;

  private final TableShape table;

  /** For each column: its source, its fixed value, and then any further addends. */
  private final List<FieldGroup> columnGroups = new ArrayList<>();

  private final List<FieldGroup> codeGroups = new ArrayList<>();
  private final List<FieldGroup> formatGroups = new ArrayList<>();
  private final List<Problem> gaps = new ArrayList<>();
  private final List<String> codeNames = new ArrayList<>();
  private FilterFields filters = new FilterFields(List.of(), List.of());
  private Params values = Params.NONE;

  /** What a saved mapping names and the file lacks is shown at once, as it would be dropped. */
  private final List<Problem> lost = new ArrayList<>();

  private List<Problem> shown = lost;
  private @Nullable Survey survey;

  /** A column of the table, with the ways to fill it. The addends are added to its source. */
  public record Line(
      String label,
      boolean required,
      String hint,
      Form.Entry source,
      Form.Entry fixed,
      List<Form.Entry> addends) {
    /** A column that cannot be a sum. */
    public Line(String label, boolean required, String hint, Form.Entry source, Form.Entry fixed) {
      this(label, required, hint, source, fixed, List.of());
    }
  }

  MappingForm(TableShape table, Path file, Map<String, String> parameters) {
    this.table = table;
    parameters.forEach((name, value) -> values = values.with(name, value));
    ReadOptions options = ReadOptions.of(parameters);
    List<String> sheets = List.of();
    try {
      sheets = Survey.sheets(file, options);
      Survey found = Survey.of(file, table.columns(), options);
      survey = found;
      for (Column column : table.columns()) {
        addColumn(column, found, options);
        addCodes(column, found.codes().getOrDefault(column.name(), List.of()));
      }
      filters = new FilterFields(found.filters(), headers(found));
      values = values.and(filters.values());
      codeGroups.add(filters.group());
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
    return form(Stream.of(columnGroups, codeGroups, formatGroups).flatMap(List::stream).toList());
  }

  public List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    Set<String> found = survey == null ? Set.of() : survey.matched().keySet();
    for (Form.Section section : form(columnGroups).sections()) {
      Column column = table.columns().get(lines.size());
      List<Form.Entry> entries = section.entries();
      lines.add(
          new Line(
              ExchangeBlocks.label(column.name()),
              column.isNeededBeside(found),
              table.hints().getOrDefault(column.name(), ""),
              entries.get(0),
              entries.get(1),
              entries.subList(2, entries.size())));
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

  private static List<Field.Option> headers(Survey found) {
    return Stream.concat(
            Stream.of(new Field.Option(ReadOptions.IGNORE, "–")),
            found.headers().stream().distinct().map(each -> new Field.Option(each, shorten(each))))
        .toList();
  }

  private void addColumn(Column column, Survey found, ReadOptions options) {
    String label = ExchangeBlocks.label(column.name());
    String source = ReadOptions.COLUMN + column.name();
    String fixed = ReadOptions.VALUE + column.name();
    List<Field> fields = new ArrayList<>();
    fields.add(Field.select(source, label, headers(found)));
    fields.add(
        (column.type() == Column.Type.CHOICE
                ? Field.select(fixed, label, choices(column))
                : Field.text(fixed, label))
            .optional());
    values = values.with(source, found.matched().getOrDefault(column.name(), ReadOptions.IGNORE));
    if (column.is(Column.Trait.SUMMED)) {
      // There is always room for one more.
      List<String> addends = found.addends().getOrDefault(column.name(), List.of());
      for (int place = 0; place <= addends.size(); place++) {
        String name = ReadOptions.nth(source, place + 1);
        fields.add(Field.select(name, label, headers(found)));
        values =
            values.with(name, place < addends.size() ? addends.get(place) : ReadOptions.IGNORE);
      }
    }
    columnGroups.add(new FieldGroup("", fields, false));
    List<String> present = found.headers().stream().map(Words::key).toList();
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
    if (column.isNeededBeside(found.matched().keySet())
        && !found.matched().containsKey(column.name())
        && !values.has(fixed)) {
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
