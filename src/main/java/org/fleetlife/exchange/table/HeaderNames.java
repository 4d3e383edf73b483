package org.fleetlife.exchange.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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

  /** The cell that holds each column found. The surest matches are taken first. */
  Map<String, Integer> match(RawRow row) {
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
        if (rank >= 0) {
          matches.add(
              new Match(
                  column.name(),
                  cell,
                  rank < CHOSEN_RANKS || column.required() ? rank : OPTIONAL_RANK + rank));
        }
      }
    }
    matches.sort(Comparator.comparingInt(Match::rank));
    Map<String, Integer> cells = new HashMap<>();
    for (Match match : matches) {
      if (match.rank() < CHOSEN_RANKS || !cells.containsValue(match.cell())) {
        cells.putIfAbsent(match.column(), match.cell());
      }
    }
    return cells;
  }

  /** The required columns that have neither a cell nor a fixed value. */
  List<Column> missing(Map<String, Integer> cells) {
    return columns.stream()
        .filter(column -> column.required() && !cells.containsKey(column.name()))
        .filter(column -> options.fixedValue(column.name()) == null)
        .toList();
  }

  /** The unit that a header is, or ends in. */
  static Optional<String> unit(String header) {
    return Stream.concat(
            Stream.of(header).map(Measures::unit),
            header.length() > LONGEST
                ? Stream.empty()
                : split(header).stream().map(Qualified::unit))
        .filter(Objects::nonNull)
        .findFirst();
  }

  /** From 0 for the header that a person chose; negative for no match. */
  private int rank(Column column, String header, String key, List<Qualified> splits) {
    String chosen = options.header(column.name());
    if (chosen != null) {
      if (chosen.equals(ReadOptions.IGNORE) || !Words.key(chosen).equals(key)) {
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
    /** "Downtime (min)" and "Cost (thousands)" must not pass for hours and for money. */
    boolean suits(Column column) {
      return column.type() == Column.Type.NUMBER
          ? unit != null && Measures.suits(column.name(), unit)
          : bracketed;
    }
  }
}
