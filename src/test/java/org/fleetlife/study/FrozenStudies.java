package org.fleetlife.study;

import java.util.List;

/** Lets a test save content that today's methods would not give. */
public final class FrozenStudies {
  private FrozenStudies() {}

  public static Studies.Frozen of(StudyContent content, byte[] csv) {
    return new Studies.Frozen(
        content, new StoredRows(csv, false, content.dataHash()), List.of(), 0);
  }
}
