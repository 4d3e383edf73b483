package org.fleetlife.kind.storagelife;

import java.util.List;
import java.util.Map;
import org.fleetlife.model.storage.PublishedEstimate;
import org.fleetlife.study.StudyResult;
import org.jspecify.annotations.Nullable;

/**
 * The result of a storage-life study.
 *
 * @param survival the chance of being sound at the input's {@code at}
 * @param storageTime when that chance falls to the required level; 0 if it starts below
 * @param bounds {@code [low, high]} of the four figures above, by name; null is no limit
 */
public record StorageLifeResult(
    double mean,
    double standardDeviation,
    double survival,
    double storageTime,
    Map<String, List<@Nullable Double>> bounds,
    List<Term> survivalByTime,
    PublishedEstimate published,
    long failures,
    long suspensions,
    List<String> warnings)
    implements StudyResult {

  /**
   * The fitted chance of being sound at a time, with its bounds.
   *
   * @param observed the share seen in the data; null beyond the longest time observed
   */
  public record Term(
      double time, double survival, double low, double high, @Nullable Double observed) {}
}
