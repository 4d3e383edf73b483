package org.fleetlife.kind.examination;

import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.HistoryFindings;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.report.Numbers;
import org.fleetlife.sql.Sql;
import org.fleetlife.study.Beside;
import org.fleetlife.study.RecordSource;
import org.fleetlife.study.StudyContext;

/** What an examination finds in a log, as warnings for a study that takes its rows as they are. */
@API(status = INTERNAL)
@ApplicationScoped
public class LogCautions {
  /** A larger log is judged by some of its units, so that a fit of it stays quick. */
  private static final int MOST_EVENTS = 20_000;

  private final Sql sql;
  private final UnitLogs logs;

  LogCautions(Sql sql, UnitLogs logs) {
    this.sql = sql;
    this.logs = logs;
  }

  /** What is drawn from this log, with those warnings after its own. */
  public <I> RecordSource.Drawn<I> addTo(Supplier<RecordSource.Drawn<I>> drawing, FleetLog log) {
    FleetLog sample = log.sample(MOST_EVENTS);
    // Read here, as another thread would be outside the caller's transaction.
    Map<Long, String> sites = logs.siteNames();
    EventDetails details = new EventDetails(sql, sample);
    Answers answers = kept(sql, log.scope());
    boolean sampled = sample.units().size() < log.units().size();
    Supplier<List<Caution>> cautions =
        Beside.start(
            sampled,
            () -> examine(new LoggedStretches(sample, sites, details), log.scope(), answers));
    RecordSource.Drawn<I> drawn = drawing.get();
    String counted =
        sampled
            ? " The counts are from %s of the %s."
                .formatted(
                    Numbers.count(sample.units().size()), Numbers.count(log.units().size(), "unit"))
            : "";
    Stream<String> warnings =
        cautions.get().stream()
            .filter(caution -> !caution.harmless())
            .map(
                caution ->
                    caution.seen()
                        + counted
                        + " This study takes the records as they are; maintenance advice allows"
                        + " for this.");
    return new RecordSource.Drawn<>(
        drawn.input(), drawn.notes(), Stream.concat(drawn.warnings().stream(), warnings).toList());
  }

  private static List<Caution> examine(LoggedStretches logged, RecordScope scope, Answers answers) {
    if (logged.rows().isEmpty()) {
      return List.of();
    }
    Examination.Brief brief =
        new Examination.Brief(
            answers,
            logged.silences(),
            scope.component() != null,
            null,
            false,
            scope.usageUnit(),
            StudyContext.DEFAULT_SEED,
            false);
    return new Examination(logged.rows(), brief, null).cautions();
  }

  /** The answers that are kept with the scope's type or component. */
  public static Answers kept(Sql sql, RecordScope scope) {
    return sql.first(
            "select positions, on_condition, even_logging from stated_cost where type_id = ? and"
                + " component_id = ?",
            row ->
                new Answers(
                    row.getObject(1, Integer.class),
                    row.getObject(2, Boolean.class),
                    row.getObject(3, Boolean.class)),
            scope.type().id(),
            HistoryFindings.subject(scope))
        .orElse(new Answers(null, null, null));
  }
}
