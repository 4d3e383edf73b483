package org.fleetlife.home.due.job;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.fleetlife.fleet.history.Doubt;

/**
 * The doubtful records that a window rests on.
 *
 * @param mayHideWork whether the work could be nearer than it seems, so that no search by date
 *     leaves it out
 */
@API(status = INTERNAL)
public record Doubts(List<Doubt> records, boolean mayHideWork) {
  public static final Doubts NONE = new Doubts(List.of(), false);

  /** What is said later of a record takes the place of what was said, if it goes on from it. */
  Doubts and(Doubt doubt, boolean hides) {
    List<Doubt> all = new ArrayList<>(records);
    all.removeIf(
        known -> known.eventId() == doubt.eventId() && doubt.message().startsWith(known.message()));
    all.add(doubt);
    return new Doubts(List.copyOf(all), mayHideWork || hides);
  }
}
