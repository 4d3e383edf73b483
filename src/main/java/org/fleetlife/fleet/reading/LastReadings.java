package org.fleetlife.fleet.reading;

import static org.apiguardian.api.API.Status.INTERNAL;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.fleet.Unit;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.fleet.history.Doubt;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.history.MeterFall;
import org.fleetlife.fleet.history.SoundLog;
import org.fleetlife.fleet.history.UnitLog;
import org.fleetlife.fleet.history.UnitLogs;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/** Where each unit's present meter stood when it was last read. */
@ApplicationScoped
public class LastReadings {
  private final UnitLogs logs;

  LastReadings(UnitLogs logs) {
    this.logs = logs;
  }

  /**
   * A unit's last reading as it was entered.
   *
   * @param sound the last one that can be right; null if there is none
   * @param warning why the one entered looks wrong; may be empty
   */
  record Reading(LoggedEvent entered, @Nullable LoggedEvent sound, String warning) {}

  /** By the unit's id. A unit that was never read is not there. */
  Map<Long, Reading> of(List<Unit> units) {
    Map<Long, Reading> found = new HashMap<>();
    if (!units.isEmpty()) {
      for (UnitLog log : logs.ofUnits(units.stream().map(unit -> unit.id).toList())) {
        log.lastReading().ifPresent(entered -> found.put(log.id(), judged(entered, log)));
      }
    }
    return found;
  }

  /** The unit's type and its last sound reading, with a word on one that looks wrong. */
  public String describe(Unit unit) {
    return describe(unit, of(List.of(unit)).get(unit.id));
  }

  /** The same for each of some units, in their order. */
  @API(status = INTERNAL)
  public List<String> describeAll(List<Unit> units) {
    Map<Long, Reading> last = of(units);
    return units.stream().map(unit -> describe(unit, last.get(unit.id))).toList();
  }

  private static String describe(Unit unit, @Nullable Reading last) {
    if (last == null) {
      return unit.type.name;
    }
    LoggedEvent sound = last.sound();
    String text = unit.type.name + (sound == null ? "" : ", last read " + dated(sound, unit));
    if (last.warning().isEmpty()) {
      return text;
    }
    return sound != null && sound.id() == last.entered().id()
        ? text + ", which is below an earlier reading"
        : text + "; the reading of " + dated(last.entered(), unit) + " looks wrong";
  }

  private static Reading judged(LoggedEvent entered, UnitLog log) {
    SoundLog read = SoundLog.of(log);
    LoggedEvent sound = read.log().lastReading().orElse(null);
    Stream<String> warnings =
        sound != null && sound.id() == entered.id()
            ? read.log().falls().stream()
                .filter(fall -> fall.eventId() == entered.id())
                .map(MeterFall::message)
            : Doubt.latest(read.passedOver()).stream().map(Doubt::message);
    return new Reading(entered, sound, warnings.findFirst().orElse(""));
  }

  private static String dated(LoggedEvent reading, Unit unit) {
    return words(reading.meter(), unit.type.usageUnit) + " on " + reading.date();
  }

  /** As it was entered, not rounded. */
  static String words(double meter, UsageUnit unit) {
    return Numbers.entered(meter) + " " + unit.symbol();
  }
}
