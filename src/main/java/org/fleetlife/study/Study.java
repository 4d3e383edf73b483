package org.fleetlife.study;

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
}
