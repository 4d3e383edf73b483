package org.fleetlife.exchange.load;

import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.List;
import org.apiguardian.api.API;
import org.fleetlife.fleet.Reach;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.history.LoggedEvent;
import org.fleetlife.fleet.history.Pace;
import org.fleetlife.fleet.history.UnitLog;
import org.jspecify.annotations.Nullable;

/** A current unit, as an import sees it. */
public record KnownUnit(
    long id,
    String serial,
    KnownType type,
    @Nullable Long siteId,
    @Nullable LocalDate inService,
    @Nullable Double meterAtStart,
    @Nullable LocalDate recordsFrom,
    Origin origin) {
  /** Where a unit came from. */
  record Origin(@Nullable String batch, @Nullable String supplier) {
    static final Origin UNKNOWN = new Origin(null, null);
  }

  public KnownUnit recordedFrom(LocalDate date) {
    return new KnownUnit(id, serial, type, siteId, inService, meterAtStart, date, origin);
  }

  @API(status = INTERNAL)
  public KnownUnit inServiceFrom(LocalDate date) {
    return new KnownUnit(id, serial, type, siteId, date, meterAtStart, recordsFrom, origin);
  }

  public UnitLog log(List<LoggedEvent> events, Pace pace) {
    return new UnitLog(
        id,
        serial,
        type.usageUnit().metered(),
        siteId,
        inService,
        requireNonNullElse(meterAtStart, 0.0),
        events,
        meterAtStart != null,
        recordsFrom,
        pace);
  }

  /** The studies that a record of this unit can touch. */
  public Reach reach(@Nullable RecordTopic topic, @Nullable LocalDate date) {
    return new Reach(topic, type.id(), requireNonNullElse(siteId, Reach.NO_SITE), date);
  }
}
