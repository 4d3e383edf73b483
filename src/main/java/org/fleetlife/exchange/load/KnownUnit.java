package org.fleetlife.exchange.load;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.RecordTopic;
import org.jspecify.annotations.Nullable;

/** A current unit, as an import sees it. */
record KnownUnit(
    long id,
    String serial,
    KnownType type,
    @Nullable Long siteId,
    @Nullable LocalDate inService,
    @Nullable Double meterAtStart,
    @Nullable LocalDate recordsFrom) {
  KnownUnit starting(@Nullable Double meter, @Nullable LocalDate date) {
    return new KnownUnit(id, serial, type, siteId, inService, meter, date);
  }

  /** The studies that a record of this unit can touch. */
  Reach reach(@Nullable RecordTopic topic, @Nullable LocalDate date) {
    return new Reach(topic, type.id(), requireNonNullElse(siteId, Reach.NO_SITE), date);
  }
}
