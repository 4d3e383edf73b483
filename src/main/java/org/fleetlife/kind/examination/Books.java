package org.fleetlife.kind.examination;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Optional;
import org.fleetlife.model.advice.Advice;
import org.fleetlife.report.Numbers;
import org.fleetlife.web.Params;

/** A model that costs today's practice far above what was spent does not describe this depot. */
final class Books implements Sign {
  static final String NAME = "books";

  private static final double TIMES_RECORDED = 2;

  @Override
  public Optional<Caution> look(Examination log) {
    Advice advice = log.advice().orElse(null);
    double recorded = log.recordedRate();
    if (advice == null || !(advice.presentCostRate() > TIMES_RECORDED * recorded)) {
      return Optional.empty();
    }
    // A fleet that was renewed together has cheap years, so the whole log must disagree too.
    boolean holds =
        advice.choices().stream().anyMatch(choice -> choice.present().planned())
            && advice.presentCostRate()
                > TIMES_RECORDED
                    * LastYear.all(log.watched())
                        .rate(log.costsToday(requireNonNull(log.prices())));
    if (holds) {
      log.freeze();
    }
    LastYear year = log.lastYear();
    String per = log.brief().unit().singular();
    return Optional.of(
        new Caution(
            NAME,
            "By the model, today's practice costs %s per %s, but the log's latest %s and %s come to only %s per %s. The model does not describe this depot, or the fleet is still young."
                .formatted(
                    Numbers.format(advice.presentCostRate(), 3),
                    per,
                    Numbers.count(year.failures(), "failure"),
                    Numbers.count(year.jobs(), "planned job"),
                    Numbers.format(recorded, 3),
                    per),
            holds
                ? "So no change to today's planned work is advised."
                : "So any saving is given as its share of what the log spends.",
            Params.NONE.with(
                "from",
                year.after() == Stretch.NO_DAY ? null : LocalDate.ofEpochDay(year.after() + 1L))));
  }
}
