package org.fleetlife.kind.trend;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.model.life.trend.Watch;
import org.fleetlife.report.Numbers;
import org.jspecify.annotations.Nullable;

/** Checks runs of failures, as a trend or a repair effect takes them. */
public final class Runs {
  static final String FIELD = "runs";

  private static final double MOST = 1e100;
  private static final int MOST_PROBLEMS = 100;

  private Runs() {}

  /** The runs as watches, or a refusal that names each faulty one. */
  public static List<Watch> watches(@Nullable List<TrendInput.Run> runs) {
    if (runs == null || runs.isEmpty()) {
      throw new Refusal(FIELD, "There are no runs. Give each unit's failures and the age reached.");
    }
    List<Watch> watches = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (int i = 0; i < runs.size() && problems.size() < MOST_PROBLEMS; i++) {
      try {
        watches.add(watch(Require.given("duration", runs.get(i)), i));
      } catch (Refusal refusal) {
        Problem problem = refusal.problems().get(0);
        problems.add(new Problem(FIELD + "[" + i + "]." + problem.field(), problem.message()));
      }
    }
    Refusal.throwIfAny(problems);
    return watches;
  }

  /** The serial or, for a run without one, its place in the list. */
  static String name(TrendInput.Run run, int index) {
    String serial = run.serial();
    return serial == null || serial.isBlank() ? "Unit " + (index + 1) : serial.strip();
  }

  public static List<Double> failures(TrendInput.Run run) {
    return requireNonNullElse(run.failures(), List.of());
  }

  static void check(String prefix, TrendInput.FailureDetail detail) {
    if (detail.downtime() != null) {
      Require.amount(prefix + "downtime", detail.downtime());
    }
    BigDecimal cost = detail.cost();
    Require.that(
        cost == null || (Math.abs(cost.doubleValue()) <= MOST && Math.abs(cost.scale()) <= 100),
        prefix + "cost",
        "Must be an amount of money.");
  }

  private static Watch watch(TrendInput.Run run, int index) {
    double end = Require.amount("duration", run.duration());
    Require.positive("duration", end);
    double entry = run.entry() == null ? 0 : Require.amount("entry", run.entry());
    Require.that(entry <= end, "entry", "Must not exceed the age at which the run ends.");
    List<Double> failures = failures(run);
    double[] ages = new double[failures.size()];
    for (int i = 0; i < ages.length; i++) {
      Double age = failures.get(i);
      if (age == null || !(age >= entry && age <= end)) {
        throw new Refusal(
            "failures[" + i + "]",
            "Must lie within the run, from %s to %s."
                .formatted(Numbers.entered(entry), Numbers.entered(end)));
      }
      ages[i] = Math.abs(age);
    }
    List<TrendInput.FailureDetail> details = run.details();
    if (details != null) {
      Require.that(details.size() == ages.length, "details", "Give one for each failure.");
      details.forEach(detail -> check("details.", Require.given("details", detail)));
    }
    return new Watch(name(run, index), entry, end, ages);
  }
}
