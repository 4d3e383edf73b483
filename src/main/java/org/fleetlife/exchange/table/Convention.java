package org.fleetlife.exchange.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.fleetlife.exchange.cell.Words;
import org.fleetlife.web.Coded;
import org.jspecify.annotations.Nullable;

/**
 * The date order or the decimal mark of one column. Each value rules out the conventions that make
 * no sense of it. Only when a value is still ambiguous is the rest of the column read ahead, so
 * most files are read once.
 */
final class Convention<C extends Enum<C> & Coded, V extends Comparable<? super V>> {
  private final CellReader.Place place;
  private final String parameter;
  private final Function<String, Map<C, V>> parser;
  private final Supplier<Optional<C>> fallback;
  private final Set<C> possible;
  private final boolean stated;
  private String grounds;
  private boolean readAhead;
  private boolean asked;

  Convention(
      CellReader.Place place,
      String parameter,
      Class<C> type,
      @Nullable C given,
      Function<String, Map<C, V>> parser,
      Supplier<Optional<C>> fallback) {
    this.place = place;
    this.parameter = parameter;
    this.parser = parser;
    this.fallback = fallback;
    stated = given != null;
    possible = given == null ? EnumSet.allOf(type) : EnumSet.of(given);
    grounds = given == null ? "" : "the setting " + parameter + "=" + given.code();
  }

  boolean isSettledOn(C convention) {
    return possible.size() == 1 && possible.contains(convention);
  }

  /** The one value that the column's convention gives to a text with at least one reading. */
  Object choose(int line, String text, Map<C, V> readings) {
    narrow(text, readings);
    if (!readAhead && values(readings).size() > 1) {
      readAhead = true;
      place.anyText(List.of(place.cell()), other -> narrow(other, parser.apply(other)));
      if (possible.size() > 1) {
        fallback.get().ifPresent(convention -> possible.retainAll(Set.of(convention)));
      }
    }
    SortedSet<V> values = values(readings);
    if (values.isEmpty()) {
      String cause = "is written in a way that does not agree with " + grounds + ".";
      if (stated) {
        return place.unreadable(line, text, cause);
      }
      // Where a column contradicts itself, its ambiguous values may be meant either way.
      place
          .findings()
          .generalProblem(
              line,
              place.column().name(),
              Words.quote(text)
                  + " "
                  + cause
                  + " If only this value is wrong, state the "
                  + parameter
                  + " of the others.");
      return CellReader.UNREADABLE;
    }
    if (values.size() == 1) {
      return values.first();
    }
    if (!asked) {
      asked = true;
      place.findings().generalProblem(line, parameter, question(text, readings));
    }
    return CellReader.UNREADABLE;
  }

  /** Returns whether one convention is left. A text that fits none left changes nothing. */
  private boolean narrow(String text, Map<C, V> readings) {
    if (!Collections.disjoint(possible, readings.keySet())
        && possible.retainAll(readings.keySet())) {
      grounds = Words.quote(text) + " in the same column";
    }
    return possible.size() == 1;
  }

  private SortedSet<V> values(Map<C, V> readings) {
    SortedSet<V> values = new TreeSet<>();
    for (C convention : possible) {
      V value = readings.get(convention);
      if (value != null) {
        values.add(value);
      }
    }
    return values;
  }

  private String question(String text, Map<C, V> readings) {
    String choices =
        possible.stream()
            .map(
                convention -> convention.code() + " if it means " + spell(readings.get(convention)))
            .collect(Collectors.joining(", or to "));
    return "%s in the column %s can be read in more than one way, and no other value there settles it. Set %s to %s."
        .formatted(Words.quote(text), place.column().name(), parameter, choices);
  }

  private static String spell(@Nullable Object value) {
    if (value instanceof LocalDate day) {
      return DateTimeFormatter.ofPattern("d MMMM yyyy", Locale.ENGLISH).format(day);
    }
    return value instanceof BigDecimal number ? number.stripTrailingZeros().toPlainString() : "";
  }
}
