package org.fleetlife.fleet;

import org.jspecify.annotations.Nullable;

/** What an input adds when it changes a record that exists. */
public interface Revision {
  /** Why; required. */
  @Nullable String reason();

  /** The version that was read. If given, the change is refused where the record has moved on. */
  @Nullable Integer version();

  /** The input that voids a record. */
  record Voiding(@Nullable String reason, @Nullable Integer version) implements Revision {}
}
