package org.fleetlife.home.due.load;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.schedule.FixedJob;
import org.fleetlife.fleet.schedule.FixedSchedule;
import org.fleetlife.home.due.DueItem;
import org.fleetlife.home.due.job.Schedule;
import org.fleetlife.kind.decision.JobTally;
import org.fleetlife.kind.decision.RecordedJobs;
import org.fleetlife.study.Plan;
import org.fleetlife.study.RecordSource;
import org.fleetlife.study.Studies;
import org.fleetlife.study.Study;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/**
 * The downtime and the cost of one job: as its study or its schedule states them, or else the mean
 * of those logged.
 */
@ApplicationScoped
class JobFigures {
  /** By the work, the fields of a study's input that may give its cost. */
  private static final Map<Plan.Work, List<String>> COSTS =
      Map.of(
          Plan.Work.OVERHAUL,
          List.of("overhaulCost", "plannedCost"),
          Plan.Work.MAINTENANCE,
          List.of("maintenanceCost", "plannedCost"),
          Plan.Work.INSPECTION,
          List.of("inspectionCost"),
          Plan.Work.PRESERVATION,
          List.of("preservationCost"));

  private static final Map<Plan.Work, List<String>> HOURS =
      Map.of(
          Plan.Work.OVERHAUL,
          List.of("plannedDowntime"),
          Plan.Work.MAINTENANCE,
          List.of("plannedDowntime", "maintenanceTime.mean", "maintenanceTime.value"),
          Plan.Work.CHECK,
          List.of("checkDuration"),
          Plan.Work.PRESERVATION,
          List.of("preservationHours"));

  private final Studies studies;
  private final RecordedJobs jobs;

  JobFigures(Studies studies, RecordedJobs jobs) {
    this.studies = studies;
    this.jobs = jobs;
  }

  Load.Line line(Schedule schedule, Plan.Work work, List<Long> jobsByMonth) {
    FixedJob fixed = schedule.fixed();
    JsonNode input =
        fixed == null
            ? Json.parse(studies.get(schedule.studyId()).content().input())
            : Json.object();
    Double hours = fixed == null ? stated(input, HOURS, work) : fixed.downtimeHours();
    Double cost = fixed == null ? statedCost(input, work, hours) : fixed.cost();
    List<String> sources = new ArrayList<>();
    if (hours != null || cost != null) {
      sources.add(
          (hours == null ? "Cost" : cost == null ? "Downtime" : "Downtime and cost")
              + (fixed == null ? " from the study." : " from the schedule."));
    }
    for (JobTally tally :
        hours != null && cost != null ? List.<JobTally>of() : logged(schedule, work)) {
      RecordSource.Suggestion meanHours =
          hours == null ? tally.hours("").findFirst().orElse(null) : null;
      RecordSource.Suggestion meanCost =
          cost == null ? tally.cost("").findFirst().orElse(null) : null;
      hours = meanHours == null ? hours : (Double) meanHours.value();
      cost = meanCost == null ? cost : (Double) meanCost.value();
      Stream.of(meanHours, meanCost)
          .filter(Objects::nonNull)
          .forEach(
              mean -> {
                sources.add(mean.source() + ".");
                sources.addAll(mean.warnings());
              });
    }
    return new Load.Line(
        schedule.type().name(),
        work,
        DueItem.title(work, fixed == null ? null : fixed.name(), schedule.componentName()),
        fixed == null ? Study.path(schedule.studyId()) : FixedSchedule.path(fixed.id()),
        jobsByMonth,
        hours,
        cost,
        sources.isEmpty() ? "Neither is stated or logged." : String.join(" ", sources));
  }

  /**
   * The commonest sort first. An overhaul pays for the whole unit, so it is never taken for a
   * component's work.
   */
  private List<JobTally> logged(Schedule schedule, Plan.Work work) {
    RecordScope scope =
        new RecordScope(
            List.of(schedule.type()), schedule.usageUnit(), schedule.component(), null, null, null);
    return switch (work) {
      case OVERHAUL, MAINTENANCE ->
          schedule.component() != null
              ? List.of(jobs.renewals(scope))
              : Stream.of(jobs.overhauls(scope), jobs.renewals(scope))
                  .sorted(Comparator.comparingLong(tally -> -tally.count()))
                  .toList();
      case INSPECTION -> List.of(jobs.inspections(scope));
      case CHECK -> List.of(jobs.routineChecks(scope));
      case SCHEDULED -> List.of(jobs.named(scope, requireNonNull(schedule.fixed()).names()));
      case PRESERVATION, RUN_IN -> List.of();
    };
  }

  /** Maintenance may be priced by the hour too, and then has no cost without its duration. */
  private static @Nullable Double statedCost(
      JsonNode input, Plan.Work work, @Nullable Double hours) {
    Double cost = stated(input, COSTS, work);
    double perHour = input.path("maintenanceCostPerHour").asDouble();
    if (perHour == 0) {
      return cost;
    }
    return hours == null ? null : Double.valueOf(requireNonNullElse(cost, 0.0) + perHour * hours);
  }

  private static @Nullable Double stated(
      JsonNode input, Map<Plan.Work, List<String>> fields, Plan.Work work) {
    return fields.getOrDefault(work, List.of()).stream()
        .map(field -> Json.at(input, field))
        .filter(JsonNode::isNumber)
        .map(JsonNode::doubleValue)
        .findFirst()
        .orElse(null);
  }
}
