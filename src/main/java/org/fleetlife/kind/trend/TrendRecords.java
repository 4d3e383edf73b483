package org.fleetlife.kind.trend;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.HistoryFindings;
import org.fleetlife.fleet.history.Timeline;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.model.life.trend.LaplaceTest;
import org.fleetlife.report.Numbers;
import org.fleetlife.sql.Sql;
import org.fleetlife.study.KindSource;
import org.fleetlife.study.report.Sentences;
import org.jspecify.annotations.Nullable;

/**
 * Gives a trend study its runs. Only an overhaul starts a new one: were a replacement at a failure
 * to do so, every run would end in a failure, and any fleet would seem to be getting worse.
 */
@Singleton
class TrendRecords extends KindSource<TrendInput> {
  private final UnitLogs logs;
  private final Sql sql;

  TrendRecords(UnitLogs logs, Sql sql) {
    super(TrendKind.ID, RecordTopic.EVENTS);
    this.logs = logs;
    this.sql = sql;
  }

  @Override
  public Drawn<TrendInput> draw(TrendInput input, RecordScope scope) {
    logs.requireRoomForRows(scope);
    FailureDetails details = new FailureDetails(sql, scope);
    FleetLog log = logs.watched(scope);
    Drawn<TrendInput> drawn = draw(input, log, details);
    FleetLog other = log.otherWay().orElse(null);
    if (other == null) {
      return drawn;
    }
    LaplaceTest fromNew = test(() -> drawn);
    LaplaceTest fromStart = test(() -> draw(input, other, details));
    boolean agree =
        fromNew != null
            && fromStart != null
            && TrendKind.direction(fromNew) == TrendKind.direction(fromStart);
    return agree && !log.alwaysAsks()
        ? drawn
        : drawn.warningFirst(log.question(verdict(fromNew), verdict(fromStart)));
  }

  private static @Nullable LaplaceTest test(Supplier<Drawn<TrendInput>> runs) {
    try {
      return LaplaceTest.of(Runs.watches(runs.get().input().runs()));
    } catch (Refusal none) {
      return null;
    }
  }

  private static String verdict(@Nullable LaplaceTest test) {
    if (test == null) {
      return "there is no trend to test.";
    }
    return switch (TrendKind.direction(test)) {
          case WORSENING -> "failures come faster with age";
          case IMPROVING -> "failures come more slowly with age";
          case NO_TREND -> "there is no clear trend";
        }
        + " (Laplace "
        + Numbers.format(test.statistic(), 3)
        + ").";
  }

  private static Drawn<TrendInput> draw(TrendInput input, FleetLog log, FailureDetails details) {
    RecordScope scope = log.scope();
    HistoryFindings findings = new HistoryFindings(log);
    List<TrendInput.Run> all = new ArrayList<>();
    BitSet beforeAnyOverhaul = new BitSet();
    boolean anyOverhaul = false;
    for (UnitLog unit : log.units()) {
      for (Timeline timeline : log.covered(findings.timeline(unit))) {
        int first = all.size();
        cut(timeline, log, details, all);
        anyOverhaul |= all.size() > first + 1;
        beforeAnyOverhaul.set(first, timeline.startsLate() && hasUse(all.get(first)));
      }
    }
    findings.refuseUnsound();
    List<TrendInput.Run> runs =
        anyOverhaul
            ? findings.ofKnownAge(all, beforeAnyOverhaul, run -> Runs.failures(run).size())
            : all;
    List<TrendInput.Run> used = runs.stream().filter(TrendRecords::hasUse).toList();
    Require.that(
        !used.isEmpty(),
        "records",
        "No unit of %s has any recorded usage. Log their failures and present meter readings first."
            .formatted(scope.describe()));
    Sentences notes = new Sentences().addAll(findings.notes());
    notes.add(
        "Age counts from new or from the last overhaul. Other repairs and replacements do not"
            + " restart it.");
    long leftOut =
        runs.stream().filter(run -> !hasUse(run)).mapToLong(run -> Runs.failures(run).size()).sum();
    notes.addCount(leftOut, "failure", "Left out, with no usage before or after: %s.");
    return new Drawn<>(input.withRuns(used), notes.toList(), findings.warnings());
  }

  private static boolean hasUse(TrendInput.Run run) {
    return requireNonNull(run.duration()) > requireNonNull(run.entry());
  }

  private static void cut(
      Timeline timeline, FleetLog log, FailureDetails details, List<TrendInput.Run> runs) {
    List<Timeline.Moment> moments = new ArrayList<>(timeline.moments());
    moments.sort(
        Comparator.comparingDouble(Timeline.Moment::usage)
            .thenComparing(moment -> moment.event().kind() == EventKind.OVERHAUL));
    String serial = timeline.unit().serial();
    double origin = 0;
    RunDraft run = new RunDraft(serial);
    run.start(Timeline.difference(timeline.start(), 0));
    for (Timeline.Moment moment : moments) {
      double age = Timeline.difference(moment.usage(), origin);
      if (log.fails(moment.event()) && timeline.watched(moment)) {
        run.fail(age, details.of(moment.event().id()));
      } else if (moment.event().kind() == EventKind.OVERHAUL) {
        run.end(age);
        runs.add(run.build());
        origin = moment.usage();
        run = new RunDraft(serial);
        run.start(Math.max(0, Timeline.difference(timeline.start(), origin)));
      }
    }
    run.end(Timeline.difference(timeline.end(), origin));
    runs.add(run.build());
  }
}
