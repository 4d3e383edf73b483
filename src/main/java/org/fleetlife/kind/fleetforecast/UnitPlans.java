package org.fleetlife.kind.fleetforecast;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.fleetlife.fleet.history.Timeline;
import org.fleetlife.report.Numbers;

/** Turns the limits that each unit follows into its one plan, and notes what that leaves out. */
final class UnitPlans {
  private final Map<String, List<PlansInForce.Limit>> limits;
  private final Set<String> jobs = new TreeSet<>();
  private int planned;
  private int withSeveral;
  private int idle;

  UnitPlans(Map<String, List<PlansInForce.Limit>> limits) {
    this.limits = limits;
  }

  /** The unit is next renewed by whichever limit comes first, and then at the shortest interval. */
  FleetForecastInput.UnitOutlook outlook(
      String serial, double age, double usage, double usagePerDay) {
    List<PlansInForce.Limit> all = limits.getOrDefault(serial, List.of());
    List<PlansInForce.Limit> usable =
        all.stream().filter(limit -> !limit.inDays() || usagePerDay > 0).toList();
    idle += usable.size() < all.size() ? 1 : 0;
    if (usable.isEmpty()) {
      return new FleetForecastInput.UnitOutlook(serial, age, usage);
    }
    planned++;
    withSeveral += usable.stream().map(PlansInForce.Limit::job).distinct().count() > 1 ? 1 : 0;
    usable.forEach(limit -> jobs.add(limit.job()));
    ToDoubleFunction<PlansInForce.Limit> perUnit = limit -> limit.inDays() ? usagePerDay : 1;
    ToDoubleFunction<PlansInForce.Limit> interval =
        limit -> limit.interval() * perUnit.applyAsDouble(limit);
    PlansInForce.Limit shortest = Collections.min(usable, Comparator.comparingDouble(interval));
    double first =
        usable.stream()
            .mapToDouble(
                limit ->
                    limit.left() == null
                        ? interval.applyAsDouble(limit) - age
                        : limit.left() * perUnit.applyAsDouble(limit))
            .min()
            .orElseThrow();
    return new FleetForecastInput.UnitOutlook(
        serial,
        age,
        usage,
        interval.applyAsDouble(shortest),
        Timeline.difference(Math.max(0, first), 0),
        shortest.failureRestarts());
  }

  boolean any() {
    return planned > 0;
  }

  List<String> notes() {
    return any()
        ? List.of(
            "The plans in force renew %s. They are those of %s."
                .formatted(Numbers.count(planned, "unit"), String.join(", ", jobs)))
        : List.of();
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (withSeveral > 0) {
      warnings.add(
          "More than one plan renews %s. After the first renewal only the shortest interval is counted, so the planned renewals may be too few and the failures too many."
              .formatted(Numbers.count(withSeveral, "unit")));
    }
    if (idle > 0) {
      warnings.add(
          "Renewals that fall due by days are not counted for %s with no recent usage."
              .formatted(Numbers.count(idle, "unit")));
    }
    return warnings;
  }
}
