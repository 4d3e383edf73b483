package org.fleetlife.home.review;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Coded;
import org.jspecify.annotations.Nullable;

/**
 * Advice for every type and component, the greatest saving first.
 *
 * @param site null for every site
 * @param subjects how many rows there will be when it is done
 * @param savingPerYear the total, in which no failure counts twice
 * @param outdated whether records have changed since it began
 * @param earlierMethod whether it took every log as the truth, and so should be run again
 */
public record FleetReview(
    long id,
    Progress status,
    String author,
    Instant startedAt,
    @Nullable String site,
    int subjects,
    double savingPerYear,
    boolean outdated,
    List<ReviewItem> items,
    boolean earlierMethod) {
  static final String RUN_AGAIN =
      "This review was made by an earlier method, which took every log as the truth and could"
          + " advise a harmful change. Run it again before you act on it.";

  /** A review by today's method. */
  public FleetReview(
      long id,
      Progress status,
      String author,
      Instant startedAt,
      @Nullable String site,
      int subjects,
      double savingPerYear,
      boolean outdated,
      List<ReviewItem> items) {
    this(id, status, author, startedAt, site, subjects, savingPerYear, outdated, items, false);
  }

  /** How far a review is. */
  public enum Progress implements Coded {
    RUNNING,
    DONE,
    FAILED
  }

  /** Ranked, with the rows that count marked. */
  static List<ReviewItem> ranked(List<ReviewItem> items) {
    Map<Long, Double> wholeLead =
        items.stream()
            .collect(
                Collectors.groupingBy(
                    ReviewItem::typeId,
                    Collectors.summingDouble(
                        item ->
                            item.component() == null ? item.firmSaving() : -item.firmSaving())));
    return items.stream()
        .map(
            item ->
                item.counted(
                    item.firmSaving() > 0
                        && (item.component() == null)
                            == (requireNonNull(wholeLead.get(item.typeId())) > 0)))
        .sorted(ReviewItem.RANK)
        .toList();
  }

  public String path() {
    return "/fleet-reviews/" + id;
  }

  String title() {
    return "Fleet review" + (site == null ? "" : ": " + site);
  }

  /** The answer in a sentence. */
  String summary() {
    long changes = items.stream().filter(ReviewItem::counted).count();
    long advised =
        items.stream().filter(item -> item.action() != null && !item.provisional()).count();
    long waiting = items.stream().filter(ReviewItem::provisional).count();
    String covered =
        "There is advice for %s of %s types and components."
                .formatted(Numbers.count(advised), Numbers.count(items.size()))
            + (waiting == 0
                ? ""
                : " For %s more it is provisional until a question is answered, and is outside the total."
                    .formatted(Numbers.count(waiting)));
    return changes == 0
        ? "No change is shown to save money. " + covered
        : "%s would save about %s a year. %s"
            .formatted(
                Numbers.count(changes, "change"), ReviewTable.money(savingPerYear).text(), covered);
  }
}
