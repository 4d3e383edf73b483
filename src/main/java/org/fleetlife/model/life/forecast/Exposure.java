package org.fleetlife.model.life.forecast;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Units of one present age, with the usage expected of each.
 *
 * @param units how many units this stands for
 * @param plan null where nothing renews them by plan
 */
public record Exposure(double age, double usage, int units, @Nullable RenewalPlan plan) {
  private static final int MOST_INTERVALS = 12;

  public Exposure(double age, double usage) {
    this(age, usage, 1);
  }

  public Exposure(double age, double usage, int units) {
    this(age, usage, units, null);
  }

  /** The greatest age that it can reach in its usage. */
  public double oldest() {
    return plan == null || plan.first() >= usage
        ? age + usage
        : Math.max(
            plan.first() == 0 ? 0 : age + plan.first(),
            Math.min(plan.interval(), usage - plan.first()));
  }

  /**
   * Equal for units whose later lives are planned alike. Negative where failures do not restart the
   * count.
   */
  double rule() {
    return plan == null
        ? Double.POSITIVE_INFINITY
        : plan.failureRestarts() ? plan.interval() : -plan.interval();
  }

  /**
   * The same fleet with at most a dozen planned intervals, each the mean of an equal group. A limit
   * in days gives every unit an interval of its own, and each would need its own table.
   */
  static List<Exposure> withFewIntervals(List<Exposure> fleet) {
    List<Exposure> planned = fleet.stream().filter(unit -> unit.plan != null).toList();
    if (planned.stream().map(Exposure::rule).distinct().count() <= 2 * MOST_INTERVALS) {
      return fleet;
    }
    Map<Double, Double> shared = new HashMap<>();
    split(planned, unit -> Math.abs(unit.rule()), MOST_INTERVALS)
        .forEach(
            group -> {
              double mean = mean(group, unit -> Math.abs(unit.rule()));
              group.forEach(unit -> shared.put(Math.abs(unit.rule()), mean));
            });
    return fleet.stream()
        .map(
            unit ->
                unit.plan == null
                    ? unit
                    : new Exposure(
                        unit.age,
                        unit.usage,
                        unit.units,
                        new RenewalPlan(
                            unit.plan.first(),
                            requireNonNull(shared.get(unit.plan.interval())),
                            unit.plan.failureRestarts())))
        .toList();
  }

  /**
   * About strata² stand-ins: among units planned alike, the means of equal groups by age, and
   * within those by usage.
   */
  static List<Exposure> representatives(List<Exposure> fleet, int strata) {
    if (fleet.size() <= strata * strata) {
      return fleet;
    }
    Map<Double, List<Exposure>> alike =
        withFewIntervals(fleet).stream()
            .map(Exposure::renewedIfDue)
            .collect(Collectors.groupingBy(Exposure::rule, TreeMap::new, Collectors.toList()));
    int each = Math.max(3, (int) (strata / Math.sqrt(alike.size())));
    return alike.values().stream()
        .flatMap(
            units ->
                units.size() <= each * each
                    ? units.stream()
                    : split(units, Exposure::age, each)
                        .flatMap(band -> split(band, Exposure::usage, each))
                        .map(Exposure::standIn))
        .toList();
  }

  /**
   * A unit that is renewed at once fails as a new one does, and must not raise its group's mean
   * age.
   */
  private Exposure renewedIfDue() {
    return plan == null || plan.first() > 0
        ? this
        : new Exposure(
            0,
            usage,
            units,
            new RenewalPlan(plan.interval(), plan.interval(), plan.failureRestarts()));
  }

  private static Exposure standIn(List<Exposure> group) {
    RenewalPlan plan = group.get(0).plan;
    return new Exposure(
        mean(group, Exposure::age),
        mean(group, Exposure::usage),
        group.size(),
        plan == null
            ? null
            : new RenewalPlan(
                mean(group, unit -> requireNonNull(unit.plan).first()),
                plan.interval(),
                plan.failureRestarts()));
  }

  private static double mean(List<Exposure> group, ToDoubleFunction<Exposure> value) {
    return group.stream().mapToDouble(value).average().orElseThrow();
  }

  private static Stream<List<Exposure>> split(
      List<Exposure> fleet, ToDoubleFunction<Exposure> key, int parts) {
    List<Exposure> sorted = fleet.stream().sorted(Comparator.comparingDouble(key)).toList();
    long size = sorted.size();
    return IntStream.range(0, parts)
        .mapToObj(i -> sorted.subList((int) (i * size / parts), (int) ((i + 1) * size / parts)));
  }
}
