package org.fleetlife.kind.examination;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fleetlife.model.advice.Routine;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.fit.LifeFit;
import org.fleetlife.model.life.repair.Ages;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Params;
import org.jspecify.annotations.Nullable;

/** Months of a log that are lost would pass for months with no failure, and for long lives. */
final class Gap implements Sign {
  private static final double UNLIKELY_SILENCE = 7;

  /** Where fewer of the lives than this can have been renewed unseen, their ages are kept. */
  private static final double FEW_RENEWED = 0.02;

  @Override
  public Optional<Caution> look(Examination log) {
    if (log.brief().silences().isEmpty() || !log.isDated()) {
      return Optional.empty();
    }
    LifeLaw law = fitted(log.history().log().asLogged());
    List<Silence> gaps = new ArrayList<>();
    List<Stretch> rows = log.rows();
    double missing = 0;
    for (Silence silence : log.brief().silences()) {
      List<Stretch> through = rows.stream().filter(row -> crosses(row, silence)).toList();
      double expected =
          through.stream()
              .mapToDouble(
                  row -> expected(row, silence, law, log.routines().of(log.fleet().group(row))))
              .sum();
      if (expected > UNLIKELY_SILENCE) {
        gaps.add(silence);
        missing += expected;
        rows = without(rows, silence, expected >= FEW_RENEWED * through.size());
      }
    }
    if (gaps.isEmpty()) {
      return Optional.empty();
    }
    log.mend(rows);
    Silence longest =
        Collections.max(gaps, Comparator.comparingInt(gap -> gap.lastDay() - gap.firstDay()));
    return Optional.of(
        new Caution(
            "gap",
            (gaps.size() == 1
                    ? "The log has a gap, with"
                    : "The log has %d gaps. The longest has".formatted(gaps.size()))
                + " no failure or job between %s and %s, where there is usually one every %s days. About %s would be expected in the time that is missing."
                    .formatted(
                        longest.after(),
                        longest.before(),
                        Numbers.format(longest.usualDays(), 2),
                        Numbers.format(missing, 2)),
            "That time is not watched, and what may have been renewed in it has no known age until"
                + " its next renewal.",
            Params.NONE.with("from", longest.after()).with("to", longest.before())));
  }

  private static @Nullable LifeLaw fitted(Ages ages) {
    LifeData data = ages.failures() == 0 ? null : ages.endedBy(ages.log()::failed);
    return data == null
        ? null
        : LifeFit.attempt(data, Family.WEIBULL)
            .or(() -> LifeFit.attempt(data, Family.EXPONENTIAL))
            .map(LifeFit::distribution)
            .orElse(null);
  }

  private static boolean crosses(Stretch row, Silence silence) {
    return row.from() < silence.lastDay() && row.to() > silence.firstDay();
  }

  /** The failures by the fitted law, and a job each time that today's interval comes round. */
  private static double expected(
      Stretch row, Silence silence, @Nullable LifeLaw law, Routine routine) {
    double from = row.ageOn(silence.firstDay());
    double to = row.ageOn(silence.lastDay());
    double count = routine.countBefore(row.earlier());
    return (law == null ? 0 : law.cumulativeHazard(to) - law.cumulativeHazard(from))
        + Math.floor((count + to) / routine.interval())
        - Math.floor((count + from) / routine.interval());
  }

  private static List<Stretch> without(List<Stretch> rows, Silence silence, boolean losesAges) {
    List<Stretch> kept = new ArrayList<>(rows.size());
    Stretch before = null;
    boolean lost = false;
    for (Stretch row : rows) {
      lost &= row.continues(before);
      before = row;
      if (crosses(row, silence)) {
        if (row.ageOn(silence.firstDay()) > row.entry()) {
          kept.add(unknownIf(lost, row.upTo(silence.firstDay())));
        }
        lost |= losesAges;
        if (row.to() > silence.lastDay()) {
          kept.add(unknownIf(lost, row.since(silence.lastDay())));
        }
      } else {
        kept.add(unknownIf(lost, row));
      }
    }
    return kept;
  }

  private static Stretch unknownIf(boolean lost, Stretch row) {
    return lost && row.age() == Stretch.Age.KNOWN ? row.with(Stretch.Age.MID_LIFE) : row;
  }
}
