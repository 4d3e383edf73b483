package org.fleetlife.model.life.check;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.fit.LifeFit;
import org.fleetlife.model.life.repair.Ages;
import org.fleetlife.model.life.repair.RepairLog;

/**
 * A view of repairs that a Weibull suits clearly better than it does the log's own.
 *
 * @param renewing whether every failure is taken as renewing, or else as minimal
 * @param lead in log-likelihood, over the same failures
 */
public record OtherRestoration(boolean renewing, double lead) {
  private static final double CLEAR_LEAD = 5;

  /** The Weibull's peak on all the rows as logged saves a fit where it is known; else it is NaN. */
  public static Optional<OtherRestoration> of(RepairLog log, double loggedPeak) {
    double share = log.renewingShare();
    if (Double.isNaN(share)) {
      return Optional.empty();
    }
    boolean allCompare = IntStream.range(0, log.size()).allMatch(log::comparable);
    double logged =
        allCompare && !Double.isNaN(loggedPeak)
            ? loggedPeak
            : peak(log.asLogged().only(log::comparable));
    return Stream.of(true, false)
        .filter(renewing -> share != (renewing ? 1 : 0))
        .map(
            renewing ->
                new OtherRestoration(renewing, peak(log.keeping(renewing ? 0 : 1)) - logged))
        .filter(other -> other.lead() > CLEAR_LEAD)
        .max(Comparator.comparingDouble(OtherRestoration::lead));
  }

  private static double peak(Ages ages) {
    return LifeFit.attempt(ages.endedBy(ages.log()::failed), Family.WEIBULL)
        .map(LifeFit::logLikelihood)
        .orElse(Double.NaN);
  }
}
