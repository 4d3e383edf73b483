package org.fleetlife.fleet.history;

import org.jspecify.annotations.Nullable;

/**
 * A unit or a component watched from age {@code entry} to age {@code time}, then failed or not.
 *
 * @param siteId where its usage was run; a move ends a row, and the next goes on from that age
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

  /** A part of it, run at one site. Only the part that reaches its end ends as it does. */
  LifeRow part(double from, double to, @Nullable Long site) {
    boolean last = to == time;
    return new LifeRow(serial, from, to, last && failed, site, last && renewed, earlierUsage);
  }

  LifeRow asRenewed() {
    return new LifeRow(serial, entry, time, failed, siteId, true, earlierUsage);
  }
}
