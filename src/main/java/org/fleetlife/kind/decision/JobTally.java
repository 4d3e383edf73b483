package org.fleetlife.kind.decision;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Stream;
import org.fleetlife.report.Numbers;
import org.fleetlife.study.RecordSource.Suggestion;

/**
 * The recorded jobs of one sort. A mean is over those that give the value, and 0 where none does.
 *
 * @param noun what one is called: "failure"
 */
public record JobTally(
    String noun,
    long count,
    long costed,
    double meanCost,
    long timed,
    double meanHours,
    double hoursVariance) {
  private static final MathContext SHOWN = new MathContext(5);

  /** Nothing where no cost is recorded, or where credits outweigh the costs. */
  public Stream<Suggestion> cost(String field) {
    return meanCost > 0
        ? Stream.of(suggestion(field, meanCost, "Mean cost of " + recorded(costed)))
        : Stream.empty();
  }

  /** Nothing where no downtime is recorded. */
  public Stream<Suggestion> hours(String field) {
    return meanHours > 0
        ? Stream.of(suggestion(field, meanHours, "Mean downtime of " + recorded(timed)))
        : Stream.empty();
  }

  /** "41 recorded failures". */
  public String recorded(long jobs) {
    return Numbers.count(jobs, "recorded " + noun);
  }

  /** An estimate, cut to the digits that are worth showing in a form. */
  public static Suggestion suggestion(String field, double value, String source) {
    return new Suggestion(field, BigDecimal.valueOf(value).round(SHOWN).doubleValue(), source);
  }
}
