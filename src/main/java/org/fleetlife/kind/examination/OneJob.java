package org.fleetlife.kind.examination;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Params;

/** One job that is booked as several orders would pass for an interval of a few days. */
final class OneJob implements Sign {
  private static final int MOST_DAYS = 7;
  private static final double OF_MEAN_WAIT = 0.2;

  @Override
  public Optional<Caution> look(Examination log) {
    List<Stretch> rows = log.rows();
    long orders = rows.stream().filter(Stretch::planned).count();
    // Several parts that are renewed on condition have orders close together by chance.
    if (orders < 2 || !log.isDated() || (log.brief().answers().several() && !log.renewsSets())) {
      return Optional.empty();
    }
    double days = rows.stream().mapToDouble(row -> row.to() - row.from()).sum();
    double reach = Math.min(MOST_DAYS, OF_MEAN_WAIT * days / (double) orders);
    List<Stretch> mended = new ArrayList<>(rows.size());
    Stretch example = null;
    Stretch before = null;
    Stretch lastOrder = null;
    int job = -1;
    // The job renews at its first order, so what follows its later orders is older by so much.
    double older = 0;
    double earlier = 0;
    for (Stretch given : rows) {
      if (!given.follows(before)) {
        lastOrder = null;
        older = 0;
        earlier = 0;
      }
      before = given;
      Stretch row =
          older + earlier == 0
              ? given
              : given.aged(given.entry() + older, given.time() + older, given.earlier() + earlier);
      if (row.planned() && lastOrder != null && Math.abs(row.to() - lastOrder.to()) <= reach) {
        Stretch first = mended.get(job);
        mended.set(job, first.with(first.ending(), sum(first.cost(), row.cost())));
        example = first;
        lastOrder = row;
        older = row.time();
        earlier = row.earlier();
        if (row.usage() > 0) {
          mended.add(row.with(Stretch.Ending.OPEN, Double.NaN));
        }
        continue;
      }
      if (row.planned()) {
        lastOrder = row;
        job = mended.size();
      }
      earlier = row.planned() ? 0 : earlier + (row.renewed() ? older : 0);
      older = row.renewed() ? 0 : older;
      mended.add(row);
    }
    if (example == null) {
      return Optional.empty();
    }
    long jobs = mended.stream().filter(Stretch::planned).count();
    log.mend(mended);
    log.priceJobAt(
        order ->
            Prices.onRecord(mended, Stretch::planned)
                .filter(cost -> cost > 0)
                .average()
                .orElse(order));
    return Optional.of(
        new Caution(
            "one-job",
            "Some planned orders follow each other within days on one unit: %s are only %s."
                .formatted(Numbers.count(orders, "order"), Numbers.count(jobs, "job")),
            "Such orders are taken as one job, at the sum of their costs.",
            Params.NONE.with("serial", example.owner().serial())));
  }

  private static double sum(double one, double other) {
    return Double.isNaN(one) ? other : one + (Double.isNaN(other) ? 0 : other);
  }
}
