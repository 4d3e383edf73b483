package org.fleetlife.home.scorecard;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.fleet.EventKind;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.HistoryFindings;
import org.fleetlife.fleet.history.LifeRow;
import org.fleetlife.fleet.history.LifeRows;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.history.Timeline;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.kind.decision.Promise;
import org.fleetlife.model.life.check.Usage;
import org.fleetlife.model.life.repair.Ages;
import org.fleetlife.model.life.repair.RepairLog;
import org.fleetlife.study.Plan;
import org.jspecify.annotations.Nullable;

/** What a fleet has done since a study's data end, in stages of equal length. */
final class Since {
  static final int STAGES = 8;

  final LocalDate from;
  final LocalDate to;

  /** By group of sites, then by stage. */
  final Map<Integer, List<Usage>> usage = new TreeMap<>();

  final int[] failures = new int[STAGES];
  double total;
  int planned;
  int plannedInWindow;

  /** The units in use since, and those of them whose last record is a failure. */
  int units;

  int unitsEndingInFailure;

  /** The only site whose usage counts; null for all. */
  private final @Nullable Long site;

  private final Promise promise;
  private final @Nullable Plan plan;

  /** For each unit, the usage still to come after the start of each stage. */
  private final Map<String, double[]> remaining = new HashMap<>();

  Since(
      FleetLog log,
      @Nullable Long site,
      LocalDate from,
      LocalDate to,
      Promise promise,
      @Nullable Plan plan) {
    this.site = site;

    this.from = from;
    this.to = to;
    this.promise = promise;
    this.plan = plan;
    long subject = HistoryFindings.subject(log.scope());
    List<LifeRow> rows = LifeRows.of(log, timeline -> follow(timeline, subject)).rows();
    RepairLog repairs = new RepairLog(rows.size());
    for (int i = 0; i < rows.size(); i++) {
      LifeRow row = rows.get(i);
      repairs.add(
          i > 0 && rows.get(i - 1).serial().equals(row.serial()),
          row.entry(),
          row.time(),
          row.failed(),
          row.renewed(),
          row.earlierUsage());
    }
    Double kept = promise.ageKept();
    Ages ages = kept == null ? repairs.asLogged() : repairs.keeping(kept);
    // Backwards, since the usage that is wanted is the last of each unit.
    double after = 0;
    for (int i = rows.size() - 1; i >= 0; i--) {
      LifeRow row = rows.get(i);
      after = i + 1 < rows.size() && rows.get(i + 1).serial().equals(row.serial()) ? after : 0;
      double end = ages.time().applyAsDouble(i);
      if (counts(row.siteId())) {
        count(row, Double.isNaN(end) ? row.time() : end, after);
      }
      after = Timeline.difference(after + row.time(), row.entry());
    }
  }

  /** The day on which a stage ends; that of stage −1 is the day on which the data end. */
  double day(int stage) {
    return (double) from.toEpochDay()
        + (double) (to.toEpochDay() - from.toEpochDay()) * (stage + 1) / STAGES;
  }

  private boolean counts(@Nullable Long where) {
    return site == null || site.equals(where);
  }

  private void count(LifeRow row, double age, double after) {
    double[] left = requireNonNull(remaining.get(row.serial()));
    double length = row.time() - row.entry();
    double untrusted = promise.untrusted(row, plan);
    for (int stage = 0; stage < STAGES && after < left[stage]; stage++) {
      double next = stage + 1 < STAGES ? left[stage + 1] : 0;
      // From the rows, so that a failure counts only where its usage does.
      failures[stage] += row.failed() && untrusted == 0 && after >= next ? 1 : 0;
      double near = Math.max(after + untrusted, next);
      double far = Math.min(after + length, left[stage]);
      total += Math.max(0, far - Math.max(after, next));
      if (far > near) {
        usage
            .computeIfAbsent(
                promise.group(row.siteId()),
                group -> Stream.generate(Usage::new).limit(STAGES).toList())
            .get(stage)
            .add(Math.max(0, Timeline.difference(age, far - after)), age - (near - after));
      }
    }
  }

  private void follow(Timeline timeline, long subject) {
    UnitLog unit = timeline.unit();
    double[] left =
        IntStream.range(0, STAGES)
            .mapToDouble(
                stage -> Timeline.difference(timeline.end(), timeline.usageOn(day(stage - 1))))
            .toArray();
    remaining.put(unit.serial(), left);

    double restart = 0;
    boolean endsInFailure = false;
    for (Timeline.Moment moment : timeline.moments()) {
      LoggedEvent event = moment.event();
      if (plan != null && plan.restartsAt(event, subject)) {
        Long where = unit.siteOn(event.day());
        Plan own = plan.at(requireNonNullElse(where, Reach.NO_SITE)).orElse(null);
        boolean since = event.day() > from.toEpochDay() && timeline.watched(moment);
        if (own != null && since && counts(where) && event.kind() != EventKind.FAILURE) {
          double age = moment.usage() - restart;
          planned++;
          plannedInWindow += age >= own.earliest() && age <= own.latest() ? 1 : 0;
        }
        restart = moment.usage();
      }
      endsInFailure = event.fails(subject) && moment.usage() == timeline.end();
    }
    units += left[0] > 0 ? 1 : 0;
    unitsEndingInFailure += left[0] > 0 && unit.metered() && endsInFailure ? 1 : 0;
  }
}
