package org.fleetlife.kind.lifefit;

import java.util.List;

/**
 * Whether a fit suits its data.
 *
 * @param suits true also where there are too few failures to check
 * @param reasons what was seen, where it does not
 */
public record FitCheck(boolean suits, List<String> reasons) {
  static FitCheck of(List<String> reasons) {
    return new FitCheck(reasons.isEmpty(), reasons);
  }
}
