package org.fleetlife.kind.readiness;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.model.readiness.ReadinessLimits;
import org.fleetlife.study.Example;
import org.fleetlife.study.KindInfo;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.Plan;
import org.fleetlife.study.StudyContext;
import org.fleetlife.study.StudyKind;
import org.fleetlife.web.FieldGroup;

/** The readiness of equipment that stands by, and the repair time and check period it allows. */
@Singleton
public final class ReadinessKind implements StudyKind<ReadinessInput, ReadinessResult> {
  static final String ID = "readiness";

  @Override
  public KindInfo info() {
    return new KindInfo(
        ID,
        "Readiness",
        "Will standby equipment work when called?",
        "From failure rates, repair time and the check routine: the chance of answering a call, and"
            + " the longest repair time and check period that meet a target.",
        KindInfo.Topic.MAINTENANCE,
        5,
        2,
        false);
  }

  @Override
  public Class<ReadinessInput> inputType() {
    return ReadinessInput.class;
  }

  @Override
  public List<FieldGroup> form(StudyContext context) {
    return ReadinessForm.of(context.usageUnit());
  }

  @Override
  public List<Example<ReadinessInput>> examples() {
    return List.of(
        new Example<>(
            "Lanetsky, Burtsev and Ryabets (2001), their table",
            new ReadinessInput(
                40.0, null, 0.0, 0.44, null, 12.0, 0.1, 0.15, 0.001, 0.95, 0.99, 0.0, 0.25, 0.99,
                0.95)),
        new Example<>(
            "Synthetic standby generator, checked weekly",
            new ReadinessInput(
                600.0, null, 0.0002, 4.0, null, 168.0, 0.5, 1.0, 1.0, 0.985, 0.99, 0.25, 0.5, 0.995,
                0.95)));
  }

  @Override
  public Outcome<ReadinessResult> run(ReadinessInput input, StudyContext context) {
    ReadinessLimits limits = input.toModel(context.usageUnit());
    ReadinessResult result =
        ReadinessResult.of(limits, requireNonNull(input.mtbf()), warnings(input, limits, context));
    return Outcome.of(
            result, () -> new ReadinessReport(limits, result, context.usageUnit()).build())
        .planning(Plan.byDays(Plan.Work.CHECK, limits.checkPeriod() / 24, Plan.Restart.CHECK))
        .deciding(
            "Longest mean repair time (h)",
            result.maxRepairTime(),
            List.of(
                "mtbf",
                "standbyFailureRate",
                "checkPeriod",
                "useDuration",
                "callUpTime",
                "waitTime"));
  }

  @Override
  public int plansSinceVersion() {
    return 2;
  }

  private static List<String> warnings(
      ReadinessInput input, ReadinessLimits limits, StudyContext context) {
    List<String> warnings = new ArrayList<>();
    if (limits.standby().standbyFailureRate() == 0) {
      warnings.add(
          "No failures are assumed while switched off, so checks have nothing to find and this"
              + " study cannot say how often to check.");
    }
    if (!context.usageUnit().metered() && input.usagePerHour() == null) {
      warnings.add(
          context.usageUnit() == UsageUnit.DAYS
              ? "The time between failures is in calendar days, each taken as 24 running hours. For"
                  + " equipment that runs less, this overstates readiness: enter the running hours"
                  + " between failures divided by 24."
              : "The time between failures is in calendar time, all of it taken as running. For"
                  + " equipment that runs less, this overstates readiness: give it in running"
                  + " hours.");
    }
    return warnings;
  }
}
