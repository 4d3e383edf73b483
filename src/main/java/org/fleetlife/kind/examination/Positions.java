package org.fleetlife.kind.examination;

import java.util.Optional;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Params;

/** Several like parts under one name look like one part whose renewals do not renew it. */
final class Positions implements Sign {
  @Override
  public Optional<Caution> look(Examination log) {
    Answers answers = log.brief().answers();
    log.priceJobAt(job -> job * log.setJobs().toSet());
    boolean habit = log.routines().showHabit();
    if (!answers.several() && !(log.brief().component() && (habit || renewalsDoNotAct(log)))) {
      return Optional.empty();
    }
    long failures = log.watched().stream().filter(Stretch::failed).count();
    long jobs = log.plannedJobs();
    String seen =
        answers.several() || habit
            ? "The log has %s and %s under this one name, and does not say which part of a unit each was for."
                .formatted(
                    Numbers.count(failures, "failure"), Numbers.count(jobs, "planned renewal"))
            : "Its %s are logged as renewals, but the next one comes as if the part were not new. That is how several parts under one name look."
                .formatted(Numbers.count(failures, "failure"));
    return Optional.of(
        new Caution(
            "positions",
            seen,
            done(log),
            Params.NONE.with("kind", EventKind.FAILURE),
            answers.positions() == null ? Question.POSITIONS : null,
            answers.positions() != null && !answers.several()));
  }

  private static boolean renewalsDoNotAct(Examination log) {
    return log.weighed()
        .filter(belief -> belief.logged().ageKept() == 0 && belief.repairs().ageKept() > 0)
        .isPresent();
  }

  private static String done(Examination log) {
    Integer positions = log.brief().answers().positions();
    if (positions == null || positions == 1) {
      return "A unit is taken to have one.";
    }
    return (log.onCondition()
            ? "A unit has %d, so the log does not tell the age of any one of them."
            : "A unit has %d, so planned work is for the whole set, and a failure renews only one"
                + " of them.")
        .formatted(positions);
  }
}
