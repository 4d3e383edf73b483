package org.fleetlife.fleet.history;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a timeline that was run at one site.
 *
 * @param siteId null for none
 * @param lastDay the epoch day on which it left; {@link #STILL_THERE} for the last stay
 * @param to its usage then; infinite for the last stay
 */
record Stay(@Nullable Long siteId, int lastDay, double to) {
  static final int STILL_THERE = Integer.MAX_VALUE;

  /** In order. There is at least one. */
  static List<Stay> of(Timeline timeline) {
    UnitLog unit = timeline.unit();
    List<Stay> stays = new ArrayList<>(unit.departures().size() + 1);
    double usage = 0;
    for (Departure left : unit.departures()) {
      usage = Math.max(usage, Timeline.difference(timeline.usageOn(left.day()), 0));
      stays.add(new Stay(left.siteId(), left.day(), usage));
    }
    stays.add(new Stay(unit.siteId(), STILL_THERE, Double.POSITIVE_INFINITY));
    return stays;
  }

  /** A timeline for each stay at a site, with the earlier events that set its ages. */
  static List<Timeline> at(long siteId, Timeline whole) {
    List<Timeline> found = new ArrayList<>();
    Stay before = null;
    for (Stay stay : of(whole)) {
      if (Objects.equals(stay.siteId, siteId)) {
        Timeline part = stay.cut(whole, before);
        if (part.end() > part.start()) {
          found.add(part);
        }
      }
      before = stay;
    }
    return found;
  }

  private Timeline cut(Timeline whole, @Nullable Stay before) {
    boolean arrived = before != null && before.to > whole.start();
    LocalDate last = whole.endDate();
    return new Timeline(
        whole.unit(),
        arrived ? requireNonNull(before).to : whole.start(),
        Math.min(whole.end(), to),
        last == null || last.toEpochDay() <= lastDay ? last : LocalDate.ofEpochDay(lastDay),
        whole.moments().stream().filter(moment -> moment.usage() <= to).toList(),
        whole.unplaced(),
        whole.falls(),
        whole.usagePerDay(),
        whole.meterOffset(),
        arrived ? LocalDate.ofEpochDay(requireNonNull(before).lastDay + 1L) : whole.from(),
        !whole.startsLate());
  }
}
