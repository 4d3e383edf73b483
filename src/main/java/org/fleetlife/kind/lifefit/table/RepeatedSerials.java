package org.fleetlife.kind.lifefit.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fleetlife.exchange.table.ReadOptions;
import org.fleetlife.exchange.table.Row;
import org.fleetlife.exchange.table.Rows;
import org.fleetlife.exchange.table.derived.DerivedRow;
import org.fleetlife.model.Require;
import org.fleetlife.web.Field;
import org.jspecify.annotations.Nullable;

/**
 * Watches for serials that repeat with rising times and no entry. Those may be the ages of a unit
 * that was repaired, or lives of their own, and the two give very different fits.
 */
public final class RepeatedSerials {
  private static final String NAME = "repeats";
  private static final String AGES = "ages";
  private static final String LIVES = "lives";
  private static final String DOUBT =
      "Serials repeat, with rising times. They may be the ages of units that were repaired and ran"
          + " on, or separate lives.";

  static final Field FIELD =
      Field.select(
              NAME,
              "Times of one serial",
              List.of(
                  new Field.Option(AGES, "Ages of a repaired unit"),
                  new Field.Option(LIVES, "Separate lives")))
          .hint("Where a serial repeats: did the unit run on, or start again from new?")
          .optional();

  private record Age(int line, BigDecimal time, boolean failed) {}

  private final Map<String, Double> lastTimes = new HashMap<>();
  private boolean settled;
  private long steps;
  private long rises;

  /** Takes a row. One that has an entry, or that stands for several units, settles the matter. */
  public void see(
      @Nullable String serial,
      @Nullable Double entry,
      @Nullable Double time,
      @Nullable Double count) {
    settled |= entry != null || (count != null && count != 1);
    if (!settled && serial != null && time != null) {
      Double last = lastTimes.put(serial, time);
      steps += last == null ? 0 : 1;
      rises += last != null && time >= last ? 1 : 0;
    }
  }

  /** What a program is told, which keeps getting separate lives unless it asks otherwise. */
  public List<String> warnings() {
    // Separate lives rise about every other time, and one slip must not hide a table of ages.
    return !settled && rises > 0.75 * steps
        ? List.of(
            DOUBT
                + " They are read as separate lives. For ages, read the table with repeats=ages, or"
                + " give each row the age before it as its entry.")
        : List.of();
  }

  /** Hands over the rows as the options say, or else as separate lives. */
  static void read(
      Rows file, ReadOptions options, boolean asks, Consumer<String> warn, Consumer<Row> action) {
    String answer = options.text(NAME);
    Require.that(List.of("", AGES, LIVES).contains(answer), NAME, "Must be one of: ages, lives.");
    if (!answer.isEmpty()) {
      Map<Integer, BigDecimal> entries = answer.equals(AGES) ? earlierAges(file) : Map.of();
      file.forEach(
          row ->
              action.accept(
                  row.decimal("entry") != null
                      ? row
                      : new DerivedRow(row)
                          .with("entry", entries.getOrDefault(row.line(), BigDecimal.ZERO))));
      return;
    }
    RepeatedSerials watch = new RepeatedSerials();
    file.forEach(
        action.andThen(
            row ->
                watch.see(
                    row.text("serial"),
                    row.number("entry"),
                    row.number("time"),
                    row.number("count"))));
    Require.that(!asks || watch.warnings().isEmpty(), NAME, DOUBT + " Say which they are.");
    watch.warnings().forEach(warn);
  }

  /** By line, the age of the row before it of the same unit. At one age, a failure comes first. */
  private static Map<Integer, BigDecimal> earlierAges(Rows file) {
    Require.that(
        file.columns().contains("serial"),
        NAME,
        "To read ages, the table needs a column of serials.");
    Map<String, List<Age>> units = new HashMap<>();
    file.forEach(
        row ->
            units
                .computeIfAbsent(row.requiredText("serial"), serial -> new ArrayList<>())
                .add(
                    new Age(
                        row.line(),
                        Require.given("time", row.decimal("time")),
                        !LifeTable.SUSPENDED.equals(row.text("status")))));
    Map<Integer, BigDecimal> entries = new HashMap<>();
    for (List<Age> ages : units.values()) {
      ages.sort(Comparator.comparing(Age::time).thenComparing(age -> !age.failed()));
      for (int i = 1; i < ages.size(); i++) {
        entries.put(ages.get(i).line(), ages.get(i - 1).time());
      }
    }
    return entries;
  }
}
