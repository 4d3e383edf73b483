package org.fleetlife.home.review;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fleetlife.home.spend.Spend;
import org.fleetlife.home.spend.Spending;
import org.fleetlife.home.spend.Totals;
import org.fleetlife.kind.findings.Finding;
import org.jspecify.annotations.Nullable;

/**
 * What a review found of one type, beside its advice.
 *
 * @param span of all the review's types; its last day ends the year
 * @param byComponent that year, by the component's id, which is 0 where none is named
 * @param partial whether its work is logged for only a part of the two years
 * @param detail where most of that year's events name no component, its dearest words, or else
 *     units
 * @param upkeep a sentence, where that clearly rises with age
 * @param searched false until its log has been searched for findings, which may fail
 */
record TypeOutlook(
    Spending.Span span,
    Map<Long, Totals> byComponent,
    Totals yearBefore,
    boolean partial,
    @Nullable Detail detail,
    @Nullable String upkeep,
    boolean searched,
    List<Finding> findings) {
  record Detail(Spend.By by, Spend spend) {}

  Totals year() {
    return byComponent.values().stream().reduce(Totals.NONE, Totals::plus);
  }

  TypeOutlook with(@Nullable String risingUpkeep, Stream<Finding> more) {
    return new TypeOutlook(
        span,
        byComponent,
        yearBefore,
        partial,
        detail,
        risingUpkeep,
        true,
        Stream.concat(findings.stream(), more).toList());
  }

  Long[] badUnits() {
    return findings.stream().flatMap(finding -> finding.unitIds().stream()).toArray(Long[]::new);
  }
}
