package org.fleetlife.exchange.load.event;

import org.fleetlife.exchange.load.KnownUnit;
import org.fleetlife.fleet.schedule.JobRule;
import org.jspecify.annotations.Nullable;

/** A row with the unit and the component that it is stored under. */
record PlacedRow(EventRow row, KnownUnit unit, @Nullable Long componentId) {
  /** The values of {@link EventRow#STORED}. */
  @Nullable Object[] stored() {
    return row.stored(unit.id(), componentId);
  }

  JobRule.Work workBy(JobRule rule) {
    return rule.complete(row.kind(), componentId, row.values().restoration());
  }

  PlacedRow with(JobRule.Work work) {
    return new PlacedRow(row.with(work.restoration()), unit, work.componentId());
  }
}
