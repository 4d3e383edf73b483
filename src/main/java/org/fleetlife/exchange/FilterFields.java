package org.fleetlife.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fleetlife.exchange.cell.Words;
import org.fleetlife.exchange.table.FilterValues;
import org.fleetlife.exchange.table.ReadOptions;
import org.fleetlife.model.Problem;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.fleetlife.web.Params;
import org.fleetlife.web.Texts;

/** The part of the mapping form that chooses rows by the values in a column. */
final class FilterFields {
  private final List<FilterValues> filters;
  private final List<Field> fields = new ArrayList<>();
  private Params values = Params.NONE;

  FilterFields(List<FilterValues> filters, List<Field.Option> headers) {
    this.filters = filters;
    fields.add(
        Field.select(ReadOptions.FILTER_BY, "Choose rows by the column", headers)
            .hint("Such as an order's status. Its values appear when you continue."));
    values =
        values.with(
            ReadOptions.FILTER_BY,
            headers.stream()
                .map(Field.Option::value)
                .filter(
                    header ->
                        filters.stream()
                            .anyMatch(each -> Words.key(each.header()).equals(Words.key(header))))
                .findFirst()
                .orElse(ReadOptions.IGNORE));
    filters.stream().filter(FilterFields::isListed).forEach(this::add);
  }

  FieldGroup group() {
    return new FieldGroup("Which rows are read", fields, filters.isEmpty());
  }

  Params values() {
    return values;
  }

  /** The columns whose values cannot be offered. */
  List<Problem> gaps(Params sent) {
    return filters.stream()
        .filter(
            filter -> !isListed(filter) && filter.header().equals(sent.text(ReadOptions.FILTER_BY)))
        .map(
            filter ->
                new Problem(
                    ReadOptions.FILTER_BY,
                    "This column has too many different values to choose rows by. Choose another."))
        .toList();
  }

  /** Whether the form that was sent had the values of every column that this one offers. */
  boolean wereOffered(FilterFields before) {
    return before.fields.stream()
        .map(Field::name)
        .toList()
        .containsAll(fields.stream().map(Field::name).toList());
  }

  /** What was sent, less the choices that keep every row and so need not bind the next file. */
  Params binding(Params sent) {
    Params binding = sent;
    for (FilterValues filter : filters) {
      if (!filter.active() && sent.all(name(filter)).size() == filter.values().size()) {
        binding = binding.with(name(filter), null);
      }
    }
    return binding;
  }

  private static boolean isListed(FilterValues filter) {
    return filter.whole() || filter.active();
  }

  private static String name(FilterValues filter) {
    return ReadOptions.ONLY + filter.header().replaceAll("\\s+", "_");
  }

  private void add(FilterValues filter) {
    List<Field.Option> options =
        filter.values().stream()
            .map(
                value ->
                    new Field.Option(
                        value.text(),
                        Texts.shorten(value.text(), 40)
                            + " ("
                            + Numbers.count(value.rows(), "row")
                            + ")"))
            .toList();
    fields.add(
        Field.choice(
                Field.Type.CHECKBOXES,
                name(filter),
                "Read the rows whose " + Texts.quoted(filter.header().replace('_', ' ')) + " is",
                options)
            .hint("With all ticked, or none, every row is read."));
    List<String> kept =
        filter.values().stream()
            .filter(FilterValues.Value::kept)
            .map(FilterValues.Value::text)
            .toList();
    values = values.and(new Params(Map.of(name(filter), kept)));
  }
}
