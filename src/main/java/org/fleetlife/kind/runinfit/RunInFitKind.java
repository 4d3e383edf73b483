package org.fleetlife.kind.runinfit;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.fleetlife.kind.runinfit.RunInFitResult.RateBounds;
import org.fleetlife.model.Require;
import org.fleetlife.model.maintenance.Range;
import org.fleetlife.model.runin.Refits;
import org.fleetlife.model.runin.RunInData;
import org.fleetlife.model.runin.RunInFit;
import org.fleetlife.model.runin.SettlingRate;
import org.fleetlife.study.Dataset;
import org.fleetlife.study.Example;
import org.fleetlife.study.KindInfo;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.StudyContext;
import org.fleetlife.study.StudyKind;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;

/** How the failure rate settles after a repair. */
@Singleton
public class RunInFitKind implements StudyKind<RunInFitInput, RunInFitResult> {
  public static final String ID = "run-in-fit";

  private static final double USUAL_CONFIDENCE = 0.9;

  @Override
  public KindInfo info() {
    return new KindInfo(
        ID,
        "Run-in fit",
        "How fast do repaired units settle?",
        "From the failures seen during run-ins: the rate just after repair, the rate it settles to,"
            + " and how fast.",
        KindInfo.Topic.RUN_IN,
        1,
        1,
        false);
  }

  @Override
  public Class<RunInFitInput> inputType() {
    return RunInFitInput.class;
  }

  @Override
  public List<FieldGroup> form(StudyContext context) {
    return List.of(
        FieldGroup.folded(
            "Options",
            Field.percent("confidence", "Confidence of the bounds").optional().initial("90")));
  }

  @Override
  public List<Example<RunInFitInput>> examples() {
    return RunInFitExamples.all();
  }

  @Override
  public Optional<Dataset<RunInFitInput>> dataset() {
    return Optional.of(new RunDataset());
  }

  @Override
  public Outcome<RunInFitResult> run(RunInFitInput input, StudyContext context) {
    double confidence =
        Require.level("confidence", requireNonNullElse(input.confidence(), USUAL_CONFIDENCE));
    RunInData data = RunChecks.toData(input);
    RunInFit fit = RunInFit.of(data, context.seed());
    SettlingRate rate = fit.rate();
    Refits refits = rate.falls() ? new Refits(data, rate, context.seed()) : null;
    RunInFitResult result =
        new RunInFitResult(
            rate.initial(),
            rate.steady(),
            rate.falls() ? rate.decay() : null,
            fit.logLikelihood(),
            refits == null ? constantBounds(data, confidence) : bounds(refits, confidence),
            confidence,
            fit.significant(),
            fit.pValue(),
            data.failures(),
            input.deadOnArrival(),
            data.exposure(),
            RunInFitWarnings.of(input, data, fit, confidence));
    return Outcome.of(result, () -> new RunInFitReport(input, data, result).build(refits));
  }

  private static RateBounds bounds(Refits refits, double confidence) {
    return new RateBounds(
        refits.initialBounds(confidence).ends(),
        refits.bounds(SettlingRate::steady, confidence).ends(),
        refits.decayBounds(confidence).ends());
  }

  /** Garwood's exact bounds on a Poisson rate. */
  private static RateBounds constantBounds(RunInData data, double confidence) {
    double tail = (1 - confidence) / 2;
    double count = (double) data.failures();
    Range rate =
        new Range(
                GammaDistribution.of(count, 1).inverseCumulativeProbability(tail),
                GammaDistribution.of(count + 1, 1).inverseSurvivalProbability(tail))
            .times(1 / data.exposure());
    return new RateBounds(rate.ends(), rate.ends(), Arrays.asList(null, null));
  }
}
