package org.fleetlife.kind.examination;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.fit.LifeFit;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Params;
import org.jspecify.annotations.Nullable;

/**
 * A failure that is found at a check happened at some time since the check before. Left at the
 * check's own age, failures seem to come just then, and the advice is to renew before each one.
 */
final class FoundLate implements Sign {
  /** Its multiples spread evenly over the unit interval, with no seed. */
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  @Override
  public Optional<Caution> look(Examination log) {
    List<Stretch> rows = log.rows();
    long late = rows.stream().filter(FoundLate::isLate).count();
    if (late == 0) {
      return Optional.empty();
    }
    if (log.brief().weighs()) {
      log.mend(placed(rows));
    }
    return Optional.of(
        new Caution(
            "found-late",
            "Of %s, %s came to light only at a check, so they happened earlier than the log says."
                .formatted(
                    Numbers.count(rows.stream().filter(Stretch::failed).count(), "failure"),
                    Numbers.count(late)),
            "Each is taken to have happened at some time since the check before.",
            Params.NONE.with("kind", EventKind.FAILURE)));
  }

  /** Each at a quantile of its own within its wait, by a Weibull that is fitted to the waits. */
  private static List<Stretch> placed(List<Stretch> rows) {
    LifeData.Builder data = LifeData.builder(rows.size());
    for (Stretch row : rows) {
      if (isLate(row)) {
        data.foundFailed(row.entry(), Math.max(row.entry(), row.lastCheck()), row.time(), 1);
      } else if (row.failed() && row.time() > 0) {
        data.failed(row.entry(), row.time(), 1);
      } else if (row.usage() > 0) {
        data.suspended(row.entry(), row.time(), 1);
      }
    }
    Weibull law =
        LifeFit.attempt(data.build(), Family.WEIBULL)
            .map(fit -> (Weibull) fit.distribution())
            .orElse(null);
    List<Stretch> placed = new ArrayList<>(rows.size());
    double share = 0.5;
    for (Stretch row : rows) {
      if (isLate(row)) {
        share = (share + GOLDEN) % 1;
        placed.add(
            row.aged(
                row.entry(),
                within(law, Math.max(row.entry(), row.lastCheck()), row.time(), share),
                row.earlier()));
      } else {
        placed.add(row);
      }
    }
    return placed;
  }

  /** H(t) = H(from) − ln(1 − share·(1 − S(to)/S(from))); evenly where no law can be fitted. */
  private static double within(@Nullable Weibull law, double from, double to, double share) {
    double age = Double.NaN;
    if (law != null) {
      double start = law.cumulativeHazard(from);
      double hazard = start - Math.log1p(share * Math.expm1(start - law.cumulativeHazard(to)));
      age = law.scale() * Math.pow(hazard, 1 / law.shape());
    }
    return age > from && age <= to ? age : from + share * (to - from);
  }

  private static boolean isLate(Stretch row) {
    return row.failed() && row.lastCheck() < row.time() && row.usage() > 0;
  }
}
