package org.fleetlife.kind.renewal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.fleetlife.model.maintenance.KnownLife;
import org.fleetlife.model.maintenance.RenewalPolicy;
import org.fleetlife.model.maintenance.WorstLife;
import org.fleetlife.report.Diagram;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Picture;
import org.fleetlife.report.Tone;
import org.jspecify.annotations.Nullable;

/**
 * The five states of Mogilevich, Kredentser and Vishnevsky, with the share of time that the
 * recommended plan spends in each.
 */
final class StateDiagram {
  private StateDiagram() {}

  /**
   * One cycle from new: the chance that it ends in failure, and its mean time at work, in the unit
   * of age.
   */
  private record Cycle(double failure, double uptime) {}

  /**
   * Empty where the jobs take no time, so that there is but one state, and where a cycle has no
   * finite length.
   */
  static Optional<Picture> of(RenewalStudy study) {
    Solution downtime = study.downtime();
    Cycle cycle = downtime == null ? null : cycle(downtime.policy(), study.chosen().interval());
    if (downtime == null || cycle == null) {
      return Optional.empty();
    }
    Work work = study.work();
    double fails = cycle.failure();
    double[] hours = {
      cycle.uptime() / work.usagePerHour(),
      fails * work.repair().coveredHours(),
      (1 - fails) * work.maintenance().coveredHours(),
      (1 - fails) * work.maintenance().downtime(),
      fails * work.repair().downtime()
    };
    double all = Arrays.stream(hours).sum();
    if (!(all > 0 && Double.isFinite(all))) {
      return Optional.empty();
    }
    IntFunction<String> share = state -> Numbers.percent(hours[state] / all);
    return Optional.of(
        new Diagram(
            downtime.policy() instanceof WorstLife
                ? "States and their shares of time, in the worst case"
                : "States and their shares of time",
            "Work that ends within its time reserve stops nothing. Only the two lower states are"
                + " downtime, and each job leaves the part as new.",
            List.of(
                new Diagram.Box("e0", "e0 Working", share.apply(0), 1, 0, Tone.GOOD),
                new Diagram.Box(
                    "e1", "e1 Repair, within the reserve", share.apply(1), 0, 0, Tone.CAUTION),
                new Diagram.Box(
                    "e2", "e2 Maintenance, within the reserve", share.apply(2), 2, 0, Tone.CAUTION),
                new Diagram.Box(
                    "e3", "e3 Maintenance, reserve used up", share.apply(3), 2, 1, Tone.BAD),
                new Diagram.Box(
                    "e4", "e4 Repair, reserve used up", share.apply(4), 0, 1, Tone.BAD)),
            List.of(
                new Diagram.Arrow("e0", "e1", "fails"),
                new Diagram.Arrow("e1", "e0", "done"),
                new Diagram.Arrow("e0", "e2", "falls due"),
                new Diagram.Arrow("e2", "e0", "done"),
                new Diagram.Arrow("e1", "e4", "runs over"),
                new Diagram.Arrow("e2", "e3", "runs over"),
                new Diagram.Arrow("e4", "e0", "done"),
                new Diagram.Arrow("e3", "e0", "done"))));
  }

  /**
   * The worst life fails just before T with the chance σ²/(σ² + (s − T)²), and otherwise outlasts
   * it.
   */
  private static @Nullable Cycle cycle(RenewalPolicy policy, double interval) {
    if (policy instanceof KnownLife known) {
      return Double.isInfinite(interval)
          ? new Cycle(1, known.life().mean())
          : new Cycle(known.life().failure(interval), known.life().limitedMean(interval));
    }
    if (policy instanceof WorstLife worst) {
      double variance = worst.deviation() * worst.deviation();
      return Double.isInfinite(interval)
          ? new Cycle(1, worst.mean())
          : new Cycle(variance / (variance + Math.pow(worst.mean() - interval, 2)), interval);
    }
    return null;
  }
}
