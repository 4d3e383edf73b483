package org.fleetlife.exchange.cell;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The units and currencies that may stand beside a number or in a header. */
public final class Measures {
  public static final String HOURS = "h";
  public static final String MINUTES = "min";
  public static final String DAYS = "d";

  /** Twelve digits keep a second in a century. */
  private static final MathContext KEPT = new MathContext(12);

  private static final Map<String, Integer> SECONDS =
      Map.of("s", 1, MINUTES, 60, HOURS, 3600, DAYS, 86_400, "week", 604_800);

  /** What an age or a meter can be counted in, with the word for it. */
  private static final Map<String, String> USAGE =
      Map.of(
          "s", "seconds", MINUTES, "minutes", HOURS, "hours", DAYS, "days", "week", "weeks", "mo",
          "months", "yr", "years", "km", "km", "mi", "miles", "cycle", "cycles");

  private static final Map<String, String> UNITS = new HashMap<>();

  static {
    Stream.of(
            "h hr hrs hour hours ч час часа часов часы год годин години мч моточас моточасы"
                + " мотогодини std stunden h:mm hh:mm h:mm:ss hh:mm:ss ч:мм чч:мм",
            "min mins minute minutes minuten mm:ss мин минут минуты хв хвилин хвилини",
            "s sec secs second seconds с сек секунд секунды секунди",
            "d day days дн дни дней дні днів сут діб",
            "week weeks wk wks нед недели недель тижні тижнів",
            "mo month months мес міс",
            "yr yrs year years лет роки років",
            "km kms kilometres kilometers км",
            "mi mile miles миль милі мили",
            "cycle cycles cyc цикл циклы циклов цикли циклів",
            "% pct percent rh",
            "°c c degc celsius",
            "$ usd us$",
            "€ eur euro",
            "£ gbp",
            "₴ uah грн",
            "₽ rub руб р",
            "zł pln",
            "¥ jpy cny",
            "₹ inr",
            "a$ aud",
            "c$ cad",
            "chf",
            "kr sek nok dkk")
        .map(line -> List.of(line.split(" ", -1)))
        .forEach(words -> words.forEach(word -> UNITS.put(word, words.get(0))));
  }

  private Measures() {}

  /** The unit's usual sign, or null if the text is no unit. */
  public static @Nullable String unit(String text) {
    return UNITS.get(Words.fold(text).replace(".", "").replace("/", "").replace(" ", ""));
  }

  /** Whether a column may be given in this unit: one counted in hours takes no other. */
  public static boolean suits(String column, String unit) {
    return !column.contains("hour") || unit.equals(HOURS);
  }

  /** Whether a fixed number of hours makes this unit. */
  public static boolean isDuration(String unit) {
    return SECONDS.containsKey(unit);
  }

  public static boolean isUsage(String unit) {
    return USAGE.containsKey(unit);
  }

  /** The unit as a sentence names it: "minutes". */
  public static String word(String unit) {
    return USAGE.getOrDefault(unit, unit);
  }

  /** From one unit of duration to another. */
  public static BigDecimal convert(BigDecimal amount, String from, String to) {
    return amount
        .multiply(BigDecimal.valueOf(requireNonNull(SECONDS.get(from))))
        .divide(BigDecimal.valueOf(requireNonNull(SECONDS.get(to))), KEPT);
  }
}
