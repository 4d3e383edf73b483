package org.fleetlife.study;

import java.util.List;

/** What every kind's result has. */
public interface StudyResult {
  /** Full sentences on what the reader should know before trusting the answer. */
  List<String> warnings();
}
