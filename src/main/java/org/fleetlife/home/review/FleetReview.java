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
    List<ReviewItem> items) {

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
                        item -> item.component() == null ? item.saving() : -item.saving())));
    return items.stream()
        .map(
            item ->
                item.counted(
                    item.saving() > 0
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
    long advised = items.stream().filter(item -> item.action() != null).count();
    String covered =
        "There is advice for %s of %s types and components."
            .formatted(Numbers.count(advised), Numbers.count(items.size()));
    return changes == 0
        ? "No change is shown to save money. " + covered
        : "%s would save about %s a year. %s"
            .formatted(
                Numbers.count(changes, "change"), ReviewTable.money(savingPerYear).text(), covered);
  }
}
