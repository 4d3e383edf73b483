package org.fleetlife.kind.lifefit;

import jakarta.inject.Singleton;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.history.EventLimits;
import org.fleetlife.fleet.history.EventModes;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.HistoryFindings;
import org.fleetlife.fleet.history.LifeRow;
import org.fleetlife.fleet.history.LifeRows;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.kind.examination.LogCautions;
import org.fleetlife.model.Require;
import org.fleetlife.report.Numbers;
import org.fleetlife.study.KindSource;
import org.jspecify.annotations.Nullable;

/** Gives a life fit the rows of a type's event log. */
@Singleton
class LifeFitRecords extends KindSource<LifeFitInput> {
  /** Up to so many events, failures get their modes, so that the fit can tell if those differ. */
  private static final int MOST_EVENTS_WITH_MODES = 50_000;

  private final UnitLogs logs;

  private final LogCautions cautions;

  LifeFitRecords(UnitLogs logs, LogCautions cautions) {
    super(LifeFitKind.ID, RecordTopic.EVENTS);
    this.cautions = cautions;
    this.logs = logs;
  }

  @Override
  public Drawn<LifeFitInput> draw(LifeFitInput input, RecordScope scope) {
    FleetLog log = logs.watched(scope);
    Map<Long, String> sites = logs.siteNames();
    boolean grouped = log.eventCount() > EventLimits.ofThisHeap().asRows();
    EventModes modes =
        log.eventCount() <= MOST_EVENTS_WITH_MODES && scope.failureMode() == null
            ? logs.modes(scope)
            : null;
    return cautions.addTo(
        () ->
            draw(
                input,
                log,
                way ->
                    modes == null || modes.isEmpty() || grouped
                        ? rows(way, sites, grouped)
                        : withModesIfSeveral(way, sites, modes)),
        log);
  }

  private static Drawn<List<Observation>> withModesIfSeveral(
      FleetLog log, Map<Long, String> sites, EventModes modes) {
    Drawn<List<Observation>> labelled =
        LabelledRecords.rows(log, sites, modes, (row, firstLife) -> row);
    return labelled.input().stream()
                .map(Observation::mode)
                .filter(Objects::nonNull)
                .distinct()
                .count()
            > 1
        ? labelled
        : rows(log, sites, false);
  }

  /** Where the start of the log is open, the rows are cut both ways, and the study asks. */
  static Drawn<LifeFitInput> draw(
      LifeFitInput input, FleetLog log, Function<FleetLog, Drawn<List<Observation>>> cutter) {
    RecordScope scope = log.scope();
    Drawn<List<Observation>> life = cutter.apply(log);
    List<Observation> rows = life.input();
    Require.that(
        !rows.isEmpty(),
        "records",
        "No unit of %s has any recorded usage. Log their failures and present meter readings first."
            .formatted(scope.describe()));
    LifeFitInput filled = input.withObservations(rows);
    String undated = undatedDoubt(log);
    Drawn<LifeFitInput> drawn =
        new Drawn<>(
            undated == null ? filled : filled.doubting(undated), life.notes(), life.warnings());
    FleetLog other = log.otherWay().orElse(null);
    if (other == null) {
      return drawn;
    }
    BothWays both = BothWays.of(rows, cutter.apply(other).input());
    String question =
        log.question(
            BothWays.describe(both.fromNew(), scope.usageUnit()),
            BothWays.describe(both.fromStart(), scope.usageUnit()));
    if (both.plansDiffer()) {
      return new Drawn<>(filled.doubting(question), drawn.notes(), drawn.warnings())
          .warningFirst(question);
    }
    return log.alwaysAsks() ? drawn.warningFirst(question) : drawn;
  }

  /**
   * A fit counts an undated unit's age from its first event, and only a renewal puts that right.
   */
  private static @Nullable String undatedDoubt(FleetLog log) {
    long subject = HistoryFindings.subject(log.scope());
    List<UnitLog> undated =
        log.units().stream().filter(unit -> unit.undated() && !unit.events().isEmpty()).toList();
    return undated.isEmpty()
            || undated.stream()
                .flatMap(unit -> unit.events().stream())
                .anyMatch(event -> event.renews(subject))
        ? null
        : "The age of the units is not known. With no date in service and no renewal on record, the age of %s counts from their first event. Dates in service would settle it."
            .formatted(Numbers.count(undated.size(), "unit"));
  }

  static Drawn<List<Observation>> rows(FleetLog log, Map<Long, String> sites, boolean grouped) {
    if (!grouped) {
      LifeRows life = LifeRows.of(log);
      return new Drawn<>(new AsObservations(life.rows(), sites), life.notes(), life.warnings());
    }
    GroupedRows counts = new GroupedRows();
    LifeRows.Verdict verdict = LifeRows.cut(log, timeline -> {}, counts);
    return new Drawn<>(
        counts.observations(verdict.keepsUnknownAges(), sites),
        verdict.notes(),
        Stream.concat(verdict.warnings().stream(), Stream.of(counts.warning())).toList());
  }

  static Observation observation(LifeRow row, Map<Long, String> sites) {
    return new Observation(
        row.serial(),
        row.entry(),
        row.time(),
        row.failed() ? Observation.Status.FAILED : Observation.Status.SUSPENDED,
        null,
        null,
        sites.get(row.siteId()));
  }

  /** A view, as a copy of a million rows would cost the collector more than the fit takes. */
  static final class AsObservations extends AbstractList<Observation> implements RandomAccess {
    private final List<LifeRow> rows;
    private final Map<Long, String> sites;

    AsObservations(List<LifeRow> rows, Map<Long, String> sites) {
      this.rows = rows;
      this.sites = sites;
    }

    @Override
    public Observation get(int index) {
      return observation(rows.get(index), sites);
    }

    @Override
    public int size() {
      return rows.size();
    }
  }
}
