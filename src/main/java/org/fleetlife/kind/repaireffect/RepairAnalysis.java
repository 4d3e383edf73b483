package org.fleetlife.kind.repaireffect;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.lifefit.check.SelfCheck;
import org.fleetlife.kind.trend.Runs;
import org.fleetlife.kind.trend.TrendInput;
import org.fleetlife.model.Require;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.repair.RepairEffect;
import org.fleetlife.model.life.repair.RepairLog;
import org.fleetlife.model.life.trend.Watch;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/** The runs as a log of repairs, with the fit, its bounds and its check. */
final class RepairAnalysis {
  private static final int FEW_FAILURES = 30;

  final RepairEffect effect;
  final RepairEffect.Region region;
  final double confidence;
  final UsageUnit unit;
  final @Nullable SelfCheck check;
  private final List<Watch> watches;

  RepairAnalysis(RepairEffectInput input, UsageUnit unit) {
    this.unit = unit;
    confidence = Require.level("confidence", requireNonNullElse(input.confidence(), 0.9));
    watches = Runs.watches(input.runs());
    effect = new RepairEffect(log(requireNonNull(input.runs())));
    region = effect.region(confidence);
    LifeData data = effect.data();
    check =
        data.failures() < SelfCheck.FEWEST_FAILURES
            ? null
            : new SelfCheck(
                data, effect.life(), Collections.nCopies(data.size(), "").stream(), unit);
  }

  /** Why the model may not suit the data. */
  Optional<String> doubt() {
    return check == null ? Optional.empty() : check.byAge(3);
  }

  RepairEffectResult result() {
    Map<String, List<@Nullable Double>> bounds = new LinkedHashMap<>();
    bounds.put("ageKept", region.ageKept().asList());
    bounds.put("shape", region.shape().asList());
    bounds.put("scale", region.scale().asList());
    return new RepairEffectResult(
        effect.ageKept(),
        effect.life().shape(),
        effect.life().scale(),
        bounds,
        confidence,
        effect.logLikelihood(),
        effect.rulesOut(0, confidence),
        effect.rulesOut(1, confidence),
        effect.data().failures(),
        watches.stream().map(Watch::unit).distinct().count(),
        warnings());
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    long used = effect.data().failures();
    if (region.shape().low() <= 1 && region.shape().high() >= 1) {
      warnings.add(
          "The bounds on the shape include 1. Where failures do not depend on age, it makes no"
              + " difference how much of the age a repair takes away, and that cannot be"
              + " measured.");
    } else if (effect.life().shape() < 1) {
      warnings.add(
          "With a shape below 1, a younger unit fails more often. So a repair that takes age away"
              + " does harm here: it brings the early failures back.");
    }
    long leftOut = watches.stream().mapToLong(Watch::failures).sum() - used;
    if (leftOut > 0) {
      warnings.add(
          "Left out: %s at age 0, at the very reading of the repair before, or first in a watch that began late, where the last repair is not known."
              .formatted(Numbers.count(leftOut, "failure")));
    }
    if (used < FEW_FAILURES) {
      warnings.add(
          "The fit rests on only %s, so read the bounds before the estimate."
              .formatted(Numbers.count(used, "failure")));
    }
    if (2 * watches.stream().filter(Watch::endsInFailure).count() > watches.size()) {
      warnings.add(
          "Most runs stop at a failure. If those units ran on, give the usage that each has reached"
              + " since; without it, lives come out too short.");
    }
    return warnings;
  }

  private static RepairLog log(List<TrendInput.Run> runs) {
    RepairLog log =
        new RepairLog(runs.stream().mapToInt(run -> Runs.failures(run).size() + 1).sum());
    for (TrendInput.Run run : runs) {
      double from = requireNonNullElse(run.entry(), 0.0);
      boolean sameRun = false;
      for (double age : Runs.failures(run).stream().sorted().toList()) {
        log.add(sameRun, from, age, true, false, 0.0);
        from = age;
        sameRun = true;
      }
      log.add(sameRun, from, requireNonNull(run.duration()), false, false, 0.0);
    }
    return log;
  }
}
