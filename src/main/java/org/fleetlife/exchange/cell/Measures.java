package org.fleetlife.exchange.cell;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The units and currencies that may stand beside a number or in a header. */
public final class Measures {
  private static final String HOURS = "h";
  private static final Map<String, String> UNITS = new HashMap<>();

  static {
    Stream.of(
            "h hr hrs hour hours ч час часа часов часы год годин години мч моточас моточасы"
                + " мотогодини",
            "min mins minute minutes мин хв",
            "s sec seconds с сек",
            "d day days дн дни дней дні днів сут діб",
            "week weeks",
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
}
