package org.fleetlife.kind.renewal;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The best interval by one criterion.
 *
 * @param interval null where maintenance does not pay
 * @param value the criterion at the interval, or when running to failure if that is best
 * @param saving against running to failure, as a share
 * @param window the intervals within the tolerance; its upper end is null where it has none
 * @param utilisation for the downtime criterion, 1 − value
 */
public record Choice(
    boolean worthwhile,
    @Nullable Double interval,
    double value,
    double runToFailure,
    double saving,
    @Nullable List<@Nullable Double> window,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double utilisation) {}
