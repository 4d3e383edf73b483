package org.fleetlife.kind.examination;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fleetlife.model.advice.Belief;
import org.fleetlife.model.advice.Repairs;
import org.fleetlife.model.advice.RiskChange;
import org.fleetlife.model.life.repair.Ages;
import org.fleetlife.model.life.repair.RepairLog;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Params;

/** Parts from a new maker or batch have a life of their own, which the older ones would drown. */
final class NewParts implements Sign {
  private static final int FEWEST_FAILURES = 15;
  private static final int DATES = 12;

  /** In twice the log-likelihood. It is far above χ², as the best of many dates is taken. */
  private static final double CLEAR_GAIN = 14;

  @Override
  public Optional<Caution> look(Examination log) {
    RepairLog repairs = log.history().log();
    if (repairs.failures() < FEWEST_FAILURES || !log.isDated() || log.brief().answers().several()) {
      return Optional.empty();
    }
    Repairs logged = Repairs.logged(repairs.renewingShare());
    boolean single =
        Integer.valueOf(1).equals(log.brief().answers().positions()) && logged.ageKept() == 0;
    if (!single && log.weighed().map(Belief::repairs).orElse(logged).ageKept() != 0) {
      return Optional.empty();
    }
    Ages ages = Belief.agesUnder(repairs, Repairs.keeping(0));
    int[] fitted = fittingDays(log.rows(), ages);
    int[] failed = ages.rows().filter(repairs::failed).map(row -> fitted[row]).sorted().toArray();
    if (failed.length < FEWEST_FAILURES) {
      return Optional.empty();
    }
    RiskChange coarse = RiskChange.best(ages, log.history(), fitted, quantiles(failed, 0.15, 0.95));
    if (coarse.gain() <= CLEAR_GAIN) {
      return Optional.empty();
    }
    // A few old parts among the new would lengthen their lives, so the date is sought more finely.
    double at =
        (double) Arrays.stream(failed).filter(day -> day <= coarse.day()).count() / failed.length;
    double step = 0.8 / (DATES - 1);
    RiskChange fine =
        RiskChange.best(
            ages,
            log.history(),
            fitted,
            quantiles(failed, Math.max(0.05, at - step), Math.min(0.95, at + step)));
    RiskChange change = fine.gain() > coarse.gain() ? fine : coarse;
    List<Stretch> rows = log.rows();
    log.mend(
        IntStream.range(0, rows.size())
            .filter(row -> fitted[row] > change.day())
            .mapToObj(rows::get)
            .toList(),
        Repairs.keeping(0));
    LocalDate since = LocalDate.ofEpochDay(change.day() + 1L);
    long later = Arrays.stream(failed).filter(day -> day > change.day()).count();
    return Optional.of(
        new Caution(
            "new-parts",
            (change.factor() > 1
                    ? "The newer parts are worse: those fitted since %s have failed %s times, where"
                        + " the older ones would have failed about %s times at the same ages."
                    : "The newer parts are better: those fitted since %s have failed %s times,"
                        + " where the older ones would have failed about %s times at the same"
                        + " ages.")
                .formatted(
                    since,
                    Numbers.count(later),
                    Numbers.format((double) later / change.factor(), 2)),
            "The advice is for the newer parts alone.",
            Params.NONE.with("from", since)));
  }

  /** A part whose first row is not on record counts as one of the oldest. */
  private static int[] fittingDays(List<Stretch> rows, Ages ages) {
    int[] days = new int[rows.size()];
    for (int i = 0; i < days.length; i++) {
      Stretch row = rows.get(i);
      boolean goesOn = i > 0 && row.follows(rows.get(i - 1));
      days[i] =
          ages.entry().applyAsDouble(i) < 1e-6 * ages.time().applyAsDouble(i) || row.time() == 0
              ? row.from()
              : goesOn ? days[i - 1] : Stretch.NO_DAY;
    }
    return days;
  }

  private static int[] quantiles(int[] sorted, double from, double to) {
    return IntStream.range(0, DATES)
        .map(i -> sorted[(int) ((sorted.length - 1) * (from + (to - from) * i / (DATES - 1)))])
        .filter(day -> day != Stretch.NO_DAY)
        .distinct()
        .toArray();
  }
}
