package org.fleetlife.home.review;

import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.Site;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** What a fleet review should cover, by name: everything, unless it is narrowed. */
public record ReviewRequest(@Nullable String type, @Nullable String site) {
  @Nullable Long typeId() {
    return Texts.trimmed(type) == null ? null : EquipmentType.require("type", type).id;
  }

  @Nullable Long siteId() {
    Site place = Site.optional("site", site);
    return place == null ? null : place.id;
  }
}
