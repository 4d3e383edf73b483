package org.fleetlife.exchange.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fleetlife.exchange.cell.DecimalMark;
import org.fleetlife.exchange.cell.DurationText;
import org.fleetlife.exchange.cell.NumberText;
import org.fleetlife.exchange.file.SheetValue;
import org.jspecify.annotations.Nullable;

/** Reads numbers. A column has one decimal mark; {@link CellUnits} minds its unit. */
final class NumberCells implements CellReader {
  private final Place place;
  private final Convention<DecimalMark, BigDecimal> mark;
  private final CellUnits units;

  NumberCells(Place place, @Nullable DecimalMark given, String headerUnit) {
    this.place = place;
    units = new CellUnits(place, headerUnit);
    mark =
        new Convention<>(
            place,
            ReadOptions.DECIMAL_MARK,
            DecimalMark.class,
            given,
            text -> NumberText.parse(text).readings(),
            () -> pointByFormat(place));
  }

  @Override
  public Object read(int line, String text, @Nullable SheetValue value) {
    if (value != null && value.number() != null) {
      return units.formatted(line, value.number(), value);
    }
    BigDecimal plain = NumberText.plain(text);
    if (plain != null && (plain.scale() == 0 || mark.isSettledOn(DecimalMark.POINT))) {
      return units.bare(line, plain);
    }
    NumberText number = NumberText.parse(text);
    if (number.readings().isEmpty()) {
      BigDecimal hours = place.column().takesDurations() ? DurationText.hours(text) : null;
      return hours == null
          ? place.unreadable(line, text, "is not a number.")
          : units.duration(line, text, hours);
    }
    Object chosen = mark.choose(line, text, number.readings());
    if (!(chosen instanceof BigDecimal amount)) {
      return chosen;
    }
    return number.unit().isEmpty()
        ? units.bare(line, amount)
        : units.named(line, text, amount, number.unit());
  }

  @Override
  public String unit() {
    return units.last();
  }

  /**
   * Where commas part the cells, 1.250 has a decimal point: programs that write decimal commas use
   * another separator. That holds unless some cell shows a decimal comma all the same.
   */
  private static Optional<DecimalMark> pointByFormat(Place place) {
    Layout layout = place.layout();
    boolean point =
        layout.grid().name().equals(",")
            && layout.header().width() > 1
            && !place.anyText(List.of(place.cell()), text -> text.contains(","))
            && !place.anyText(place.numberCells(), NumberCells::hasDecimalComma);
    return point ? Optional.of(DecimalMark.POINT) : Optional.empty();
  }

  private static boolean hasDecimalComma(String text) {
    return text.contains(",")
        && NumberText.parse(text).readings().keySet().equals(Set.of(DecimalMark.COMMA));
  }
}
