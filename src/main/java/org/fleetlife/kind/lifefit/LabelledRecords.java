package org.fleetlife.kind.lifefit;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.history.EventModes;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.LifeRow;
import org.fleetlife.fleet.history.LifeRows;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.kind.examination.LogCautions;
import org.fleetlife.study.RecordSource;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a type's log, each failure with its mode, for the kinds that look closer than a fit.
 */
@ApplicationScoped
public class LabelledRecords {
  private final UnitLogs logs;

  private final LogCautions cautions;

  LabelledRecords(UnitLogs logs, LogCautions cautions) {
    this.cautions = cautions;
    this.logs = logs;
  }

  /** Gives a row its group, or leaves it out. */
  public interface Labeller {
    /** The first life is the one before the unit's first renewal on record. */
    @Nullable Observation label(Observation row, boolean firstLife);
  }

  /** With the same notes, warnings and question about the start of the log as a life fit has. */
  public RecordSource.Drawn<LifeFitInput> draw(RecordScope scope, Labeller labeller) {
    logs.requireRoomForRows(scope);
    Map<Long, String> sites = logs.siteNames();
    EventModes modes = logs.modes(scope);
    FleetLog log = logs.watched(scope);
    return cautions.addTo(
        () ->
            LifeFitRecords.draw(
                new LifeFitInput(null, null, null, null),
                log,
                way -> rows(way, sites, modes, labeller)),
        log);
  }

  static RecordSource.Drawn<List<Observation>> rows(
      FleetLog log, Map<Long, String> sites, EventModes modes, Labeller labeller) {
    List<Observation> all = new ArrayList<>();
    List<Observation> ofKnownAge = new ArrayList<>();
    LifeRows.Sink sink =
        new LifeRows.Sink() {
          @Override
          public void add(LifeRow row, boolean ageUnknown) {
            add(row, ageUnknown, ageUnknown, 0);
          }

          @Override
          public void add(LifeRow row, boolean ageUnknown, boolean firstLife, long eventId) {
            Observation labelled =
                labeller.label(
                    LifeFitRecords.observation(row, sites)
                        .byMode(row.failed() ? modes.of(eventId) : null),
                    firstLife);
            if (labelled != null) {
              all.add(labelled);
              if (!ageUnknown) {
                ofKnownAge.add(labelled);
              }
            }
          }
        };
    LifeRows.Verdict verdict = LifeRows.cut(log, timeline -> {}, sink);
    return new RecordSource.Drawn<>(
        verdict.keepsUnknownAges() ? all : ofKnownAge, verdict.notes(), verdict.warnings());
  }
}
