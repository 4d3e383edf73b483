package org.fleetlife.model.life.forecast;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Units of one present age, with the usage expected of each.
 *
 * @param units how many units this stands for
 */
public record Exposure(double age, double usage, int units) {
  public Exposure(double age, double usage) {
    this(age, usage, 1);
  }

  /** At most strata² stand-ins: the means of equal groups by age, and within those by usage. */
  static List<Exposure> representatives(List<Exposure> fleet, int strata) {
    if (fleet.size() <= strata * strata) {
      return fleet;
    }
    return split(fleet, Exposure::age, strata)
        .flatMap(band -> split(band, Exposure::usage, strata))
        .map(
            group ->
                new Exposure(
                    group.stream().mapToDouble(Exposure::age).average().orElseThrow(),
                    group.stream().mapToDouble(Exposure::usage).average().orElseThrow(),
                    group.size()))
        .toList();
  }

  private static Stream<List<Exposure>> split(
      List<Exposure> fleet, ToDoubleFunction<Exposure> key, int parts) {
    List<Exposure> sorted = fleet.stream().sorted(Comparator.comparingDouble(key)).toList();
    long size = sorted.size();
    return IntStream.range(0, parts)
        .mapToObj(i -> sorted.subList((int) (i * size / parts), (int) ((i + 1) * size / parts)));
  }
}
