package org.fleetlife.kind.decision;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.model.life.Bounds;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Field;
import org.jspecify.annotations.Nullable;

/** Phrases that the decisions share. */
public final class Phrases {
  private Phrases() {}

  /** "3,964 h". */
  public static String age(@Nullable Double value, UsageUnit unit) {
    return Numbers.format(value) + " " + unit.symbol();
  }

  public static String hours(@Nullable Double value) {
    return age(value, UsageUnit.HOURS);
  }

  /** "from 3,330 to 4,702 h", or "from 3,330 h on" where there is no upper end. */
  public static String span(List<@Nullable Double> ends, UsageUnit unit) {
    return ends.get(1) == null
        ? "from " + age(ends.get(0), unit) + " on"
        : "from " + Numbers.format(ends.get(0)) + " to " + age(ends.get(1), unit);
  }

  /** The intervals that are as good as the best, as a key figure. */
  public static Figure window(List<@Nullable Double> ends, double tolerance, UsageUnit unit) {
    String low = Numbers.format(ends.get(0));
    String text = ends.get(1) == null ? "over " + low : low + "–" + Numbers.format(ends.get(1));
    return Figure.of("Window (" + unit.symbol() + ")", Cell.text(text), "")
        .withNote("within " + Numbers.percent(tolerance) + " of the best");
  }

  /** The form's field for the tolerance. */
  public static Field toleranceField() {
    return Field.percent("tolerance", "Tolerance")
        .initial("5")
        .hint("How far above the best still counts as just as good. 2 to 5% is usual.");
  }

  /** Both bounds in one cell of a table: "1.2 to 3.4". */
  public static Cell bounds(Bounds bounds) {
    if (Double.isFinite(bounds.high())) {
      return Cell.text(Numbers.format(bounds.low(), 3) + " to " + Numbers.format(bounds.high(), 3));
    }
    return Cell.text(bounds.low() > 0 ? "at least " + Numbers.format(bounds.low(), 3) : "no limit");
  }

  /** One after another. Any may be empty. */
  @API(status = INTERNAL)
  public static String sentences(String... some) {
    return Stream.of(some).filter(sentence -> !sentence.isEmpty()).collect(Collectors.joining(" "));
  }

  /** To two digits, which is all that an estimate deserves. */
  @API(status = INTERNAL)
  public static Cell money(double amount) {
    return new Cell(Numbers.rough(amount), amount, null, null);
  }
}
