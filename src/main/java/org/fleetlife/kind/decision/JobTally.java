package org.fleetlife.kind.decision;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlife.report.Numbers;
import org.fleetlife.study.RecordSource.Suggestion;

/**
 * The recorded jobs of one sort. A mean is over those that give the value, and 0 where none does.
 *
 * @param noun what one is called: "failure"
 * @param zeroCosts how many of those with a cost have one of 0
 * @param downtimeWarnings on the downtimes among them that cannot be right
 */
public record JobTally(
    String noun,
    long count,
    long costed,
    double meanCost,
    long timed,
    double meanHours,
    double hoursVariance,
    long zeroCosts,
    List<String> downtimeWarnings) {
  /** From this share on, a cost of 0 is taken for one that has not been filled in. */
  private static final double MANY_ZEROS = 0.1;

  /** Jobs with no cost of 0, and no doubt on their downtimes. */
  public JobTally(
      String noun,
      long count,
      long costed,
      double meanCost,
      long timed,
      double meanHours,
      double hoursVariance) {
    this(noun, count, costed, meanCost, timed, meanHours, hoursVariance, 0, List.of());
  }

  private static final MathContext SHOWN = new MathContext(5);

  /** Nothing where no cost is recorded, or where credits outweigh the costs. */
  public Stream<Suggestion> cost(String field) {
    if (meanCost <= 0) {
      return Stream.empty();
    }
    if (zeroCosts < MANY_ZEROS * costed) {
      return Stream.of(suggestion(field, meanCost, "Mean cost of " + recorded(costed)));
    }
    long paid = costed - zeroCosts;
    String source =
        "Mean cost of %s, leaving out %s with a cost of zero"
            .formatted(recorded(paid), Numbers.count(zeroCosts));
    String warning =
        "The cost is zero in %s of %s. Such a cost is taken as not yet filled in, and is left out of the mean. If that work was truly free, give the cost yourself."
            .formatted(Numbers.count(zeroCosts), recorded(costed));
    return Stream.of(suggestion(field, meanCost * costed / paid, source).warning(List.of(warning)));
  }

  /** Nothing where no downtime is recorded. */
  public Stream<Suggestion> hours(String field) {
    return meanHours > 0
        ? Stream.of(
            suggestion(field, meanHours, "Mean downtime of " + recorded(timed))
                .warning(downtimeWarnings))
        : Stream.empty();
  }

  JobTally doubting(List<String> warnings) {
    return new JobTally(
        noun, count, costed, meanCost, timed, meanHours, hoursVariance, zeroCosts, warnings);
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
