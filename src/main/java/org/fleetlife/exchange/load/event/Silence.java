package org.fleetlife.exchange.load.event;

import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The values of an event of which a file says nothing, as it has no column for them.
 *
 * @param places a bit for each of {@link EventRow#STORED}
 */
record Silence(int places) {
  /** The unit, the date and the kind come before these, and are always given. */
  private static final int FIRST_OPTIONAL = 3;

  /** {@code codesRenew}: the mapping has a code that stands for a kind and a renewal. */
  static Silence of(Predicate<String> hasColumn, boolean codesRenew) {
    int places = 0;
    for (int place = FIRST_OPTIONAL; place < EventRow.STORED.size(); place++) {
      boolean spoken =
          switch (EventRow.STORED.get(place)) {
            case "component_id" -> hasColumn.test("component");
            case "restoration" -> codesRenew || hasColumn.test("restoration");
            case Downtime.HOURS -> hasColumn.test(Downtime.HOURS) || hasColumn.test("returned");
            default -> hasColumn.test(EventRow.STORED.get(place));
          };
      places |= spoken ? 0 : 1 << place;
    }
    return new Silence(places);
  }

  boolean covers(int place) {
    return (places & 1 << place) != 0;
  }

  /** A recorded event as such a file would give it. */
  @Nullable Object[] blank(@Nullable Object[] recorded) {
    @Nullable Object[] values = recorded.clone();
    Arrays.setAll(values, place -> covers(place) ? null : recorded[place]);
    return values;
  }

  /** A row's values, with the recorded event's where the file is silent. */
  @Nullable Object[] fill(@Nullable Object[] given, @Nullable Object[] recorded) {
    @Nullable Object[] values = given.clone();
    Arrays.setAll(
        values, place -> covers(place) && given[place] == null ? recorded[place] : given[place]);
    return values;
  }
}
