package org.fleetlife.exchange.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Takes rows out of a file before they are read. */
@API(status = INTERNAL)
public interface Sieve {
  /** {@code filtered}: the mapping leaves the row out anyway. */
  boolean takesOut(LooseRow row, boolean filtered);
}
