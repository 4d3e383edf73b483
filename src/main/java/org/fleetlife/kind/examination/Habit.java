package org.fleetlife.kind.examination;

import java.util.Optional;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.model.advice.Routines;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Params;

/** Fitters who renew what looks worn remove just the parts that were about to fail. */
final class Habit implements Sign {
  @Override
  public Optional<Caution> look(Examination log) {
    Routines routines = log.routines();
    if (!routines.showHabit()) {
      return Optional.empty();
    }
    Boolean answer = log.brief().answers().onCondition();
    String done =
        Boolean.FALSE.equals(answer)
            ? (log.oneAtATime()
                ? "You have said that they follow a schedule, so each part is taken to have its"
                    + " own."
                : "You have said that they follow a schedule, so it is taken as one that is kept"
                    + " loosely.")
            : "They are taken as renewed on condition, and such work is never lengthened or"
                + " stopped.";
    return Optional.of(
        new Caution(
            "habit",
            "Planned renewals follow no fixed interval: only %s of %s were near the commonest age or a multiple of it. If worn parts are picked out, the rest look sounder than they are."
                .formatted(Numbers.count(routines.regularJobs()), Numbers.count(routines.jobs())),
            done,
            Params.NONE.with("kind", EventKind.MAINTENANCE),
            answer == null ? Question.ON_CONDITION : null,
            Boolean.FALSE.equals(answer)));
  }
}
