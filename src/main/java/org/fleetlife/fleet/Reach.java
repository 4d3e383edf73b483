package org.fleetlife.fleet;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The studies that a change to the records can touch. A null matches every study. */
public record Reach(
    @Nullable RecordTopic topic,
    @Nullable Long typeId,
    @Nullable Long siteId,
    @Nullable LocalDate date) {
  /** In place of a site's id: only studies of all sites are touched. */
  public static final long NO_SITE = 0;
}
