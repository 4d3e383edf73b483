package org.fleetlife.kind.repaireffect;

import java.util.List;
import java.util.Map;
import org.fleetlife.study.StudyResult;
import org.jspecify.annotations.Nullable;

/**
 * The result of a repair effect.
 *
 * @param ageKept the share of the usage that a repair leaves as age: 0 is as new, and 1 is as old
 * @param bounds two-sided, of {@code ageKept}, {@code shape} and {@code scale}; null for a side
 *     with no limit
 * @param failures those in the fit
 */
public record RepairEffectResult(
    double ageKept,
    double shape,
    double scale,
    Map<String, List<@Nullable Double>> bounds,
    double confidence,
    double logLikelihood,
    boolean asNewRuledOut,
    boolean asOldRuledOut,
    long failures,
    long units,
    List<String> warnings)
    implements StudyResult {}
