package org.fleetlife.kind.storagelife;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.fleetlife.kind.degradation.DegradationResult;
import org.fleetlife.kind.degradation.DegradationResult.UnitLife;
import org.fleetlife.kind.lifefit.Observation;

/** The lives of a degradation study, as rows of life data. */
final class DegradationLives {
  private DegradationLives() {}

  /**
   * A unit fails when the first of its parameters reaches a limit. One with no life is suspended at
   * its last inspection: leaving out the best units would shorten the fit.
   */
  static List<Observation> of(DegradationResult result) {
    Map<String, List<UnitLife>> byUnit =
        result.units().stream()
            .filter(path -> path.rate() != null)
            .collect(
                Collectors.groupingBy(UnitLife::unit, LinkedHashMap::new, Collectors.toList()));
    return byUnit.entrySet().stream().map(unit -> row(unit.getValue()).of(unit.getKey())).toList();
  }

  private static Observation row(List<UnitLife> paths) {
    OptionalDouble life =
        paths.stream().map(UnitLife::life).filter(Objects::nonNull).mapToDouble(x -> x).min();
    return life.isPresent()
        ? Observation.failed(life.getAsDouble())
        : Observation.suspended(
            paths.stream().mapToDouble(UnitLife::lastInspection).max().orElseThrow());
  }
}
