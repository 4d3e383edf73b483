package org.fleetlife.fleet;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.fleetlife.fleet.history.MeterFall;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;

/** Checks what a change does to the order of a unit's readings. */
@ApplicationScoped
public class MeterGuard {
  private final UnitLogs logs;

  MeterGuard(UnitLogs logs) {
    this.logs = logs;
  }

  /** The state of some units' readings before a change. */
  public final class Watch {
    private final Long[] units;
    private final List<MeterFall> before;

    private Watch(Long[] units) {
      this.units = units;
      before = falls(units);
    }

    /**
     * After the change: refuses a new fall by more than half, and gives a warning for a lesser one.
     */
    public List<String> check(String field) {
      Event.flush();
      List<MeterFall> added =
          falls(units).stream()
              .filter(
                  fall ->
                      before.stream()
                          .noneMatch(
                              old ->
                                  old.eventId() == fall.eventId()
                                      && (old.severe() || !fall.severe())))
              .toList();
      Refusal.throwIfAny(
          added.stream()
              .filter(MeterFall::severe)
              .limit(1)
              .map(fall -> new Problem(field, fall.message()))
              .toList());
      return added.stream().limit(1).map(MeterFall::message).toList();
    }
  }

  public Watch watch(Long... unitIds) {
    return new Watch(unitIds);
  }

  private List<MeterFall> falls(Long[] units) {
    return logs.ofUnits(List.of(units)).stream().flatMap(log -> log.falls().stream()).toList();
  }
}
