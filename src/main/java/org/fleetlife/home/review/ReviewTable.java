package org.fleetlife.home.review;

import static java.util.Objects.requireNonNullElse;
import static org.fleetlife.kind.decision.Phrases.money;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.fleetlife.kind.maintenanceadvice.AdviceSentence;
import org.fleetlife.kind.maintenanceadvice.MaintenanceAdviceResult;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Table;

/** A review's rows as plain tables, for the home page, a type's page and the PDF. */
final class ReviewTable {
  static final String OVERLAP =
      "A saving in brackets is left out of the total. A whole unit and its components cover the"
          + " same failures, so only the side that saves more is counted.";

  static final String COLUMNS =
      "“Spend a year” is what the log says that a year of the same usage costs. “How sure” is the"
          + " chance that the advice costs within 5% of the best plan allowed, if the log is"
          + " complete and the costs are right.";

  private ReviewTable() {}

  static Cell saving(ReviewItem item) {
    if (item.savingPerYear() == null) {
      return Cell.number(null);
    }
    Cell amount = money(item.saving());
    return overlaps(item)
        ? new Cell("(" + amount.text() + ")", amount.number(), null, null)
        : amount;
  }

  static Cell spend(ReviewItem item) {
    return item.spendPerYear() == null ? Cell.number(null) : money(item.spendPerYear());
  }

  static String asked(ReviewItem item) {
    return item.questions().stream()
        .map(MaintenanceAdviceResult.Remark::text)
        .collect(Collectors.joining(" "));
  }

  /** What it lacks or, where the laws were weighed all the same, what they show. */
  static String withoutAdvice(ReviewItem item) {
    String lacks = item.lacks().stream().map(Lack::sentence).collect(Collectors.joining(" "));
    return item.wears() == null && !lacks.isEmpty() ? lacks : (item.note() + " " + lacks).strip();
  }

  /** The rest of a list in one line. */
  static String folded(List<ReviewItem> rest) {
    // A whole unit covers its components' failures, so a type counts by the greater of the two.
    double spend =
        rest.stream()
            .collect(
                Collectors.groupingBy(
                    ReviewItem::typeId,
                    Collectors.partitioningBy(
                        item -> item.component() == null,
                        Collectors.summingDouble(
                            item -> requireNonNullElse(item.spendPerYear(), 0.0)))))
            .values()
            .stream()
            .mapToDouble(sides -> Collections.max(sides.values()))
            .sum();
    String rows = Numbers.count(rest.size(), "more row");
    return spend > 0
        ? "%s, with a spend of about %s a year".formatted(rows, Numbers.rough(spend))
        : rows;
  }

  /** Advice that waits for an answer. */
  static Table provisional(String title, List<ReviewItem> items) {
    return Table.of(
        title,
        List.of("Equipment", "Question", "Provisional advice", "Might save a year", "Spend a year"),
        items.stream()
            .map(
                item ->
                    List.of(
                        Cell.text(item.subject()),
                        Cell.text(asked(item)),
                        Cell.text(item.advised()),
                        saving(item),
                        spend(item)))
            .toList());
  }

  static boolean overlaps(ReviewItem item) {
    return item.firmSaving() > 0 && !item.counted();
  }

  static Cell sureness(ReviewItem item) {
    return item.chanceWithinTolerance() == null
            || item.provisional()
            || MaintenanceAdviceResult.ON_CONDITION.equals(item.action())
        ? Cell.number(null)
        : AdviceSentence.chance(item.chanceWithinTolerance());
  }

  static Table of(String title, List<ReviewItem> items) {
    return Table.of(
            title,
            List.of("Equipment", "Today", "Advice", "Saving a year", "Spend a year", "How sure"),
            items.stream()
                .map(
                    item ->
                        List.of(
                            Cell.text(item.subject()),
                            Cell.text(item.today()),
                            Cell.text(
                                item.action() == null
                                    ? withoutAdvice(item)
                                    : (item.provisional() ? "Provisional: " : "") + item.advised()),
                            saving(item),
                            spend(item),
                            sureness(item)))
                .toList())
        .withNote(items.stream().anyMatch(ReviewTable::overlaps) ? OVERLAP : "");
  }
}
