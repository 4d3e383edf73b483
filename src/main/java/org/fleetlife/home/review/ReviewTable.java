package org.fleetlife.home.review;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;
import org.fleetlife.kind.uncertainty.UncertaintyText;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Table;

/** A review's rows as plain tables, for the home page, a type's page and the PDF. */
final class ReviewTable {
  static final String OVERLAP =
      "A saving in brackets is left out of the total. A whole unit and its components cover the"
          + " same failures, so only the side that saves more is counted.";

  private ReviewTable() {}

  /** To two digits, which is all that an estimate deserves. */
  static Cell money(double amount) {
    return new Cell(
        Numbers.format(BigDecimal.valueOf(amount).round(new MathContext(2)).doubleValue()),
        amount,
        null,
        null);
  }

  static Cell saving(ReviewItem item) {
    if (item.savingPerYear() == null) {
      return Cell.number(null);
    }
    Cell amount = money(item.saving());
    return overlaps(item)
        ? new Cell("(" + amount.text() + ")", amount.number(), null, null)
        : amount;
  }

  static boolean overlaps(ReviewItem item) {
    return item.saving() > 0 && !item.counted();
  }

  static Cell sureness(ReviewItem item) {
    return item.chanceWithinTolerance() == null
        ? Cell.number(null)
        : UncertaintyText.cell(item.chanceWithinTolerance());
  }

  static Table of(String title, List<ReviewItem> items) {
    return Table.of(
            title,
            List.of("Equipment", "Today", "Advice", "Saving a year", "How sure"),
            items.stream()
                .map(
                    item ->
                        List.of(
                            Cell.text(item.subject()),
                            Cell.text(item.today()),
                            Cell.text(
                                item.action() == null
                                    ? item.lacks().stream()
                                        .map(Lack::sentence)
                                        .collect(Collectors.joining(" "))
                                    : item.advised()),
                            saving(item),
                            sureness(item)))
                .toList())
        .withNote(items.stream().anyMatch(ReviewTable::overlaps) ? OVERLAP : "");
  }
}
