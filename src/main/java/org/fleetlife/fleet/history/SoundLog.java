package org.fleetlife.fleet.history;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/**
 * A unit's log without the readings that cannot be right. Their events stay, as if they had been
 * logged with no reading.
 *
 * @param passedOver those readings; of a run that agree with each other, only the first
 */
@API(status = INTERNAL)
public record SoundLog(UnitLog typed, UnitLog log, List<Doubt> passedOver) {
  public static SoundLog of(UnitLog unit) {
    if (!unit.metered()) {
      return new SoundLog(unit, unit, List.of());
    }
    Suspects suspects = new Suspects(unit, BoughtUsed.meterInService(unit));
    List<Doubt> doubts = doubts(suspects);
    if (doubts.isEmpty()) {
      return new SoundLog(unit, unit, List.of());
    }
    // One wrong reading can hide that a unit was bought used, and so bring all others into doubt.
    Doubt last = doubts.get(doubts.size() - 1);
    UnitLog withoutLast = without(unit, event -> event.id() == last.eventId());
    return doubts.size() > 1 && withoutLast.suspects().stream().allMatch(Suspect::downtime)
        ? new SoundLog(unit, withoutLast, List.of(last))
        : new SoundLog(unit, without(unit, suspects::isTooHigh), doubts);
  }

  static UnitLog without(UnitLog unit, Predicate<LoggedEvent> readings) {
    return unit.withEvents(
        unit.events().stream()
            .map(event -> readings.test(event) ? event.reading(Double.NaN) : event)
            .toList());
  }

  private static List<Doubt> doubts(Suspects suspects) {
    return suspects.all().stream()
        .filter(suspect -> !suspect.downtime())
        .map(
            suspect ->
                new Doubt(
                    suspect.eventId(),
                    suspect.date(),
                    suspect.message() + " It is passed over until it is corrected."))
        .toList();
  }
}
