package org.fleetlife.home.spend;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.util.List;
import org.apiguardian.api.API;
import org.fleetlife.web.Coded;
import org.jspecify.annotations.Nullable;

/**
 * Where the money of a type goes.
 *
 * @param total of all its events, in the measure. An event counts under each of its words, so those
 *     do not add up to it
 * @param items the dearest first
 */
@API(status = INTERNAL)
public record Spend(Measure measure, double total, List<Item> items) {
  /** What it is split by. */
  public enum By implements Coded {
    COMPONENT,
    UNIT,
    WORD
  }

  /**
   * One component, unit or word.
   *
   * @param name null for the events that name no component
   */
  public record Item(
      @Nullable String name, long events, long failures, double downtimeHours, BigDecimal cost) {
    Item(@Nullable String name, Totals totals) {
      this(name, totals.events(), totals.failures(), totals.downtimeHours(), totals.cost());
    }

    public Totals totals() {
      return new Totals(events, failures, downtimeHours, cost);
    }
  }
}
