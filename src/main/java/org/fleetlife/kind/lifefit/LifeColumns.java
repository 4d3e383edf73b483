package org.fleetlife.kind.lifefit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fleetlife.exchange.table.Column;

/** The columns of life data, under the names that people give them in three languages. */
public final class LifeColumns {
  public static final Column SERIAL =
      Column.text(
              "serial",
              words(
                  "unit, unit id, id, serial number, serial no, s/n, sn, asset, system, item,"
                      + " серійний номер, заводський номер, серийный номер, заводской номер,"
                      + " номер, виріб, изделие"))
          .optional();

  static final Column ENTRY =
      Column.number(
              "entry",
              words(
                  "entry age, entry time, start, start age, start time, truncation,"
                      + " вхід, початок, початкове напрацювання, вход, начало,"
                      + " начальная наработка"))
          .optional();

  public static final Column TIME =
      Column.number(
          "time",
          words(
              "age, life, hours, km, miles, cycles, days, years, usage, stop, end, end time,"
                  + " failure time, time to failure, ttf, state end time, час, вік, напрацювання,"
                  + " наробіток, години, пробіг, время, возраст, наработка, часы, пробег"));

  static final Column STATUS =
      Column.choice(
          "status",
          new TreeMap<>(
              Map.of(
                  "failed",
                  List.of(
                      words(
                          "f, 1, fail, failure, fault, broken, відмова, відмовив, відмовило,"
                              + " несправний, отказ, отказал, отказало, неисправен")),
                  "suspended",
                  List.of(
                      words(
                          "s, 0, c, suspension, susp, censored, right censored, survived, running,"
                              + " working, sound, ok, end, призупинено, цензуровано, справний,"
                              + " працює, без відмови, приостановлено, приостановка,"
                              + " цензурировано, исправен, работает, без отказа")))),
          words(
              "state, event, failed, failure, outcome, f/s, state f or s, статус, стан, подія,"
                  + " відмова, состояние, событие, отказ"));

  static final Column COUNT =
      Column.number(
              "count",
              words(
                  "n, quantity, qty, frequency, number in state, кількість, к-сть, количество,"
                      + " кол-во"))
          .optional();

  static final Column LAST_GOOD =
      Column.number(
              "lastGood",
              words(
                  "last good, last_good, last inspected, last inspection, last sound,"
                      + " остання перевірка, последняя проверка"))
          .optional();

  private LifeColumns() {}

  /** Every word for the status "failed" or "suspended", that one included. */
  public static List<String> statusWords(String status) {
    return Stream.concat(Stream.of(status), requireNonNull(STATUS.choices().get(status)).stream())
        .toList();
  }

  private static String[] words(String list) {
    return list.split(", ");
  }
}
