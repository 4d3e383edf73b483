package org.fleetlife.kind.runinduration;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.fleetlife.kind.runinduration.RunInDurationResult.Decider;
import org.fleetlife.kind.runinfit.FittedRunIn;
import org.fleetlife.kind.runinfit.RunInFitKind;
import org.fleetlife.kind.runinfit.RunInFitResult;
import org.fleetlife.model.Require;
import org.fleetlife.model.maintenance.Range;
import org.fleetlife.model.runin.RunInDecision;
import org.fleetlife.model.runin.SettlingRate;
import org.fleetlife.report.Numbers;
import org.fleetlife.study.Example;
import org.fleetlife.study.KindInfo;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.Parent;
import org.fleetlife.study.Plan;
import org.fleetlife.study.StudyContext;
import org.fleetlife.study.StudyKind;
import org.fleetlife.web.FieldGroup;
import org.jspecify.annotations.Nullable;

/** How long a repaired unit should run before it leaves. */
@Singleton
public class RunInDurationKind implements StudyKind<RunInDurationInput, RunInDurationResult> {
  static final String ID = "run-in-duration";

  private static final double MOST_FAILURES = 1e9;
  private static final List<String> VARIED =
      List.of(
          "initialRate",
          "steadyRate",
          "decay",
          "serviceTime",
          "runInCostPerHour",
          "runInRepairCost",
          "fieldRepairCost",
          "maxRate",
          "missionTime",
          "meanRepairTime");

  @Override
  public KindInfo info() {
    return new KindInfo(
        ID,
        "Run-in duration",
        "How long should run-in last?",
        "From a run-in fit and the costs: the duration that costs least and meets any limit on the"
            + " rate, and the spares it needs.",
        KindInfo.Topic.RUN_IN,
        2,
        2,
        false);
  }

  @Override
  public Class<RunInDurationInput> inputType() {
    return RunInDurationInput.class;
  }

  @Override
  public List<FieldGroup> form(StudyContext context) {
    return RunInDurationForm.GROUPS;
  }

  @Override
  public List<Example<RunInDurationInput>> examples() {
    return RunInDurationForm.EXAMPLES;
  }

  @Override
  public Set<String> parentKinds() {
    return Set.of(RunInFitKind.ID);
  }

  @Override
  public Map<String, Object> inherit(Parent parent) {
    RunInFitResult fit = new FittedRunIn(parent).result();
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("initialRate", fit.initialRate());
    values.put("steadyRate", fit.steadyRate());
    if (fit.decay() != null) {
      values.put("decay", fit.decay());
    }
    return values;
  }

  @Override
  public Outcome<RunInDurationResult> run(RunInDurationInput input, StudyContext context) {
    Question question = Question.of(input);
    RunInDecision decision = question.decision();
    Parent parent = context.parent();
    FitError error =
        parent == null ? null : FitError.of(question, new FittedRunIn(parent), context.seed());
    Range window = decision.feasible() ? decision.window(question.tolerance()) : null;
    RunInDurationResult result = result(question, window, error);
    double duration = decision.duration();
    Plan plan =
        window == null || duration == 0
            ? null
            : new Plan(
                Plan.Work.RUN_IN,
                duration,
                window.low(),
                Double.isFinite(window.high()) ? window.high() : duration);
    return Outcome.of(
            result,
            () ->
                new RunInDurationReport(question, result)
                    .build(error == null ? null : error.spread()))
        .deciding("Run-in duration (h)", plan == null ? null : duration, VARIED)
        .planning(plan);
  }

  private static RunInDurationResult result(
      Question question, @Nullable Range window, @Nullable FitError error) {
    RunInDecision decision = question.decision();
    SettlingRate rate = decision.rate();
    boolean feasible = decision.feasible();
    double duration = decision.duration();
    double expected = feasible ? question.units() * rate.cumulative(duration) : 0;
    int spares = spares(expected, question.serviceLevel());
    Kit kit = Kit.of(feasible ? question.parts() : Map.of(), expected, question.serviceLevel());
    return new RunInDurationResult(
        feasible,
        decision.required() > decision.cheapest() ? Decider.RATE_LIMIT : Decider.COST,
        decision.cheapest(),
        feasible ? decision.required() : null,
        feasible ? duration : null,
        window == null ? null : window.ends(),
        Numbers.finiteOrNull(decision.limit()),
        feasible ? decision.cost(duration) : null,
        decision.cost(0),
        feasible ? decision.cost(0) - decision.cost(duration) : null,
        feasible ? rate.cumulative(duration) : null,
        feasible ? rate.failures(duration, decision.costs().serviceTime()) : null,
        feasible ? spares : null,
        error == null ? null : error.spread().uncertainty(),
        error == null ? null : error.chanceLimitMet(),
        Stream.concat(
                warnings(decision).stream(),
                error == null ? Stream.empty() : error.warnings().stream())
            .toList(),
        kit.lines(),
        kit.lines().isEmpty() ? null : kit.chance());
  }

  private static int spares(double expected, double serviceLevel) {
    Require.that(
        expected <= MOST_FAILURES,
        "units",
        "These rates and units give over a billion failures during run-in. Check that the rates are"
            + " per hour.");
    return expected == 0
        ? 0
        : PoissonDistribution.of(expected).inverseCumulativeProbability(serviceLevel);
  }

  private static List<String> warnings(RunInDecision decision) {
    List<String> warnings = new ArrayList<>();
    if (!decision.feasible()) {
      warnings.add("No run-in is long enough: the limit is not above the steady rate.");
    } else if (decision.duration() > decision.costs().serviceTime()) {
      warnings.add(
          "The run-in is longer than the service that follows it. Check the service time and the"
              + " costs.");
    }
    if (decision.rate().steady() == 0 && decision.rate().falls()) {
      warnings.add(
          "A steady rate of 0 means that failures stop altogether, which is seldom so. Failures in"
              + " service, and the time to reach a limit, are likely understated.");
    }
    return warnings;
  }
}
