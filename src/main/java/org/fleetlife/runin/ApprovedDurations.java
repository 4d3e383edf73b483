package org.fleetlife.runin;

import java.util.List;
import java.util.Map;

/** The run-in durations that approved studies have put in force. */
public interface ApprovedDurations {
  /** How long a run should last, and the study that says so. */
  record Target(double hours, long studyId) {}

  /** For each of these runs that has one, by the run's id. */
  Map<Long, Target> of(List<RunIn> runs);
}
