package org.fleetlife.kind.storagesupply;

import java.util.List;
import org.fleetlife.study.StudyResult;
import org.jspecify.annotations.Nullable;

/**
 * The result of a storage-supply study.
 *
 * @param expectedLosses by the end of the period, with those that have failed unseen
 * @param failedUnseen expected among the units since their last inspection
 * @param lossesByYear expected in each year ahead
 * @param stock the least that covers all the losses at the service level; from a fit, allowing for
 *     its error
 * @param expectedLossesBounds from a fit, at 90%
 * @param stockIfFitExact from a fit, the stock that ignores its error
 */
public record StorageSupplyResult(
    long stored,
    double expectedLosses,
    double failedUnseen,
    List<Double> lossesByYear,
    long stock,
    @Nullable List<@Nullable Double> expectedLossesBounds,
    @Nullable Long stockIfFitExact,
    List<String> warnings)
    implements StudyResult {}
