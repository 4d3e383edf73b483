package org.fleetlife.study.lineage;

import java.time.Instant;
import java.util.List;
import org.fleetlife.study.StudyList;
import org.jspecify.annotations.Nullable;

/**
 * What a study rests on, and what rests on it.
 *
 * @param parents all that it draws on, the nearest first
 * @param children the newest 50 that draw on it
 * @param replaces the study of which it is a re-run, if any
 * @param reruns the newest 50 re-runs of it
 * @param records the page that lists the records that it read, if it read any
 * @param changes the latest of the changes that make it stale
 * @param changeCount how many such changes there are in all
 */
public record Lineage(
    List<StudyList.StudySummary> parents,
    List<StudyList.StudySummary> children,
    StudyList.@Nullable StudySummary replaces,
    List<StudyList.StudySummary> reruns,
    @Nullable String records,
    List<Change> changes,
    long changeCount) {

  /**
   * Something that happened after a study was saved.
   *
   * @param link the page that shows it
   */
  public record Change(Instant at, String summary, String link) {}
}
