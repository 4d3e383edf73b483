package org.fleetlife.kind.renewal;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.decision.InputChecks;
import org.fleetlife.kind.decision.UsageRate;
import org.fleetlife.model.maintenance.Criterion;
import org.fleetlife.model.maintenance.Job;
import org.jspecify.annotations.Nullable;

/**
 * A checked {@link WorkInput}.
 *
 * @param timed whether a job has a duration, so that downtime can be weighed
 * @param goal the criterion that gives the recommendation
 */
public record Work(
    Job repair,
    Job maintenance,
    boolean timed,
    double usagePerHour,
    Goal goal,
    double tolerance,
    List<String> warnings) {
  private static final double USUAL_TOLERANCE = 0.05;

  /** Refuses with the faults found here and any that the checks already hold. */
  public static Work read(WorkInput input, UsageUnit unit, InputChecks checks) {
    JobInput repairInput =
        new JobInput(
            "repair",
            input.repairTime(),
            input.repairReserve(),
            input.repairCost(),
            input.repairCostPerHour());
    JobInput maintenanceInput =
        new JobInput(
            "maintenance",
            input.maintenanceTime(),
            input.maintenanceReserve(),
            input.maintenanceCost(),
            input.maintenanceCostPerHour());
    Job repair = repairInput.read(checks);
    Job maintenance = maintenanceInput.read(checks);
    boolean timed = input.repairTime() != null || input.maintenanceTime() != null;
    boolean costed = repair.cost() > 0 || maintenance.cost() > 0;
    Goal goal = requireNonNullElse(input.criterion(), timed && !costed ? Goal.DOWNTIME : Goal.COST);
    checks.that(
        goal != Goal.COST || costed,
        "repairCost",
        "There is nothing to weigh. Give the costs of a repair and of maintenance, or their"
            + " durations to choose by downtime.");
    checks.that(
        goal != Goal.DOWNTIME || timed,
        "criterion",
        "To choose by downtime, give the repair time and the maintenance time.");
    double usagePerHour = timed ? UsageRate.read(checks, input.usagePerHour(), unit) : 1;
    double tolerance = checks.tolerance(requireNonNullElse(input.tolerance(), USUAL_TOLERANCE));
    checks.refuseIfAny();
    List<String> warnings = new ArrayList<>(repairInput.warnings(timed));
    warnings.addAll(maintenanceInput.warnings(timed));
    return new Work(repair, maintenance, timed, usagePerHour, goal, tolerance, warnings);
  }

  public Criterion criterion(Goal of) {
    return of == Goal.COST
        ? Criterion.cost(repair, maintenance, usagePerHour)
        : Criterion.downtime(repair, maintenance, usagePerHour);
  }

  /** The criteria that the input gives something to weigh by, the deciding one first. */
  public List<Goal> goals() {
    boolean both = timed && (repair.cost() > 0 || maintenance.cost() > 0);
    return both ? List.of(goal, goal == Goal.COST ? Goal.DOWNTIME : Goal.COST) : List.of(goal);
  }

  private record JobInput(
      String name,
      @Nullable Law time,
      @Nullable Law reserve,
      @Nullable Double cost,
      @Nullable Double costPerHour) {

    Job read(InputChecks checks) {
      return Job.of(
          time == null ? null : time.read(checks, name + "Time"),
          reserve == null ? null : reserve.read(checks, name + "Reserve"),
          checks.orZero(name + "Cost", cost),
          checks.orZero(name + "CostPerHour", costPerHour));
    }

    List<String> warnings(boolean otherIsTimed) {
      if (time == null) {
        return otherIsTimed || reserve != null || (costPerHour != null && costPerHour > 0)
            ? List.of(
                "No %s time is given, so %s is taken as instant: it adds no downtime, and no cost per hour or reserve counts for it."
                    .formatted(name, name))
            : List.of();
      }
      List<String> warnings = new ArrayList<>(time.warnings(name + " time"));
      if (reserve != null) {
        warnings.addAll(reserve.warnings("reserve for " + name));
      }
      return warnings;
    }
  }
}
