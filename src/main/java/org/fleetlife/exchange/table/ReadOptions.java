package org.fleetlife.exchange.table;

import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.exchange.cell.DateOrder;
import org.fleetlife.exchange.cell.DecimalMark;
import org.fleetlife.exchange.cell.Measures;
import org.fleetlife.exchange.cell.Words;
import org.fleetlife.exchange.file.Source;
import org.fleetlife.exchange.file.TableFile;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Field;
import org.jspecify.annotations.Nullable;

/**
 * What a person has said about a file. Whatever is left out is decided from the file, and where the
 * file cannot decide, the refusal's field is the parameter that does.
 */
public final class ReadOptions {
  public static final String DATE_ORDER = "dateOrder";
  public static final String DECIMAL_MARK = "decimalMark";
  public static final String SHEET = "sheet";
  public static final String ENCODING = "encoding";
  public static final String SEPARATOR = "separator";
  public static final String HEADER_LINE = "headerLine";

  /** {@code column.serial=Asset}: the header that holds a column. */
  public static final String COLUMN = "column.";

  /** {@code value.type=Bus}: what a column holds where the file gives nothing. */
  public static final String VALUE = "value.";

  /** {@code code.event.PM01=failure}: what a code of the file means. */
  public static final String CODE = "code.";

  /** {@code only.Status=closed}: rows are read only if they have this value under that header. */
  public static final String ONLY = "only.";

  /** {@code unit.downtime_hours=minutes}: what a column's bare numbers are in. */
  @API(status = INTERNAL)
  public static final String UNIT = "unit.";

  /** In place of a sheet's name, reads every sheet that has the required columns. */
  @API(status = INTERNAL)
  public static final String ALL_SHEETS = "(all)";

  /** In place of a header, gives the name of each row's sheet. */
  @API(status = INTERNAL)
  public static final String SHEET_NAME = "(sheet)";

  /** As a code, stands for all that have no meaning otherwise. */
  @API(status = INTERNAL)
  public static final String ALL_OTHERS = "*";

  /** In place of a filter's value, stands for an empty cell. */
  public static final String EMPTY = "(empty)";

  /** The header whose values the mapping step offers to choose rows by. */
  public static final String FILTER_BY = "filterBy";

  private static final Pattern REPEATED = Pattern.compile("(?s)(column|only)(\\d{1,4})?(\\..+)");

  /** In place of a header, reads no column; in place of a code's meaning, leaves out its rows. */
  public static final String IGNORE = "(ignore)";

  public static final ReadOptions NONE = of(Map.of());

  private final Map<String, String> parameters = new TreeMap<>();

  private final Map<String, List<String>> chosenHeaders;

  private ReadOptions(Map<String, String> given) {
    given.forEach(
        (name, value) -> {
          if (!value.isEmpty() && (name.equals(SEPARATOR) || !value.isBlank())) {
            parameters.put(name, name.equals(SEPARATOR) ? value : value.strip());
          }
        });
    chosenHeaders = family(COLUMN);
    chosenHeaders.replaceAll(
        (column, all) -> all.stream().filter(each -> !each.equals(IGNORE)).toList());
  }

  /** Takes the parameters that it knows; an empty one counts as absent. */
  public static ReadOptions of(Map<String, String> parameters) {
    return new ReadOptions(parameters);
  }

  /**
   * The name under which a repeated parameter keeps each value: {@code only.Status} for place 0,
   * and {@code only2.Status} for the next. So a mapping stays one text for each name.
   */
  public static String nth(String name, int place) {
    return place == 0 ? name : name.replaceFirst("\\.", (place + 1) + ".");
  }

  /** The name of a parameter without the number that {@link #nth} gives it. */
  public static String base(String name) {
    Matcher repeated = REPEATED.matcher(name);
    return repeated.matches() ? repeated.group(1) + repeated.group(3) : name;
  }

  /** Any other parameter, or empty text. */
  public String text(String name) {
    return parameters.getOrDefault(name, "");
  }

  /** The different values of a repeated parameter, in their order. */
  public List<String> all(String name) {
    return parameters.keySet().stream()
        .filter(each -> base(each).equals(name))
        .sorted(Comparator.comparingInt(String::length))
        .map(this::text)
        .distinct()
        .toList();
  }

  /** The parameters on a file's format, as optional fields of a form. */
  public static List<Field> fields() {
    return Stream.of(
            Field.select(DATE_ORDER, "Order of dates", Coded.options(DateOrder.values())),
            Field.select(DECIMAL_MARK, "Decimal mark", Coded.options(DecimalMark.values())),
            Field.text(SHEET, "Sheet").hint("Its name, in a workbook with several; or (all)."),
            Field.select(
                ENCODING,
                "Encoding",
                List.of(
                    new Field.Option("utf-8", "UTF-8"),
                    new Field.Option("utf-16", "UTF-16"),
                    new Field.Option("windows-1251", "Cyrillic (Windows-1251)"),
                    new Field.Option("windows-1252", "Western European (Windows-1252)"),
                    new Field.Option("windows-1250", "Central European (Windows-1250)"))),
            Field.select(SEPARATOR, "Separator", Coded.options(Separator.values())),
            Field.text(HEADER_LINE, "Header line")
                .hint("The number of the line that names the columns."))
        .map(Field::optional)
        .toList();
  }

  TableFile open(Source source) {
    return TableFile.open(source, encoding(), separator());
  }

  @Nullable DateOrder dateOrder() {
    return choice(DATE_ORDER, DateOrder.values(), Map.of("dayfirst", "dmy", "monthfirst", "mdy"));
  }

  @Nullable DecimalMark decimalMark() {
    return choice(
        DECIMAL_MARK, DecimalMark.values(), Map.of(".", "point", "dot", "point", ",", "comma"));
  }

  @Nullable String sheet() {
    return parameters.get(SHEET);
  }

  boolean readsAllSheets() {
    return ALL_SHEETS.equalsIgnoreCase(sheet());
  }

  /** The sign of the unit that is stated for a column's numbers, if one is. */
  Optional<String> unit(Column column) {
    String name = UNIT + column.name();
    if (!parameters.containsKey(name)) {
      return Optional.empty();
    }
    Require.that(column.is(Column.Trait.HOURS), name, "Only a column of hours takes a unit.");
    String sign = requireNonNullElse(Measures.unit(text(name)), "");
    Require.that(
        Measures.isDuration(sign), name, "Must be one of: seconds, minutes, hours, days, weeks.");
    return Optional.of(sign);
  }

  /** Whether this is a type that has codes, which read the serial where the file has no types. */
  @API(status = INTERNAL)
  public boolean mayComeFromSerial(Column column) {
    return column.name().equals("type") && !codes(column.name()).isEmpty();
  }

  private @Nullable Charset encoding() {
    String name = parameters.get(ENCODING);
    try {
      return name == null ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new Refusal(
          ENCODING,
          Words.quote(String.valueOf(name))
              + " is no known encoding. Try utf-8, windows-1251 or windows-1252.");
    }
  }

  private @Nullable Character separator() {
    String given = parameters.getOrDefault(SEPARATOR, "");
    if (given.matches("[\\p{Punct}\t &&[^\"]]")) {
      return given.charAt(0);
    }
    Separator named = choice(SEPARATOR, Separator.values(), Map.of());
    return named == null ? null : named.sign;
  }

  /** The header's line, or 0 to look for it. */
  int headerLine() {
    String given = parameters.getOrDefault(HEADER_LINE, "0");
    Require.that(
        given.matches("\\d{1,6}"), HEADER_LINE, "Must be the number of a line, such as 3.");
    return Integer.parseInt(given);
  }

  @Nullable String header(String column) {
    List<String> chosen = headers(column);
    return chosen.isEmpty() ? parameters.get(COLUMN + column) : chosen.get(0);
  }

  /** The headers chosen for a column: several if it comes in parts, and none if it is ignored. */
  List<String> headers(String column) {
    return chosenHeaders.getOrDefault(column, List.of());
  }

  /** For each header that rows are chosen by, the values that are kept. */
  Map<String, List<String>> filters() {
    return family(ONLY);
  }

  /** The values of the repeated parameters that start alike, by the rest of their names. */
  private Map<String, List<String>> family(String prefix) {
    Map<String, List<String>> family = new TreeMap<>();
    parameters.keySet().stream()
        .map(ReadOptions::base)
        .filter(name -> name.startsWith(prefix))
        .distinct()
        .forEach(name -> family.put(name.substring(prefix.length()), all(name)));
    return family;
  }

  @Nullable String fixedValue(String column) {
    return parameters.get(VALUE + column);
  }

  /** The file's own codes in a column, each with its meaning. */
  Map<String, String> codes(String column) {
    String prefix = CODE + column + ".";
    Map<String, String> codes = new TreeMap<>();
    parameters.forEach(
        (name, meaning) -> {
          if (name.startsWith(prefix)) {
            codes.put(name.substring(prefix.length()), meaning);
          }
        });
    return codes;
  }

  private <E extends Coded> @Nullable E choice(
      String name, E[] values, Map<String, String> others) {
    String given = parameters.get(name);
    if (given == null) {
      return null;
    }
    String code = others.getOrDefault(Words.key(given), Words.key(given));
    List<String> codes = Arrays.stream(values).map(Coded::code).toList();
    Require.that(codes.contains(code), name, "Must be one of: " + String.join(", ", codes) + ".");
    return values[codes.indexOf(code)];
  }

  private enum Separator implements Coded {
    COMMA(','),
    SEMICOLON(';'),
    TAB('\t'),
    PIPE('|'),
    SPACE(' ');

    private final char sign;

    Separator(char sign) {
      this.sign = sign;
    }
  }
}
