package org.fleetlife.exchange.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.fleetlife.exchange.cell.DateText;
import org.fleetlife.exchange.cell.TimeOfDay;
import org.fleetlife.exchange.cell.Words;
import org.fleetlife.exchange.file.RawRow;
import org.fleetlife.exchange.file.SheetValue;
import org.fleetlife.model.Refusal;
import org.jspecify.annotations.Nullable;

/** Takes one column's value from each row. */
final class ColumnReader {
  private static final Set<String> NO_VALUE = Set.of("-", "–", "—", "n/a", "na", "null", "н/д");

  private static final int MOST_TEXTS_QUOTED = 10;

  /** A column of the file, with the unit that its header names or else empty text. */
  record Source(int cell, String unit) {}

  private record Part(CellReader.Place place, CellReader cells) {}

  private final CellReader.Place place;
  private final boolean guarded;
  private final boolean required;
  private final boolean recast;

  /** A type that is taken from the serial is only what its codes make of that. */
  private final boolean readsSerial;

  /** A date that was found under a loose header, and not asked for, must not cost its row. */
  private final boolean dispensable;

  private final ColumnCodes codes;

  /** One; or those that are added up, joined, or a year, a month and a day. */
  private final List<Part> parts = new ArrayList<>();

  /** Texts that were read as empty. A column of free text must not give a warning for each row. */
  private final Set<String> quoted = new HashSet<>();

  private final @Nullable Object fixed;
  private String unit = "";

  /** {@code guarded}: the file is text, in which a leading apostrophe may guard a formula. */
  ColumnReader(CellReader.Place place, Selection selection, ReadOptions options, boolean guarded) {
    this.place = place;
    this.guarded = guarded;
    Column column = place.column();
    List<Source> sources = selection.sources(column);
    readsSerial = selection.readsSerial(column);

    required = column.isNeededBeside(place.layout().cells().keySet());
    dispensable =
        column.type() == Column.Type.DATE
            && column.is(Column.Trait.COMMON_HEADER)
            && options.headers(column.name()).isEmpty()
            && !place.header().equals(column.name());
    for (Source source : sources) {
      CellReader.Place at = (dispensable ? place.withoutProblems() : place).at(source.cell());
      parts.add(new Part(at, cells(at, source.unit(), options)));
    }
    codes =
        new ColumnCodes(
            column, sources.stream().map(Source::cell).toList(), parts.get(0).cells(), options);
    String named = sources.get(0).unit();
    recast =
        (sources.size() > 1 && column.is(Column.Trait.SUMMED))
            || !CellUnits.target(column, named).equals(named);
    String text = options.fixedValue(column.name());
    fixed = text == null ? null : readFixed(text, options);
  }

  /** The value, null for none, or one of the marks of {@link CellReader}. */
  @Nullable Object read(RawRow row) {
    unit = "";
    Object value =
        switch (place.column().type()) {
          case TEXT -> name(row);
          case DATE -> parts.size() == 1 ? read(row, parts.get(0)) : dateOfParts(row);
          case NUMBER, CHOICE -> sum(row);
        };
    if (value == null && fixed == null && required) {
      return problem(
          row, readsSerial ? "No code gives a type to this serial." : "A value is required.");
    }
    return value == null ? fixed : value;
  }

  /** Half a name would make one unit of many. */
  private @Nullable Object name(RawRow row) {
    if (readsSerial) {
      return codes.in(row).map(ColumnCodes::meaning).orElse(null);
    }
    Object name = null;
    for (Part part : parts) {
      Object next = read(row, part);
      if (CellReader.UNREADABLE.equals(next)) {
        return next;
      }
      if (next == null && parts.size() > 1 && (required || !codes.written(row).isEmpty())) {
        return problem(
            row, "A value is required under " + Words.quote(part.place().header()) + ".");
      }
      name = name == null ? next : name + "-" + next;
    }
    return name instanceof String text ? codes.rename(text) : null;
  }

  private @Nullable Object dateOfParts(RawRow row) {
    List<String> texts =
        parts.stream()
            .map(part -> Words.fold(row.text(part.place().cell())).replaceFirst("[.,]0+$", ""))
            .toList();
    if (texts.stream().allMatch(String::isEmpty)) {
      return null;
    }
    LocalDate day = DateText.of(texts.get(0), texts.get(1), texts.get(2));
    return day != null
        ? day
        : place.unreadable(
            row.line(),
            String.join(", ", texts),
            "is not a year, a month and a day of that month, in this order.");
  }

  private @Nullable Object sum(RawRow row) {
    Object value = null;
    for (Part part : parts) {
      Object next = read(row, part);
      if (CellReader.UNREADABLE.equals(next)) {
        return next;
      }
      if (next != null) {
        String own = part.cells().unit();
        if (!unit.isEmpty() && !own.isEmpty() && !own.equals(unit)) {
          return place.unreadable(
              row.line(),
              row.text(part.place().cell()),
              "cannot be added to a sum in " + unit + ".");
        }
        unit = own.isEmpty() ? unit : own;
        value = value instanceof BigDecimal sum ? sum.add((BigDecimal) next) : next;
      }
    }
    return value;
  }

  /** The unit of the number that was read last; empty if none is named. */
  String unit() {
    return unit;
  }

  private String text(RawRow row) {
    return row.text(place.cell());
  }

  /** Whether a format adds to the value, or a web page hides a part of its cell. */
  boolean dependsOnFormat(RawRow row) {
    for (Part part : parts) {
      int cell = part.place().cell();
      if (row.hidesText(cell)
          || (place.column().isName() && !row.name(cell).equals(row.text(cell)))) {
        return true;
      }
    }
    return false;
  }

  @Nullable TimeOfDay time(RawRow row) {
    if (parts.size() > 1) {
      return null;
    }
    SheetValue value = row.value(place.cell());
    if (value == null) {
      return TimeOfDay.in(text(row));
    }
    LocalTime time = value.time();
    return time == null ? null : new TimeOfDay(time.toSecondOfDay(), null);
  }

  /** Whether the value is a sum, is converted by its header, or comes from a merged cell above. */
  boolean isInferred(RawRow row) {
    return recast || row.isCopy(place.cell());
  }

  /** Whether the row has a cell of its own here, and not just the rest of a merged one. */
  boolean hasOwnCell(RawRow row) {
    return parts.stream()
        .map(part -> part.place().cell())
        .anyMatch(cell -> cell != RawRow.SHEET && !row.isCopy(cell) && !row.text(cell).isEmpty());
  }

  ColumnCodes codes() {
    return codes;
  }

  private Object problem(RawRow row, String message) {
    place.findings().problem(row.line(), place.column().name(), message);
    return CellReader.UNREADABLE;
  }

  /** Whether a text that is not empty is a usual way to say that there is no value. */
  static boolean isNoValue(String text) {
    return text.length() <= 4
        && !Character.isDigit(text.charAt(0))
        && NO_VALUE.contains(text.toLowerCase(Locale.ROOT));
  }

  private @Nullable Object read(RawRow row, Part part) {
    String name = place.column().name();
    int cell = part.place().cell();
    String text = row.text(cell);
    SheetValue value = row.value(cell);
    if (value != null && value.error()) {
      return place.unreadable(row.line(), text, TextCells.FORMULA_ERROR);
    }
    if (!text.isEmpty() && !standsForNothing(text)) {
      if (row.isCopy(cell) && (place.column().is(Column.Trait.SUMMED) || name.equals("count"))) {
        place.warn(
            row.line(),
            "A merged cell under %s counts once for every row that it spans. If it is their total, unmerge it and keep it in one row."
                .formatted(name));
      }
      Object read =
          part.cells().read(row.line(), place.column().isName() ? row.name(cell) : text, value);
      if (dispensable && CellReader.UNREADABLE.equals(read)) {
        place.warn(
            row.line(),
            "Values under %s that are no date, or may be read as two, give no %s. For the latter, state the dateOrder."
                .formatted(Words.quote(place.header()), name));
        return null;
      }
      return read;
    }
    if (!text.isEmpty()) {
      if (quoted.size() < MOST_TEXTS_QUOTED) {
        quoted.add(text);
      }
      place.warn(
          row.line(),
          (quoted.contains(text) ? Words.quote(text) : "Other text")
              + " under "
              + name
              + " is read as an empty cell.");
    } else if (value != null) {
      place.warn(
          row.line(), "A formula under " + name + " gives no value, and is read as an empty cell.");
    }
    return null;
  }

  private boolean isCode(String text) {
    return parts.get(0).cells() instanceof ChoiceCells choice
        && (choice
                .code(text)
                .filter(code -> required || !code.isAllOthers() || code.leavesOut())
                .isPresent()
            || choice.isUsual(text));
  }

  private boolean standsForNothing(String text) {
    if (place.column().is(Column.Trait.COMMON_HEADER) && Character.isLetter(text.charAt(0))) {
      return place.column().type() != Column.Type.DATE || DateText.parse(text).readings().isEmpty();
    }
    return place.column().type() != Column.Type.TEXT && isNoValue(text) && !isCode(text);
  }

  private CellReader cells(CellReader.Place at, String headerUnit, ReadOptions options) {
    return switch (at.column().type()) {
      case NUMBER -> new NumberCells(at, options.decimalMark(), headerUnit);
      case DATE -> new DateCells(at, options.dateOrder());
      case CHOICE ->
          new ChoiceCells(
              at,
              at.cell() == Integer.MAX_VALUE
                  ? withoutPatterns(options.codes(at.column().name()))
                  : options.codes(at.column().name()));
      case TEXT -> new TextCells(at, guarded);
    };
  }

  /** A mistyped fixed value must not pass for one of "all others". */
  private static Map<String, String> withoutPatterns(Map<String, String> codes) {
    Map<String, String> exact = new TreeMap<>(codes);
    exact.keySet().removeIf(code -> code.contains("*"));
    return exact;
  }

  private Object readFixed(String text, ReadOptions options) {
    Findings findings = new Findings();
    CellReader.Place apart =
        new CellReader.Place(
            place.column(), Integer.MAX_VALUE, List.of(), place.layout(), findings);
    Object value = cells(apart, "", options).read(0, text, null);
    try {
      findings.throwIfAny();
    } catch (Refusal refusal) {
      throw new Refusal(
          ReadOptions.VALUE + place.column().name(), refusal.problems().get(0).message());
    }
    return value;
  }
}
