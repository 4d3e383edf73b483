package org.fleetlife.exchange.load;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Set;
import org.apiguardian.api.API;
import org.fleetlife.exchange.table.LooseRow;
import org.jspecify.annotations.Nullable;

/** Rows that go in together or not at all, such as the lines of an order. */
@API(status = INTERNAL)
public interface RowGroups {
  /** Notes a bad row, and the columns that are at fault in it. */
  void spoil(LooseRow row, Set<String> faulty);

  /** Why a row goes with a bad one, in a sentence; null if it does not. */
  @Nullable String reasonToLeaveOut(LooseRow row);
}
