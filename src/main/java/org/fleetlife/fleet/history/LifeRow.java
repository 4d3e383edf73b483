package org.fleetlife.fleet.history;

import org.jspecify.annotations.Nullable;

/**
 * A unit or a component watched from age {@code entry} to age {@code time}, then failed or not.
 *
 * @param renewed for a failure, whether it left the part as new; else whether planned work did
 * @param earlierUsage the usage from the last planned renewal, or from new, to this row's age 0
 */
public record LifeRow(
    String serial,
    double entry,
    double time,
    boolean failed,
    @Nullable Long siteId,
    boolean renewed,
    double earlierUsage) {

  /** A row that says nothing of its site or of renewals. */
  public LifeRow(String serial, double entry, double time, boolean failed) {
    this(serial, entry, time, failed, null, false, 0);
  }

  LifeRow asRenewed() {
    return new LifeRow(serial, entry, time, failed, siteId, true, earlierUsage);
  }
}
