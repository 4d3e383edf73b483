package org.fleetlife.home.review;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.fleetlife.home.spend.Measure;
import org.fleetlife.home.spend.Totals;
import org.fleetlife.kind.decision.Phrases;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Tone;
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
 * @param spend null until it is done
 * @param findings the most at stake first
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
    boolean earlierMethod,
    @Nullable YearSpend spend,
    List<ReviewFinding> findings) {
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
    this(
        id,
        status,
        author,
        startedAt,
        site,
        subjects,
        savingPerYear,
        outdated,
        items,
        false,
        null,
        List.of());
  }

  /**
   * The year up to the last event of the types reviewed.
   *
   * @param yearBefore null where the log does not cover it
   */
  @API(status = INTERNAL)
  public record YearSpend(LocalDate from, LocalDate to, Totals year, @Nullable Totals yearBefore) {
    String inWords() {
      String failures = Numbers.count(year.failures(), "failure");
      String period = "From %s to %s".formatted(from, to);
      return switch (Measure.bestFor(year)) {
        case COST ->
            "%s the log shows a spend of about %s, and %s."
                .formatted(period, Numbers.rough(year.cost().doubleValue()), failures);
        case DOWNTIME ->
            "%s the log shows %s, and about %s hours of downtime."
                .formatted(period, failures, Numbers.rough(year.downtimeHours()));
        case FAILURES -> "%s the log shows %s.".formatted(period, failures);
      };
    }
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

  /** The answer in a few sentences. */
  String summary() {
    long changes = items.stream().filter(ReviewItem::counted).count();
    long waiting = items.stream().filter(ReviewItem::provisional).count();
    return Phrases.sentences(
        spend == null ? "" : spend.inWords(),
        changes == 0
            ? "No change is shown to save money."
            : "%s would save about %s a year."
                .formatted(Numbers.count(changes, "change"), Numbers.rough(savingPerYear)),
        waiting == 0
            ? ""
            : "The advice in %s waits for an answer, and is outside the total."
                .formatted(Numbers.count(waiting, "row")),
        findings.isEmpty()
            ? ""
            : findings.size() == 1
                ? "One finding shows where the trouble is."
                : "%s show where the trouble is."
                    .formatted(Numbers.count(findings.size(), "finding")));
  }

  /** Green is for money that can be saved, in a summary that warns of nothing. */
  Tone tone() {
    boolean warns =
        outdated
            || earlierMethod
            || !findings.isEmpty()
            || items.stream().anyMatch(ReviewItem::provisional);
    return savingPerYear > 0 && !warns ? Tone.GOOD : Tone.INFO;
  }
}
