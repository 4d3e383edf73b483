package org.fleetlife.kind.repaireffect;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.fleetlife.kind.trend.TrendInput;
import org.jspecify.annotations.Nullable;

/**
 * The input of a repair effect.
 *
 * @param runs each from new or from a planned renewal, with its failures at the usage since then
 * @param confidence of the bounds; 0.9 unless given
 * @param startDoubt set from the records, where the result depends on a start of the log that
 *     nobody has stated
 */
public record RepairEffectInput(
    @Nullable List<TrendInput.Run> runs,
    @Nullable Double confidence,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String startDoubt) {
  RepairEffectInput withRuns(@Nullable List<TrendInput.Run> rows) {
    return new RepairEffectInput(rows, confidence, startDoubt);
  }
}
