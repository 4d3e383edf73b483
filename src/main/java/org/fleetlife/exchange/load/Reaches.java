package org.fleetlife.exchange.load;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fleetlife.fleet.Reach;

/** The studies that an import can touch, in few entries. */
final class Reaches {
  /** They are written while every other writer waits, so beyond this they are made wider. */
  private static final int MOST = 200;

  private final Map<Reach, LocalDate> earliest = new LinkedHashMap<>();

  void add(Reach reach) {
    earliest.merge(
        new Reach(reach.topic(), reach.typeId(), reach.siteId(), null),
        requireNonNullElse(reach.date(), LocalDate.MIN),
        (one, other) -> one.isBefore(other) ? one : other);
  }

  List<Reach> list() {
    List<Reach> all = new ArrayList<>();
    earliest.forEach(
        (reach, date) ->
            all.add(
                new Reach(
                    reach.topic(),
                    reach.typeId(),
                    reach.siteId(),
                    date.equals(LocalDate.MIN) ? null : date)));
    List<Reach> fewer = all.size() <= MOST ? all : atAnySite(all);
    return fewer.size() <= MOST ? fewer : List.of(new Reach(null, null, null, null));
  }

  static List<Reach> atAnySite(List<Reach> reaches) {
    return reaches.stream()
        .map(reach -> new Reach(reach.topic(), reach.typeId(), null, null))
        .distinct()
        .toList();
  }
}
