package org.fleetlife.kind.degradation;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fleetlife.model.storage.Ramp;
import org.jspecify.annotations.Nullable;

/**
 * One parameter of one unit, with its fitted ramp.
 *
 * @param assembly empty where the data name none
 * @param readings in order of time
 * @param ramp null where it was measured at only one time
 */
record DriftPath(
    String unit,
    String assembly,
    double nominal,
    double limit,
    List<Ramp.Reading> readings,
    @Nullable Ramp ramp) {

  /** The first to reach its limit comes first, and those with no life last. */
  static final Comparator<DriftPath> SHORTEST_FIRST =
      Comparator.comparingDouble(path -> requireNonNullElse(path.life(), Double.POSITIVE_INFINITY));

  static DriftPath fit(
      String unit, String assembly, double nominal, double limit, List<Ramp.Reading> readings) {
    List<Ramp.Reading> sorted =
        readings.stream().sorted(Comparator.comparingDouble(Ramp.Reading::time)).toList();
    return new DriftPath(unit, assembly, nominal, limit, sorted, Ramp.fit(nominal, sorted));
  }

  /** The paths of each assembly, shortest life first, as are the assemblies. */
  static Map<String, List<DriftPath>> byAssembly(List<DriftPath> paths) {
    return paths.stream()
        .sorted(SHORTEST_FIRST)
        .collect(
            Collectors.groupingBy(DriftPath::assembly, LinkedHashMap::new, Collectors.toList()));
  }

  @Nullable Double life() {
    return ramp == null ? null : ramp.life(limit);
  }

  Ramp.Reading last() {
    return readings.get(readings.size() - 1);
  }

  /** Whether the last measured value has reached the limit. */
  boolean pastLimit() {
    return limit > nominal ? last().value() >= limit : last().value() <= limit;
  }

  String name() {
    return assembly.isEmpty() ? unit : unit + " · " + assembly;
  }

  DegradationResult.UnitLife result() {
    return new DegradationResult.UnitLife(
        unit,
        assembly.isEmpty() ? null : assembly,
        ramp == null ? null : ramp.onset(),
        ramp == null ? null : ramp.rate(),
        life(),
        last().time());
  }
}
