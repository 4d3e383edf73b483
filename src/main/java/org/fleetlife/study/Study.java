package org.fleetlife.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * A saved study.
 *
 * @param contentHash the hash of its content when it was saved
 */
public record Study(
    long id,
    StudyStatus status,
    boolean stale,
    boolean demo,
    StudyContent content,
    String contentHash) {
  public static String path(long id) {
    return "/studies/" + id;
  }

  public String path() {
    return path(id);
  }

  /** Whether changed records, a manager or a later study speak against its answer. */
  @API(status = INTERNAL)
  public boolean questioned() {
    return stale || status == StudyStatus.RETURNED || status == StudyStatus.SUPERSEDED;
  }
}
