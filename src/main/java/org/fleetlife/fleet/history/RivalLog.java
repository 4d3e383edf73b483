package org.fleetlife.fleet.history;

import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.fleetlife.fleet.EventKind;

/**
 * Another way to read a unit's log, where its readings leave room for one.
 *
 * @param doubt the record that it reads otherwise
 * @param faint whether the log could well be right as it stands
 */
@API(status = INTERNAL)
public record RivalLog(UnitLog log, Doubt doubt, boolean faint) {
  /** Of each sort of doubt. The latest matter most, and each costs a pass over the log. */
  private static final int MOST = 3;

  /** A digit too many. */
  private static final double SLIP = 10;

  /** Those of a sound log, whose falls are given. */
  public static List<RivalLog> of(SoundLog sound, List<MeterFall> falls) {
    List<RivalLog> rivals = new ArrayList<>();
    latest(sound.passedOver()).forEach(doubt -> rivals.addAll(ofPassedOver(sound, doubt)));
    rivals.addAll(ofFalls(sound.log(), falls));
    rivals.addAll(ofLeaps(sound.log()));
    return rivals;
  }

  /** It may have a digit too many; or it may be right, if later readings go on from it. */
  private static List<RivalLog> ofPassedOver(SoundLog sound, Doubt doubt) {
    List<RivalLog> rivals = new ArrayList<>();
    List<LoggedEvent> typed = sound.typed().events();
    LoggedEvent event =
        typed.stream().filter(each -> each.id() == doubt.eventId()).findFirst().orElseThrow();
    UnitLog mended = slipped(sound.log(), event);
    if (mended.falls().size() <= sound.log().falls().size()
        && SoundLog.of(mended).passedOver().isEmpty()) {
      rivals.add(new RivalLog(mended, supposing(mended, doubt, event), false));
    }
    List<LoggedEvent> later =
        typed.stream().filter(each -> each.hasReading() && each.day() > event.day()).toList();
    if (!later.isEmpty()
        && later.stream().allMatch(each -> each.meter() >= event.meter())
        && sound.passedOver().stream().noneMatch(other -> other.date().isAfter(doubt.date()))) {
      rivals.add(
          new RivalLog(
              sound.typed(),
              new Doubt(
                  event.id(),
                  event.date(),
                  "Later readings go on from that of %s, so it may be right."
                      .formatted(event.date())),
              false));
    }
    return rivals;
  }

  /** Either the earlier reading is too high, or the later ones are too low. */
  private static List<RivalLog> ofFalls(UnitLog log, List<MeterFall> falls) {
    if (falls.isEmpty()) {
      return List.of();
    }
    Map<LocalDate, List<MeterFall>> byEarlier =
        falls.stream()
            .collect(
                Collectors.groupingBy(
                    fall -> requireNonNullElse(fall.earlierDate(), LocalDate.MIN),
                    TreeMap::new,
                    Collectors.toList()));
    List<RivalLog> rivals = new ArrayList<>();
    for (List<MeterFall> run : latest(List.copyOf(byEarlier.values()))) {
      MeterFall first = run.get(0);
      Set<Long> low = run.stream().map(MeterFall::eventId).collect(Collectors.toSet());
      Doubt doubt = new Doubt(first.eventId(), first.date(), first.message());
      rivals.add(
          new RivalLog(SoundLog.without(log, event -> low.contains(event.id())), doubt, false));
      log.events().stream()
          .filter(
              event -> event.date().equals(first.earlierDate()) && event.meter() == first.earlier())
          .findFirst()
          .map(
              high ->
                  new RivalLog(
                      SoundLog.without(log, event -> event.id() == high.id()),
                      new Doubt(high.id(), high.date(), first.message()),
                      false))
          .ifPresent(rivals::add);
    }
    return rivals;
  }

  /**
   * Early in a meter's life a digit too many breaks no rule. It shows in that a tenth of the
   * reading lies nearer, as a ratio, to the line between its neighbours.
   */
  private static List<RivalLog> ofLeaps(UnitLog log) {
    List<LoggedEvent> read = log.events().stream().filter(LoggedEvent::hasReading).toList();
    List<RivalLog> rivals = new ArrayList<>();
    for (int i = 0; i < read.size() && rivals.size() < MOST; i++) {
      LoggedEvent event = read.get(i);
      if (leaps(log, read, i)
          && BoughtUsed.meterInService(SoundLog.without(log, each -> each.id() == event.id()))
              <= event.meter() / SLIP) {
        String message =
            "The reading of %s on %s, %s, is far above the line through its neighbours."
                .formatted(log.serial(), event.date(), log.pace().words(event.meter()));
        Doubt doubt = new Doubt(event.id(), event.date(), message);
        rivals.add(new RivalLog(slipped(log, event), supposing(log, doubt, event), true));
      }
    }
    return rivals;
  }

  private static boolean leaps(UnitLog log, List<LoggedEvent> read, int index) {
    LoggedEvent event = read.get(index);
    int before = onAnotherDay(read, index, -1);
    int next = onAnotherDay(read, index, 1);
    if (next == read.size() || event.meter() > read.get(next).meter()) {
      return false;
    }
    LocalDate inService = log.inService();
    double meter = 0;
    double day = inService == null ? Double.NaN : (double) inService.toEpochDay();
    int other = before >= 0 || inService != null ? before : onAnotherDay(read, next, 1);
    if (other >= 0 && other < read.size()) {
      LoggedEvent known = read.get(other);
      meter =
          known.kind() == EventKind.METER_REPLACED && other < index
              ? known.newMeter()
              : known.meter();
      day = known.day();
    }
    double line =
        meter
            + (read.get(next).meter() - meter) * (event.day() - day) / (read.get(next).day() - day);
    double times = event.meter() / line;
    return times > Math.sqrt(SLIP)
        && times < SLIP * Math.sqrt(SLIP)
        && (before < 0 || event.meter() / SLIP >= meter);
  }

  /** The nearest place in that direction with another date; outside the list if there is none. */
  private static int onAnotherDay(List<LoggedEvent> read, int index, int step) {
    int at = index + step;
    while (at >= 0 && at < read.size() && read.get(at).day() == read.get(index).day()) {
      at += step;
    }
    return at;
  }

  private static Doubt supposing(UnitLog log, Doubt doubt, LoggedEvent event) {
    return new Doubt(
        doubt.eventId(),
        doubt.date(),
        "%s If it was meant as %s, this work comes sooner."
            .formatted(
                doubt.message(), log.pace().words(Timeline.difference(event.meter() / SLIP, 0))));
  }

  private static UnitLog slipped(UnitLog log, LoggedEvent typed) {
    return log.withEvents(
        log.events().stream()
            .map(event -> event.id() == typed.id() ? typed.reading(typed.meter() / SLIP) : event)
            .toList());
  }

  private static <T> List<T> latest(List<T> all) {
    return all.subList(Math.max(0, all.size() - MOST), all.size());
  }
}
