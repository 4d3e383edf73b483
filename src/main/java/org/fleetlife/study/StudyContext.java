package org.fleetlife.study;

import org.fleetlife.fleet.UsageUnit;
import org.jspecify.annotations.Nullable;

/**
 * What a run knows besides its input.
 *
 * @param usageUnit the unit of every age in the input
 * @param parent the saved study that this one draws on
 * @param seed the source of every random draw; it is saved with the study
 */
public record StudyContext(UsageUnit usageUnit, @Nullable Parent parent, long seed) {
  /** Fixed, so that a preview, the saved study and a re-run on the same data agree. */
  public static final long DEFAULT_SEED = 1;

  public static StudyContext standalone(UsageUnit usageUnit) {
    return new StudyContext(usageUnit, null, DEFAULT_SEED);
  }
}
