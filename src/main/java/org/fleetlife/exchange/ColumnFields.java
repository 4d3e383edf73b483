package org.fleetlife.exchange;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fleetlife.exchange.cell.Measures;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.ReadOptions;
import org.fleetlife.exchange.table.Survey;
import org.fleetlife.model.Problem;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.fleetlife.web.Form;
import org.fleetlife.web.Params;

/**
 * The fields of the mapping form for one column of the table: where it is in the file, or its fixed
 * value.
 */
final class ColumnFields {
  private static final List<Field.Option> UNITS =
      List.of(
          new Field.Option("", "hours, unless the file says otherwise"),
          new Field.Option("seconds", "seconds"),
          new Field.Option("minutes", "minutes"),
          new Field.Option("hours", "hours"),
          new Field.Option("days", "days"),
          new Field.Option("weeks", "weeks"));

  private final Column column;
  private final String source;
  private final List<String> headers;
  private final List<Field> fields = new ArrayList<>();
  private final int furtherParts;

  ColumnFields(Column column, Survey found, List<Field.Option> options) {
    this.column = column;
    source = ReadOptions.COLUMN + column.name();
    headers =
        Stream.concat(
                Stream.ofNullable(found.matched().get(column.name())),
                found.addends().getOrDefault(column.name(), List.of()).stream())
            .toList();
    String label = ExchangeBlocks.label(column.name());
    String fixed = ReadOptions.VALUE + column.name();
    fields.add(Field.select(source, label, options));
    fields.add(
        (column.type() == Column.Type.CHOICE
                ? Field.select(fixed, label, CodeFields.choices(column))
                : Field.text(fixed, label))
            .optional());
    List<String> words = partWords();
    furtherParts = words.size();
    for (int place = 1; place <= furtherParts; place++) {
      fields.add(Field.select(ReadOptions.nth(source, place), words.get(place - 1), options));
    }
    if (column.is(Column.Trait.HOURS)) {
      fields.add(Field.select(ReadOptions.UNIT + column.name(), "in", UNITS).optional());
    }
  }

  FieldGroup group() {
    return new FieldGroup("", fields, false);
  }

  /** The texts given, with the headers that were found. */
  Params over(Params given) {
    Params values = given;
    for (int place = 0; place <= furtherParts; place++) {
      values =
          values.with(
              ReadOptions.nth(source, place),
              place < headers.size() ? headers.get(place) : ReadOptions.IGNORE);
    }
    String unit = Measures.unit(given.text(ReadOptions.UNIT + column.name()));
    return unit == null
        ? values
        : values.with(ReadOptions.UNIT + column.name(), Measures.word(unit));
  }

  Optional<Problem> gap(Set<String> found, ReadOptions options) {
    if (headers.size() > 1 && !column.takesParts(headers.size())) {
      return Optional.of(
          new Problem(source, "Choose one column, or all three: the year, the month and the day."));
    }
    boolean lacking =
        column.isNeededBeside(found)
            && headers.isEmpty()
            && options.text(ReadOptions.VALUE + column.name()).isEmpty()
            && !options.mayComeFromSerial(column);
    return lacking
        ? Optional.of(new Problem(source, "Choose its column, or give a fixed value."))
        : Optional.empty();
  }

  MappingForm.Line line(List<Form.Entry> entries, Set<String> found, String hint) {
    return new MappingForm.Line(
        ExchangeBlocks.label(column.name()),
        column.isNeededBeside(found),
        hint,
        entries.get(0),
        entries.get(1),
        entries.subList(2, entries.size()),
        headers.size() > 1 || furtherParts == 0 || column.is(Column.Trait.SUMMED)
            ? ""
            : column.type() == Column.Type.DATE
                ? "In three columns? Choose the year above"
                : "In two columns?");
  }

  /** What stands before each further part. A sum always has room for one more. */
  private List<String> partWords() {
    if (column.is(Column.Trait.SUMMED)) {
      return Collections.nCopies(Math.max(1, headers.size()), "plus");
    }
    if (column.type() == Column.Type.DATE) {
      return column.required() || headers.size() > 1 ? List.of("month", "day") : List.of();
    }
    int further = Math.max(0, headers.size() - 1);
    return Collections.nCopies(
        column.name().equals("serial") ? Math.max(1, further) : further, "and");
  }
}
