package org.fleetlife.exchange.table;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fleetlife.exchange.cell.Measures;
import org.fleetlife.exchange.cell.Words;
import org.fleetlife.exchange.file.SheetValue;

/**
 * The units of one column's numbers, as its header, its cells or their formats name them. Durations
 * are converted, with a warning; other units must agree.
 */
final class CellUnits {
  private static final Pattern THOUSANDS =
      Pattern.compile(
          "(?iu)kilo(?!met)|thousand|million|(?<![\\d.,])1[, ]?000|['’]000|тыс|тис\\b|млн");

  private final CellReader.Place place;
  private final Column column;
  private final String header;
  private final Map<String, Optional<String>> labels = new HashMap<>();
  private final Map<String, String> conversions = new HashMap<>();

  /** What the column's numbers are given in, as far as that is known yet. */
  private String common;

  private String last = "";
  private boolean inThousands;
  private boolean hasConverted;
  private int firstBareLine;

  /** {@code header}: the unit that the header names, or empty text. */
  CellUnits(CellReader.Place place, String header) {
    this.place = place;
    this.header = header;
    column = place.column();
    common = target(header);
    inThousands = THOUSANDS.matcher(place.header()).find();
  }

  String last() {
    return last;
  }

  /** The unit in which numbers that the file gives in this one are handed on. */
  static String target(Column column, String unit) {
    if (column.is(Column.Trait.HOURS) && Measures.isDuration(unit)) {
      return Measures.HOURS;
    }
    if (!column.is(Column.Trait.USAGE)) {
      return unit;
    }
    return switch (unit) {
      case "s", Measures.MINUTES -> Measures.HOURS;
      case "week" -> Measures.DAYS;
      default -> unit;
    };
  }

  /** A number with no unit of its own is in its header's. */
  BigDecimal bare(int line, BigDecimal number) {
    if (inThousands) {
      inThousands = false;
      place.warn(
          place.layout().header().line(),
          "The header %s seems to count in thousands or more. Its numbers are read as they stand, so what is computed from them is on that scale too."
              .formatted(Words.quote(place.header())));
    }
    if (header.isEmpty() && firstBareLine == 0 && number.signum() != 0) {
      firstBareLine = line;
      warnOfBareNumbers();
    }
    return converted(line, number, header);
  }

  /** A workbook's number, whose format may show a unit. */
  Object formatted(int line, BigDecimal number, SheetValue value) {
    String label = value.label();
    // A header's currency rules: spreadsheets show the sign of whichever country they run in.
    if (label.isEmpty() || (!header.isEmpty() && !column.takesDurations())) {
      return bare(line, number);
    }
    String unit =
        labels
            .computeIfAbsent(
                label, text -> Optional.ofNullable(Measures.unit(text.replaceAll("[()-]", ""))))
            .orElse("");
    if (unit.isEmpty() && label.codePoints().anyMatch(Character::isLetter)) {
      place.warn(
          line,
          "The format of cells under %s shows %s, which is no known unit. Their numbers are read as they stand."
              .formatted(column.name(), Words.quote(label)));
    }
    return unit.isEmpty()
        ? bare(line, number)
        : named(line, value.text() + " " + label, number, unit);
  }

  /** A duration in several parts. Under a header of minutes, 3:30 may be either. */
  Object duration(int line, String text, BigDecimal hours) {
    boolean twoParts = text.indexOf(':') > 0 && text.indexOf(':') == text.lastIndexOf(':');
    if (twoParts && (header.equals(Measures.MINUTES) || header.equals("s"))) {
      return place.unreadable(
          line, text, "may be hours and minutes, or minutes and seconds. Write it as h:mm:ss.");
    }
    Object read = named(line, text, hours, Measures.HOURS);
    place.warn(
        line,
        "Durations under %s are converted to hours: 3:30 is 3.5 hours.".formatted(column.name()));
    noteConversion();
    return read;
  }

  /** A number with a unit of its own. */
  Object named(int line, String text, BigDecimal number, String unit) {
    if (!column.takes(unit)) {
      return place.unreadable(line, text, column.otherUnit());
    }
    if (!common.isEmpty() && !common.equals(target(unit))) {
      return place.unreadable(
          line, text, "is not in " + Measures.word(common) + ", the unit of this column.");
    }
    common = column.is(Column.Trait.MIXED_UNITS) ? common : target(unit);
    return converted(line, number, unit);
  }

  private BigDecimal converted(int line, BigDecimal number, String unit) {
    last = target(unit);
    if (last.equals(unit)) {
      return number;
    }
    String sentence =
        conversions.computeIfAbsent(
            unit,
            key ->
                "Numbers under %s are given in %s, and are converted to %s."
                    .formatted(column.name(), Measures.word(unit), Measures.word(last)));
    place.warn(line, sentence);
    noteConversion();
    return Measures.convert(number, unit, last);
  }

  private void noteConversion() {
    if (!hasConverted) {
      hasConverted = true;
      warnOfBareNumbers();
    }
  }

  private void warnOfBareNumbers() {
    if (hasConverted && firstBareLine > 0) {
      place.warn(
          firstBareLine,
          "Beside cells that are converted, %s has numbers with no unit, which are not. Check them, starting with this one."
              .formatted(column.name()));
    }
  }

  private String target(String unit) {
    return target(column, unit);
  }
}
