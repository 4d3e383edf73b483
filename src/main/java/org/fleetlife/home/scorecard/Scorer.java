package org.fleetlife.home.scorecard;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.history.Departure;
import org.fleetlife.fleet.history.Doubt;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.ScopedFailures;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.fleet.modes.ModeList;
import org.fleetlife.kind.decision.Promise;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.model.life.check.Prediction;
import org.fleetlife.model.life.check.Usage;
import org.fleetlife.model.maintenance.Range;
import org.fleetlife.report.Numbers;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.Where;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.Plan;
import org.fleetlife.study.Studies;
import org.fleetlife.study.Study;
import org.fleetlife.study.StudyContent;
import org.fleetlife.study.lineage.Reruns;
import org.fleetlife.web.HeavyWork;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/** Works out a study's scorecard from today's records. It needs no request. */
@ApplicationScoped
class Scorer {
  private final Promises promises;
  private final Studies studies;
  private final UnitLogs logs;
  private final Reruns reruns;
  private final HeavyWork work;
  private final Sql sql;

  Scorer(
      Promises promises, Studies studies, UnitLogs logs, Reruns reruns, HeavyWork work, Sql sql) {
    this.promises = promises;
    this.studies = studies;
    this.logs = logs;
    this.reruns = reruns;
    this.work = work;
    this.sql = sql;
  }

  Scorecard of(Study study) {
    StudyContent content = study.content();
    RecordScope scope = requireNonNull(content.readProvenance().scope());
    LocalDate from = studies.dataEnd(study.id());
    LocalDate to =
        sql.first(
                "select greatest(max(e.date), ?) from event e join unit u on u.id = e.unit_id where"
                    + " u.type_id = ? and e.void_reason is null and u.void_reason is null",
                row -> row.getObject(1, LocalDate.class),
                from,
                scope.type().id())
            .orElseThrow();
    Require.that(
        sql.number(
                "select 1 from equipment_type where id = ? and usage_unit = ?",
                scope.type().id(),
                content.usageUnit().code())
            > 0,
        "",
        "Its type no longer counts age in " + content.usageUnit().code() + ".");
    Plan plan = content.plan() == null ? null : Json.parse(content.plan(), Plan.class);
    return work.run(
        reruns.isLarge(studies.chain(study.id())),
        () -> {
          Promise promise = promises.of(study);
          ModeList modes =
              scope.failureMode() == null
                  ? null
                  : ModeList.asKnownTo(
                      sql, scope.type().id(), studies.readerOfRecords(study.id()).id());
          List<Doubt> doubts = new ArrayList<>();
          FleetLog log = logs.sound(scope.upTo(to), modes, doubts::add);
          RecordScope.Named site = scope.site();
          Since since = new Since(log, site == null ? null : site.id(), from, to, promise, plan);
          // A re-run reads the records as they stand, so a wrong reading would pass for news.
          boolean asksAgain =
              (study.stale() || to.isAfter(from))
                  && doubts.stream().noneMatch(doubt -> doubt.date().isAfter(from));
          return card(
              since,
              promise,
              spent(scope, modes, from),
              asksAgain ? adviceNow(study, plan) : null,
              doubts);
        });
  }

  private static Scorecard card(
      Since since,
      Promise promise,
      @Nullable Double spent,
      @Nullable String adviceNow,
      List<Doubt> doubts) {
    double[] means = new double[promise.draws().size()];
    List<Scorecard.Stage> stages = new ArrayList<>();
    int observed = 0;
    for (int stage = 0; stage < Since.STAGES; stage++) {
      for (Map.Entry<Integer, List<Usage>> group : since.usage.entrySet()) {
        double[] more = group.getValue().get(stage).expected(promise.hazards(group.getKey()));
        Arrays.setAll(means, draw -> means[draw] + more[draw]);
      }
      observed += since.failures[stage];
      Prediction sofar = new Prediction(means);
      Range band = sofar.band();
      stages.add(
          new Scorecard.Stage(
              LocalDate.ofEpochDay(Math.round(since.day(stage))),
              observed,
              since.total > 0 ? sofar.mean() : 0,
              band.low(),
              band.high()));
    }
    Scorecard.Stage last = stages.get(Since.STAGES - 1);
    Prediction prediction = new Prediction(means);
    Prediction.Verdict verdict = prediction.judge(observed);
    List<String> warnings = new ArrayList<>(Doubt.sentences(doubts));
    if (doubts.stream().anyMatch(doubt -> doubt.date().isAfter(since.from))) {
      warnings.add("Until then it is not checked whether today's records give other advice.");
    }
    if (!promise.leaky().isEmpty()) {
      warnings.add(
          "The study found renewals that were not written down. So a life counts here only up to"
              + " the age at which it should have been renewed.");
    }
    if (2 * since.unitsEndingInFailure > since.units) {
      warnings.add(
          "The last record of most units is a failure, so their quiet usage since is missing,"
              + " and the plan looks worse than it is. Log a round of meter readings.");
    }
    if (verdict == Prediction.Verdict.WORSE || verdict == Prediction.Verdict.BETTER) {
      warnings.add(
          "If the parts or their use have changed, a re-run would mix the old with the new. Ask"
              + " again with the records from the day of that change.");
    }
    return new Scorecard(
        verdict.code(),
        observed,
        last.expected(),
        new Range(last.low(), last.high()).ends(),
        since.from,
        since.total,
        since.planned,
        since.planned == 0 ? null : (double) since.plannedInWindow / since.planned,
        promise.costRate(),
        spent == null || since.total == 0 ? null : spent / since.total,
        adviceNow,
        summary(verdict, last, since.from) + whyTooEarly(verdict, prediction, last),
        warnings,
        stages);
  }

  private static String summary(Prediction.Verdict verdict, Scorecard.Stage last, LocalDate from) {
    return switch (verdict) {
          case HOLDS -> "The plan holds.";
          case WORSE ->
              "The plan no longer holds: the equipment fails more often than the study expected.";
          case BETTER ->
              "The plan no longer holds: the equipment fails less often than the study expected.";
          case TOO_EARLY -> "It is too early to say whether the plan holds.";
        }
        + " The records since %s have %s, against %s expected."
            .formatted(
                from,
                Numbers.count(last.observed(), "failure"),
                Numbers.format(last.expected(), 2));
  }

  private static String whyTooEarly(
      Prediction.Verdict verdict, Prediction prediction, Scorecard.Stage last) {
    if (verdict != Prediction.Verdict.TOO_EARLY) {
      return "";
    }
    return prediction.expectsEnough()
        ? " Anything from %s to %s would fit the prediction, so it cannot tell: even twice the failures expected would not show."
            .formatted(Numbers.count((long) last.low()), Numbers.count((long) last.high()))
        : " A verdict needs five or more expected.";
  }

  /** On the failures and planned renewals of what is studied; null where none has a cost. */
  private @Nullable Double spent(RecordScope scope, @Nullable ModeList modes, LocalDate from) {
    RecordScope.Named site = scope.site();
    RecordScope.Named part = scope.component();
    String mode = scope.failureMode();
    Where where =
        new Where()
            .always("e.void_reason is null and u.void_reason is null")
            .and("u.type_id = ?", scope.type().id())
            .and(Departure.siteOn("e.date") + " = ?", site == null ? null : site.id())
            .and("e.date > ?", from)
            .and(
                "e.kind <> 'failure' or e.failure_mode = any (?)",
                mode == null || modes == null ? null : modes.spellings(mode))
            .and("e.component_id = ?", part == null ? null : part.id())
            .always("e.kind = 'failure' or " + ScopedFailures.renewsExactly(scope));
    return sql.first(
            "select sum(e.cost) from event e join unit u on u.id = e.unit_id"
                + where.sql()
                + "having count(e.cost) > 0",
            row -> row.getDouble(1),
            where.arguments())
        .orElse(null);
  }

  /** The answer of a re-run, if the plan in force lies outside what that would allow. */
  private @Nullable String adviceNow(Study study, @Nullable Plan plan) {
    try {
      Outcome<?> now = reruns.today(study.id()).outcome();
      return promises.kindOf(study).answers(now.result()) && !allows(now.plan(), plan)
          ? now.report().get().answer()
          : null;
    } catch (Refusal noAnswerToday) {
      return null;
    }
  }

  private static boolean allows(@Nullable Plan now, @Nullable Plan old) {
    if (now == null || old == null) {
      return now == null && old == null;
    }
    List<Long> sites =
        Stream.of(now, old)
            .flatMap(plan -> Stream.ofNullable(plan.sites()))
            .flatMap(List::stream)
            .map(Plan.AtSite::siteId)
            .toList();
    return now.work() == old.work()
        && (sites.isEmpty() ? Stream.of(Reach.NO_SITE) : sites.stream())
            .allMatch(
                site -> {
                  Plan allowed = now.at(site).orElse(null);
                  Plan followed = old.at(site).orElse(null);
                  if (allowed == null || followed == null) {
                    return allowed == null && followed == null;
                  }
                  return followed.interval() >= allowed.earliest()
                      && followed.interval() <= allowed.latest();
                });
  }
}
