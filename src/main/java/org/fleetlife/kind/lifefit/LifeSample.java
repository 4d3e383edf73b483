package org.fleetlife.kind.lifefit;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The input of any kind that fits a law to observations. */
public interface LifeSample {
  @Nullable List<Observation> observations();

  /**
   * Set from the records, where the result depends on a start of the log that nobody has stated.
   */
  @Nullable String startDoubt();
}
