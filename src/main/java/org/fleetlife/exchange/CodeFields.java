package org.fleetlife.exchange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.exchange.cell.Words;
import org.fleetlife.exchange.guess.SerialGroup;
import org.fleetlife.exchange.table.Column;
import org.fleetlife.exchange.table.ReadOptions;
import org.fleetlife.exchange.table.Survey;
import org.fleetlife.model.Problem;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.fleetlife.web.Params;
import org.fleetlife.web.Texts;

/** The part of the mapping form that says what a file's own codes mean. */
final class CodeFields {
  /** For each column. A form may send 1,000 fields; the rest come up as these are answered. */
  private static final int MOST_SHOWN = 200;

  private static final int GAPS_NAMED = 10;
  private static final String NEW_COLUMN = "newCodeColumn";
  private static final String NEW_CODE = "newCode";
  private static final String NEW_MEANING = "newCodeMeaning";
  private static final String TYPE = "type";

  private final Map<String, String> parameters;
  private final List<FieldGroup> groups = new ArrayList<>();
  private final List<Problem> gaps = new ArrayList<>();
  private final List<String> asked = new ArrayList<>();
  private final Map<String, List<String>> values = new HashMap<>();

  /** {@code serials}: groups that may each be a type, where the file names none. */
  CodeFields(
      List<Column> columns,
      Map<String, List<Survey.Code>> codes,
      Map<String, String> parameters,
      List<SerialGroup> serials) {
    this.parameters = parameters;
    List<Field.Option> coded = new ArrayList<>();
    for (Column column : columns) {
      if (column.type() == Column.Type.CHOICE) {
        addChoices(column, codes.getOrDefault(column.name(), List.of()));
      } else if (column.isName()) {
        addNames(column, column.name().equals(TYPE) ? serials : List.of());
      }
      if (takesCodes(column)) {
        coded.add(new Field.Option(column.name(), ExchangeBlocks.label(column.name())));
      }
    }
    if (!coded.isEmpty()) {
      groups.add(
          FieldGroup.folded(
              "Add a code or a pattern",
              Field.select(NEW_COLUMN, "For the column", coded),
              Field.text(NEW_CODE, "Code in the file").hint("A * stands for any text, as in DT*."),
              Field.text(NEW_MEANING, "It means").hint("With (ignore), its rows are left out.")));
    }
  }

  /** What was sent, with the code that was typed in as one of its parameters. */
  static Params withNewCode(List<Column> columns, Params sent) {
    if (!newCodeGaps(sent).isEmpty()) {
      return sent;
    }
    String typed = sent.text(NEW_MEANING).strip();
    return columns.stream()
        .filter(
            column ->
                takesCodes(column)
                    && column.name().equals(sent.text(NEW_COLUMN))
                    && hasNewCode(sent))
        .findFirst()
        .map(
            column ->
                sent.with(
                    prefix(column) + sent.text(NEW_CODE).strip(),
                    column.choices().keySet().stream()
                        .filter(
                            value ->
                                Stream.of(value, ExchangeBlocks.label(column, value))
                                    .anyMatch(word -> Words.key(word).equals(Words.key(typed))))
                        .findFirst()
                        .orElse(typed)))
        .orElse(sent);
  }

  static boolean hasNewCode(Params sent) {
    return sent.has(NEW_CODE) || sent.has(NEW_MEANING);
  }

  /** What is missing of a code that was begun. */
  static List<Problem> newCodeGaps(Params sent) {
    return newCodeFields().stream()
        .filter(field -> hasNewCode(sent) && !sent.has(field))
        .map(field -> new Problem(field, "A new code needs its column, its text and its meaning."))
        .toList();
  }

  static List<String> newCodeFields() {
    return List.of(NEW_COLUMN, NEW_CODE, NEW_MEANING);
  }

  List<FieldGroup> groups() {
    return groups;
  }

  List<Problem> gaps() {
    return gaps;
  }

  Params values() {
    return new Params(values);
  }

  boolean asksBeyond(CodeFields earlier) {
    return !earlier.asked.containsAll(asked);
  }

  static List<Field.Option> choices(Column column) {
    return column.choices().keySet().stream()
        .map(code -> new Field.Option(code, ExchangeBlocks.label(column, code)))
        .toList();
  }

  private void addChoices(Column column, List<Survey.Code> codes) {
    List<Field.Option> meanings = new ArrayList<>(List.of(new Field.Option("", "")));
    meanings.addAll(choices(column));
    meanings.add(new Field.Option(ReadOptions.IGNORE, "Leave these rows out"));
    String others = prefix(column) + ReadOptions.ALL_OTHERS;
    List<Survey.Code> open = codes.stream().filter(code -> !code.settled()).toList();
    Set<Survey.Code> shown =
        Stream.concat(open.stream(), codes.stream().filter(Survey.Code::settled))
            .limit(MOST_SHOWN)
            .collect(Collectors.toSet());
    List<Field> fields = new ArrayList<>();
    for (Survey.Code code : codes.stream().filter(shown::contains).toList()) {
      fields.add(
          Field.select(code.parameter(), Texts.quoted(code.text()), meanings)
              .hint(Numbers.count(code.rows(), "row")));
      asked.add(code.parameter());
      values.put(code.parameter(), List.of(code.meaning()));
    }
    given(column)
        .forEach(
            (name, meaning) -> {
              boolean known = meanings.stream().anyMatch(option -> option.value().equals(meaning));
              if (!known) {
                gaps.add(
                    new Problem(
                        name, Texts.quoted(meaning) + " is none of the choices. Choose one."));
              }
              if ((!known || name.contains("*"))
                  && !name.equals(others)
                  && !values.containsKey(name)) {
                fields.add(
                    Field.select(
                        name, Texts.quoted(name.substring(prefix(column).length())), meanings));
              }
            });
    if (codes.size() > 1 || parameters.containsKey(others)) {
      int unlisted = codes.size() - shown.size();
      fields.add(
          Field.select(others, "All others", meanings)
              .hint(
                  unlisted == 0
                      ? "Every code left empty here, and any new one."
                      : "Also the " + Numbers.count(unlisted, "code") + " not listed yet."));
    }
    if (open.size() > GAPS_NAMED) {
      gaps.add(
          new Problem(
              others,
              Numbers.count(open.size())
                  + " codes have no meaning yet. Answer each, or all the others at once."));
    } else {
      open.forEach(code -> gaps.add(new Problem(code.parameter(), "Say what this code means.")));
    }
    groups.add(
        new FieldGroup(
            ExchangeBlocks.label(column.name()) + ": what do the file's own codes mean?",
            fields,
            false));
  }

  private void addNames(Column column, List<SerialGroup> serials) {
    Map<String, Field> fields = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    given(column).keySet().stream()
        .limit(MOST_SHOWN)
        .forEach(
            name ->
                fields.put(
                    name,
                    Field.text(
                            name, Texts.quoted(name.substring(prefix(column).length())) + " means")
                        .optional()));
    for (SerialGroup group : serials) {
      String name = prefix(column) + group.start() + "*";
      fields.putIfAbsent(
          name,
          Field.text(name, "Type of " + Texts.quoted(group.start() + "…"))
              .optional()
              .hint("Such as " + String.join(", ", group.examples()) + "."));
    }
    groups.add(
        new FieldGroup(
            serials.isEmpty()
                ? ExchangeBlocks.label(column.name()) + ": the file's own codes"
                : "The file names no type. Does the start of a serial tell it?",
            List.copyOf(fields.values()),
            false));
  }

  private Map<String, String> given(Column column) {
    Map<String, String> codes = new TreeMap<>(parameters);
    codes.keySet().removeIf(name -> !name.startsWith(prefix(column)));
    return codes;
  }

  private static boolean takesCodes(Column column) {
    return column.type() == Column.Type.CHOICE || column.isName();
  }

  private static String prefix(Column column) {
    return ReadOptions.CODE + column.name() + ".";
  }
}
