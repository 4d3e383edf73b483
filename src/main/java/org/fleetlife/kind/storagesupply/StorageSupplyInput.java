package org.fleetlife.kind.storagesupply;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The input of a storage-supply study. Every time is in years.
 *
 * @param mean of the normal storage life; a parent fixes it, and the deviation
 * @param years how far to look ahead; 5 unless given
 * @param serviceLevel the chance that the stock covers the losses; 0.95 unless given
 */
public record StorageSupplyInput(
    @Nullable Double mean,
    @Nullable Double standardDeviation,
    @Nullable List<LotNow> lots,
    @Nullable Double years,
    @Nullable Double serviceLevel) {
  /**
   * A lot as it stands today.
   *
   * @param lastGood the age at which its units were last known to be sound; its age unless given
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record LotNow(
      @Nullable String batch,
      @Nullable Double age,
      @Nullable Double quantity,
      @Nullable Double lastGood) {}

  StorageSupplyInput withLots(@Nullable List<LotNow> rows) {
    return new StorageSupplyInput(mean, standardDeviation, rows, years, serviceLevel);
  }
}
