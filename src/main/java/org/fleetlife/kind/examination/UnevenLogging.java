package org.fleetlife.kind.examination;

import java.time.LocalDate;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.model.advice.Belief;
import org.fleetlife.model.advice.Choice;
import org.fleetlife.model.advice.Policy;
import org.fleetlife.model.advice.Repairs;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.fit.LifeFit;
import org.fleetlife.model.life.repair.RepairLog;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Params;

/** Where a fleet has aged together, better logging looks just like wear. */
final class UnevenLogging implements Sign {
  private static final double TOGETHER = 0.85;

  @Override
  public Optional<Caution> look(Examination log) {
    if (!log.isDated() || !overhaulsWouldStart(log)) {
      return Optional.empty();
    }
    SimpleRegression ageByDate = new SimpleRegression();
    log.rows().stream()
        .filter(Stretch::failed)
        .forEach(row -> ageByDate.addData(row.to(), row.earlier() + row.time()));
    if (!(ageByDate.getR() > TOGETHER)) {
      return Optional.empty();
    }
    IntSummaryStatistics days =
        log.rows().stream()
            .flatMapToInt(row -> IntStream.of(row.from(), row.to()))
            .summaryStatistics();
    int middle = (days.getMin() + days.getMax()) / 2;
    long early = log.rows().stream().filter(row -> row.failed() && row.to() <= middle).count();
    Boolean answer = log.brief().answers().evenLogging();
    return Optional.of(
        new Caution(
            "uneven-logging",
            "The units have aged together, so wear cannot be told from better logging: the log has %s up to %s, and %s since."
                .formatted(
                    Numbers.count(early, "failure"),
                    LocalDate.ofEpochDay(middle),
                    Numbers.count(ageByDate.getN() - early)),
            Boolean.FALSE.equals(answer)
                ? "You have said that the first years are incomplete, so only failures from a later"
                    + " date can be used."
                : "Failures are taken to have been written down as fully all along.",
            Params.NONE.with("kind", EventKind.FAILURE).with("to", LocalDate.ofEpochDay(middle)),
            answer == null ? Question.EVEN_LOGGING : null,
            Boolean.TRUE.equals(answer)));
  }

  /**
   * With no advice to go by, they might wherever patched equipment clearly fails faster with age.
   */
  private static boolean overhaulsWouldStart(Examination log) {
    if (log.prices() != null) {
      return log.advice().stream()
          .flatMap(advice -> advice.choices().stream())
          .anyMatch(
              choice ->
                  choice.change() == Choice.Change.START
                      && choice.policy().action() == Policy.Action.OVERHAUL_EVERY);
    }
    RepairLog repairs = log.history().log();
    return repairs.failures() >= Belief.FEWEST_FAILURES
        && !log.routines().fleet().planned()
        && log.weighed()
                .map(Belief::repairs)
                .orElse(Repairs.logged(repairs.renewingShare()))
                .renewingShare()
            == 0
        && LifeFit.attempt(repairs.sincePlanned().endedBy(repairs::failed), Family.WEIBULL)
            // The logarithm of a fitted shape has a standard error of about 1/√n.
            .filter(
                fit ->
                    Math.log(((Weibull) fit.distribution()).shape()) * Math.sqrt(repairs.failures())
                        > 2)
            .isPresent();
  }
}
