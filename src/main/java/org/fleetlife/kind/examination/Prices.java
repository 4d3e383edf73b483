package org.fleetlife.kind.examination;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.fleetlife.model.advice.CostDraws;
import org.fleetlife.model.advice.Costs;

/**
 * What a failure and a planned renewal cost.
 *
 * @param tolerance the share above the least cost that still counts as just as good
 */
@API(status = INTERNAL)
public record Prices(Price failure, Price planned, double tolerance) {
  /**
   * One cost.
   *
   * @param downtime what its downtime adds
   * @param recorded whether the amount is the mean of the records, rather than someone's word
   */
  public record Price(double amount, double downtime, boolean recorded) {
    double total() {
      return amount + downtime;
    }

    Price of(double other) {
      return new Price(other, downtime, recorded);
    }

    private double[] draws(List<Stretch> rows, Predicate<Stretch> which, long seed) {
      return Arrays.stream(
              CostDraws.factors(recorded ? onRecord(rows, which).toArray() : new double[0], seed))
          .map(factor -> amount * factor + downtime)
          .toArray();
    }
  }

  public Costs costs() {
    return new Costs(failure.total(), planned.total());
  }

  /** The same, where a planned job on record costs this much. Someone's word stands. */
  Prices withJobAt(double amount) {
    return planned.recorded ? new Prices(failure, planned.of(amount), tolerance) : this;
  }

  Prices withFailureAt(double amount) {
    return failure.recorded ? new Prices(failure.of(amount), planned, tolerance) : this;
  }

  /** One for each of the advice's draws. */
  List<Costs> draws(List<Stretch> rows, long seed) {
    double[] failures = failure.draws(rows, Stretch::failed, seed + 1);
    double[] jobs = planned.draws(rows, Stretch::planned, seed + 2);
    return IntStream.range(0, jobs.length)
        .mapToObj(draw -> new Costs(failures[draw], jobs[draw]))
        .toList();
  }

  /** A cost of 0 is one that was not filled in. */
  static DoubleStream onRecord(List<Stretch> rows, Predicate<Stretch> which) {
    return rows.stream()
        .filter(which)
        .mapToDouble(Stretch::cost)
        .filter(cost -> !Double.isNaN(cost) && cost != 0);
  }
}
