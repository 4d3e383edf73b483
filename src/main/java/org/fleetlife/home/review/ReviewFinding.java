package org.fleetlife.home.review;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Trouble that a review found. What is at stake in it is never added to the savings.
 *
 * @param kind bad-units, comebacks or rising
 * @param component null for the whole unit
 * @param serials the bad units, the worst first
 * @param ratio how many times the usual rate: of the worst unit, just after work, or in the last
 *     year
 * @param failuresPerYear the extra ones
 * @param costPerYear those at their mean cost; null where failures have none
 * @param nextStep what to do about it, in a sentence
 */
@API(status = INTERNAL)
public record ReviewFinding(
    String kind,
    String type,
    @Nullable String component,
    List<String> serials,
    double ratio,
    double failuresPerYear,
    @Nullable Double costPerYear,
    String text,
    String nextStep) {}
