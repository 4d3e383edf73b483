package org.fleetlife.fleet;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The studies that a change to the records can touch. A null matches every study.
 *
 * @param unitId the one unit whose records changed; null where it may be any
 */
public record Reach(
    @Nullable RecordTopic topic,
    @Nullable Long typeId,
    @Nullable Long siteId,
    @Nullable LocalDate date,
    @Nullable Long unitId) {
  /** In place of a site's id: only studies of all sites are touched. */
  public static final long NO_SITE = 0;

  /** A change that is not confined to one unit. */
  public Reach(
      @Nullable RecordTopic topic,
      @Nullable Long typeId,
      @Nullable Long siteId,
      @Nullable LocalDate date) {
    this(topic, typeId, siteId, date, null);
  }
}
