package org.fleetlife.exchange.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fleetlife.exchange.cell.DecimalMark;
import org.fleetlife.exchange.cell.Measures;
import org.fleetlife.exchange.cell.NumberText;
import org.fleetlife.exchange.file.SheetValue;
import org.jspecify.annotations.Nullable;

/** Reads numbers. A column has one decimal mark and one unit. */
final class NumberCells implements CellReader {
  private final Place place;
  private final Convention<DecimalMark, BigDecimal> mark;
  private String unit;

  NumberCells(Place place, @Nullable DecimalMark given) {
    this.place = place;
    unit = HeaderNames.unit(place.layout().header().text(place.cell())).orElse("");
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
      return value.number();
    }
    BigDecimal plain = NumberText.plain(text);
    if (plain != null && (plain.scale() == 0 || mark.isSettledOn(DecimalMark.POINT))) {
      return plain;
    }
    NumberText number = NumberText.parse(text);
    if (number.readings().isEmpty()) {
      String advice = text.matches("\\d+:\\d\\d(:\\d\\d)?") ? " Write 6:30 hours as 6.5." : "";
      return place.unreadable(line, text, "is not a number." + advice);
    }
    if (!number.unit().isEmpty()) {
      if (!Measures.suits(place.column().name(), number.unit())) {
        return place.unreadable(line, text, "is not in hours, as this column must be.");
      }
      if (!unit.isEmpty() && !unit.equals(number.unit())) {
        return place.unreadable(line, text, "is not in " + unit + ", the unit of this column.");
      }
      unit = number.unit();
    }
    return mark.choose(line, text, number.readings());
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
