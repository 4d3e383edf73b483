package org.fleetlife.fleet;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.fleet.history.MeterFall;
import org.fleetlife.fleet.history.OutOfWatch;
import org.fleetlife.fleet.history.Suspect;
import org.fleetlife.fleet.history.UnitLog;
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
    private final List<Suspect> suspectBefore;
    private final Set<String> outsideBefore;

    private Watch(Long[] units) {
      this.units = units;
      List<UnitLog> present = logs.ofUnits(List.of(units));
      before = present.stream().flatMap(log -> log.falls().stream()).toList();
      suspectBefore = present.stream().flatMap(log -> log.suspects().stream()).toList();
      outsideBefore = outside(present).collect(Collectors.toSet());
    }

    /**
     * After the change: refuses a new fall by more than half, and gives a warning for a lesser one,
     * and for a reading or a downtime that cannot be right. So too for an event outside the watch.
     */
    public List<String> check(String field) {
      return check(serial -> field, 1, 2);
    }

    /**
     * As {@link #check}, for a change to many units: it names every fault, under the field for its
     * unit's serial.
     */
    public List<String> checkEach(UnaryOperator<String> fieldOf) {
      return check(fieldOf, Long.MAX_VALUE, Long.MAX_VALUE);
    }

    private List<String> check(UnaryOperator<String> fieldOf, long mostFalls, long mostSuspects) {

      Event.flush();
      List<UnitLog> changed = logs.ofUnits(List.of(units));
      List<MeterFall> added =
          changed.stream()
              .flatMap(log -> log.falls().stream())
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
              .limit(mostFalls)
              .map(fall -> new Problem(fieldOf.apply(fall.serial()), fall.message()))
              .toList());
      return Stream.of(
              added.stream().limit(mostFalls).map(MeterFall::message),
              changed.stream()
                  .flatMap(log -> log.suspects().stream())
                  .filter(suspect -> suspectBefore.stream().noneMatch(suspect::isLike))
                  .limit(mostSuspects)
                  .map(Suspect::message),
              outside(changed).filter(words -> !outsideBefore.contains(words)).limit(mostFalls))
          .flatMap(warnings -> warnings)
          .toList();
    }
  }

  public Watch watch(Long... unitIds) {
    return new Watch(unitIds);
  }

  private static Stream<String> outside(List<UnitLog> units) {
    return Stream.of(OutOfWatch.values())
        .flatMap(
            sort ->
                units.stream()
                    .flatMap(unit -> sort.in(unit).stream().map(event -> sort.of(unit, event))));
  }
}
