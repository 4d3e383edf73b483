package org.fleetlife.kind.examination;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.fleetlife.model.advice.Routine;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Params;

/**
 * Where work is planned, most lives that pass its age are two lives, with the renewal between them
 * not written down. They hide wear, so no life is followed beyond the top of today's interval.
 */
final class LostRenewals implements Sign {
  static final String NAME = "lost-renewals";

  private static final double FAR_BEYOND = 1.5;

  @Override
  public Optional<Caution> look(Examination log) {
    if (log.onCondition()) {
      return Optional.empty();
    }
    List<Stretch> beyond =
        log.rows().stream()
            .filter(
                row -> {
                  Routine routine = routine(log, row);
                  double far = FAR_BEYOND * routine.interval() - routine.countBefore(row.earlier());
                  return routine.followed()
                      && row.entry() <= far
                      && row.time() > far
                      && row.age() != Stretch.Age.MID_LIFE;
                })
            .toList();
    log.mend(
        cutAt(
            log.rows(),
            row -> {
              Routine routine = routine(log, row);
              return routine.followed()
                  ? routine.top() - routine.countBefore(row.earlier())
                  : Double.POSITIVE_INFINITY;
            }));
    if (beyond.isEmpty()) {
      return Optional.empty();
    }
    Stretch example = beyond.get(0);
    Routine routine = routine(log, example);
    return Optional.of(
        new Caution(
            NAME,
            "Work is planned at about %s, yet %s went on past %s. Most such are two lives with the renewal between them not written down, which hides wear."
                .formatted(
                    log.age(routine.interval()),
                    beyond.size() == 1 ? "1 life" : Numbers.count(beyond.size()) + " lives",
                    log.age(FAR_BEYOND * routine.interval())),
            "No life is followed beyond %s.".formatted(log.age(routine.top())),
            Params.NONE.with("serial", example.owner().serial())));
  }

  /** The rows with each life suspended at an age. */
  static List<Stretch> cutAt(List<Stretch> rows, ToDoubleFunction<Stretch> limit) {
    List<Stretch> kept = new ArrayList<>(rows.size());
    for (Stretch row : rows) {
      double age = limit.applyAsDouble(row);
      if (row.time() <= age) {
        kept.add(row);
      } else if (row.entry() < age) {
        kept.add(row.suspendedAt(age));
      }
    }
    return kept;
  }

  private static Routine routine(Examination log, Stretch row) {
    return log.routines().of(log.fleet().group(row));
  }
}
