package org.fleetlife.home.due;

import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.Site;
import org.fleetlife.model.Require;
import org.fleetlife.web.Params;
import org.jspecify.annotations.Nullable;

/**
 * Which part of the due list is wanted. A null allows any.
 *
 * @param withinDays coming work counts if its window opens within so many days
 */
record DueFilter(
    @Nullable Long typeId,
    @Nullable Long siteId,
    @Nullable DueState state,
    @Nullable Integer withinDays) {
  static final int USUAL_DAYS = 90;
  static final String ANY_TIME = "all";

  /** From {@code type} and {@code site}, by name, {@code state} and {@code within}. */
  static DueFilter of(Params query) {
    Site site = Site.optional("site", query.text("site"));
    return new DueFilter(
        query.has("type") ? EquipmentType.require("type", query.text("type")).id : null,
        site == null ? null : site.id,
        query.coded("state", DueState.class),
        withinDays(query.text("within").strip()));
  }

  private static @Nullable Integer withinDays(String text) {
    if (text.equals(ANY_TIME)) {
      return null;
    }
    Require.that(
        text.matches("\\d{0,5}"), "within", "Must be a number of days up to 99999, or all.");
    return text.isEmpty() ? USUAL_DAYS : Integer.parseInt(text);
  }
}
