package org.fleetlife.exchange.table;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.exchange.cell.DateText;
import org.fleetlife.exchange.cell.Measures;
import org.fleetlife.exchange.cell.Words;
import org.fleetlife.exchange.file.Limits;
import org.fleetlife.exchange.file.RawRow;
import org.jspecify.annotations.Nullable;

/** Matches the headers of a file to the columns of a table. */
final class HeaderNames {
  /** "Cost (EUR)", "Пробег, км", "odometer_miles". */
  private static final List<Pattern> QUALIFIED =
      List.of(
          Pattern.compile("(.+?)\\s*[(\\[（](.*)[)\\]）]"),
          Pattern.compile("(.+?)(?:,\\s*|\\s+in\\s+|[\\s_]+)([^\\s,_]+)"));

  /** "Days to failure", "DowntimeMinutes". A leading "Min" or "Month" is no unit. */
  private static final List<Pattern> WORDED =
      List.of(
          Pattern.compile(
              "(?iu)(\\p{L}{2,}s|hour|km|минут\\p{L}?|хвилин\\p{L}?|дней|днів)[\\s_].*"),
          Pattern.compile(".*\\p{Ll}(\\p{Lu}\\p{L}+)"),
          Pattern.compile(".*[/-]\\s*(\\p{L}+)\\.?"));

  private static final int LONGEST = 200;

  /** The ranks below this are those of headers that a person chose, which may serve twice. */
  private static final int CHOSEN_RANKS = 2;

  /** Required columns choose first: a log's only "Type" is the kind of its events. */
  private static final int OPTIONAL_RANK = 2000;

  /** Added to the rank of a header that matches only without its unit. */
  private static final int QUALIFIED_RANK = 1000;

  private final List<Column> columns;
  private final ReadOptions options;
  private final Map<String, List<String>> names = new HashMap<>();

  HeaderNames(List<Column> columns, ReadOptions options) {
    this.columns = columns;
    this.options = options;
    columns.forEach(column -> names.put(column.name(), Vocabulary.headers(column)));
  }

  /**
   * The cell that holds each column found. The surest matches are taken first.
   *
   * @param sample rows below this one, if it is known to be the header
   */
  Map<String, Integer> match(RawRow row, List<RawRow> sample) {
    List<Match> matches = new ArrayList<>();
    for (int cell = 0; cell < Math.min(row.width(), Limits.COLUMNS); cell++) {
      String header = row.text(cell);
      if (header.isEmpty() || header.length() > LONGEST) {
        continue;
      }
      String key = Words.key(header);
      List<Qualified> splits = split(header);
      for (Column column : columns) {
        int rank = rank(column, header, key, splits);
        if (rank >= CHOSEN_RANKS
            && column.type() == Column.Type.DATE
            && holdsNoDates(sample, cell)) {
          rank += QUALIFIED_RANK / 2;
        }
        if (rank >= 0) {
          matches.add(
              new Match(
                  column.name(),
                  cell,
                  rank < CHOSEN_RANKS || column.required() ? rank : OPTIONAL_RANK + rank));
        }
      }
    }
    columns.forEach(column -> matches.addAll(parts(column, row, matches)));
    matches.sort(Comparator.comparingInt(Match::rank));
    Map<String, Integer> cells = new HashMap<>();
    for (Match match : matches) {
      if (match.rank() < CHOSEN_RANKS || !cells.containsValue(match.cell())) {
        cells.putIfAbsent(match.column(), match.cell());
      }
    }
    // The column that is chosen for the type may be the serial's, whose start tells the type.
    matches.stream()
        .filter(
            match ->
                match.column().equals("serial")
                    && options.header("type") != null
                    && Objects.equals(cells.get("type"), match.cell()))
        .forEach(match -> cells.putIfAbsent(match.column(), match.cell()));
    columns.forEach(column -> dropRivals(column, cells));
    return cells;
  }

  /** The key under which {@link #match} gives a column's first cell, at 0, or a further part. */
  static String part(String column, int place) {
    return place == 0 ? column : column + "+" + place;
  }

  /** The cell under this header, or -1. */
  static int find(RawRow headers, String header) {
    int alike = -1;
    for (int cell = Math.min(headers.width(), Limits.COLUMNS) - 1; cell >= 0; cell--) {
      if (headers.text(cell).equals(header)) {
        return cell;
      }
      alike = Words.key(headers.text(cell)).equals(Words.key(header)) ? cell : alike;
    }
    if (header.equals(ReadOptions.SHEET_NAME)) {
      return headers.text(RawRow.SHEET).isEmpty() ? -1 : RawRow.SHEET;
    }
    return alike;
  }

  /** "Day" may be over weekdays, and then yields to any other header that means a date. */
  private static boolean holdsNoDates(List<RawRow> sample, int cell) {
    List<RawRow> filled = sample.stream().filter(row -> !row.text(cell).isEmpty()).toList();
    return !filled.isEmpty()
        && filled.stream()
            .allMatch(
                row ->
                    row.value(cell) == null && DateText.parse(row.text(cell)).readings().isEmpty());
  }

  /** The several headers chosen for a column; or, where nothing names a sum, its usual parts. */
  private List<Match> parts(Column column, RawRow row, List<Match> found) {
    List<Integer> cells =
        options.headers(column.name()).stream().map(header -> find(row, header)).toList();
    if (column.is(Column.Trait.SUMMED)
        && options.header(column.name()) == null
        && found.stream().noneMatch(match -> match.column().equals(column.name()))) {
      List<String> parts = Vocabulary.words("parts." + column.name());
      cells =
          IntStream.range(0, Math.min(row.width(), Limits.COLUMNS))
              .filter(cell -> isAmong(parts, column, row.text(cell)))
              .boxed()
              .toList();
    }
    boolean several =
        cells.size() > 1 || options.headers(column.name()).contains(ReadOptions.SHEET_NAME);
    List<Match> matches = new ArrayList<>();
    for (int place = 0; place < cells.size() && several; place++) {
      if (cells.get(place) >= 0) {
        matches.add(new Match(part(column.name(), place), cells.get(place), 0));
      }
    }
    return matches;
  }

  private static boolean isAmong(List<String> keys, Column column, String header) {
    return header.length() <= LONGEST
        && (keys.contains(Words.key(header))
            || split(header).stream()
                .anyMatch(each -> keys.contains(each.key()) && each.suits(column)));
  }

  /**
   * Of two columns that say the same, the one that a person chose is read, or else the usual one.
   */
  private void dropRivals(Column column, Map<String, Integer> cells) {
    for (String usual : column.yieldsTo()) {
      if (cells.containsKey(column.name()) && cells.containsKey(usual)) {
        if (options.header(column.name()) == null) {
          cells.remove(column.name());
        } else if (options.header(usual) == null) {
          cells.remove(usual);
        }
      }
    }
  }

  /** The required columns that have neither a cell nor a fixed value. */
  List<Column> missing(Map<String, Integer> cells) {
    return columns.stream()
        .filter(
            column -> column.isNeededBeside(cells.keySet()) && !cells.containsKey(column.name()))
        .filter(
            column ->
                options.fixedValue(column.name()) == null && !options.mayComeFromSerial(column))
        .toList();
  }

  /** The unit that a header is or ends in; for a duration or an age, also one among its words. */
  static Optional<String> unit(String header, Column column) {
    // Alone, this is the Ukrainian for "time" as well as the Russian for "hour".
    if (header.length() > LONGEST || Words.key(header).equals("час")) {
      return Optional.empty();
    }
    List<Qualified> splits = split(header);
    String words = column.takesDurations() ? header : "";
    return Stream.of(
            Stream.of(header).map(Measures::unit),
            splits.stream().filter(Qualified::bracketed).map(Qualified::unit),
            worded(words, WORDED.subList(0, 1)),
            splits.stream().map(Qualified::unit),
            worded(words, WORDED.subList(1, WORDED.size())))
        .flatMap(Function.identity())
        .filter(Objects::nonNull)
        .findFirst();
  }

  private static Stream<String> worded(String header, List<Pattern> forms) {
    return forms.stream()
        .map(form -> form.matcher(header))
        .filter(Matcher::matches)
        .map(parts -> requireNonNullElse(Measures.unit(parts.group(1)), ""))
        .filter(unit -> Measures.isUsage(unit) && !unit.equals("s"));
  }

  /** From 0 for the header that a person chose; negative for no match. */
  private int rank(Column column, String header, String key, List<Qualified> splits) {
    String chosen = options.header(column.name());
    if (chosen != null) {
      if (chosen.equals(ReadOptions.IGNORE)
          || chosen.equals(ReadOptions.SHEET_NAME)
          || !Words.key(chosen).equals(key)) {
        return -1;
      }
      return chosen.equals(header) ? 0 : 1;
    }
    List<String> known = names.getOrDefault(column.name(), List.of());
    if (known.contains(key)) {
      return CHOSEN_RANKS + known.indexOf(key);
    }
    for (Qualified split : splits) {
      if (known.contains(split.key()) && split.suits(column)) {
        return QUALIFIED_RANK + known.indexOf(split.key());
      }
    }
    return -1;
  }

  private static List<Qualified> split(String header) {
    return QUALIFIED.stream()
        .map(form -> form.matcher(header))
        .filter(Matcher::matches)
        .map(
            parts ->
                new Qualified(
                    Words.key(parts.group(1)),
                    Measures.unit(parts.group(2)),
                    parts.end(2) < header.length()))
        .toList();
  }

  private record Match(String column, int cell, int rank) {}

  private record Qualified(String key, @Nullable String unit, boolean bracketed) {
    /** "Downtime (%)" and "Cost (thousands)" must not pass for hours and for money. */
    boolean suits(Column column) {
      return column.type() == Column.Type.NUMBER ? unit != null && column.takes(unit) : bracketed;
    }
  }
}
