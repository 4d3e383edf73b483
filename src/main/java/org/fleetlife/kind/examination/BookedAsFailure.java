package org.fleetlife.kind.examination;

import java.util.List;
import java.util.Optional;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.model.advice.Routine;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Params;

/** Planned jobs that are booked as failures look like sudden wear, just at today's interval. */
final class BookedAsFailure implements Sign {
  private static final int FEWEST = 10;

  /** Wear with a shape of 6 would raise the rate about threefold over these ages. */
  private static final double TIMES_EARLIER = 6;

  /** The earlier ages begin at this share of the age at which planned work does. */
  private static final double EARLIER = 0.7;

  @Override
  public Optional<Caution> look(Examination log) {
    Routine routine = log.routines().fleet();
    if (log.onCondition() || !routine.followed() || log.routines().differ()) {
      return Optional.empty();
    }
    // The top leaves a tenth of the jobs above it, so their first is a little further below.
    double first =
        Math.min(
            0.99 * routine.interval(),
            routine.interval() - 1.3 * (routine.top() - routine.interval()));
    Band during = Band.of(log.rows(), routine, first, routine.top());
    Band before = Band.of(log.rows(), routine, EARLIER * first, first);
    // Two more, so that a quiet spell before cannot pass for a rate of nothing.
    double expected = (before.failures + 2) * during.usage / before.usage;
    if (during.failures < FEWEST || !(during.failures > TIMES_EARLIER * expected)) {
      return Optional.empty();
    }
    List<Stretch> kept =
        LostRenewals.cutAt(log.rows(), row -> first - routine.countBefore(row.earlier()));
    log.mend(kept);
    log.priceFailureAt(
        mean ->
            Prices.onRecord(kept, Stretch::failed).filter(cost -> cost > 0).average().orElse(mean));
    return Optional.of(
        new Caution(
            "booked-as-failure",
            "Failures pile up just where work is planned: %s between %s and %s, where the ages before would give about %s. Most of them are probably planned jobs."
                .formatted(
                    Numbers.count(during.failures),
                    log.age(first),
                    log.age(routine.top()),
                    Numbers.format(expected, 2)),
            "No life is followed beyond %s.".formatted(log.age(first)),
            Params.NONE.with("kind", EventKind.FAILURE)));
  }

  /** The failures and the usage between two ages. */
  private record Band(long failures, double usage) {
    static Band of(List<Stretch> rows, Routine routine, double from, double to) {
      long failures = 0;
      double usage = 0;
      for (Stretch row : rows) {
        double count = routine.countBefore(row.earlier());
        usage +=
            Math.max(0, Math.min(to, count + row.time()) - Math.max(from, count + row.entry()));
        failures += row.failed() && count + row.time() > from && count + row.time() <= to ? 1 : 0;
      }
      return new Band(failures, usage);
    }
  }
}
