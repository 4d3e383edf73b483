package org.fleetlife.kind.trend;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.model.Require;
import org.fleetlife.model.life.trend.LaplaceTest;
import org.fleetlife.model.life.trend.MeanCumulative;
import org.fleetlife.model.life.trend.Outlier;
import org.fleetlife.model.life.trend.Watch;
import org.fleetlife.report.Numbers;
import org.fleetlife.study.Dataset;
import org.fleetlife.study.Example;
import org.fleetlife.study.KindInfo;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.StudyContext;
import org.fleetlife.study.StudyKind;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;

/** Tests whether a fleet fails more often as it ages, before any model is fitted. */
@Singleton
public final class TrendKind implements StudyKind<TrendInput, TrendResult> {
  static final String ID = "trend";

  private static final double SIGNIFICANCE = 0.05;
  private static final int FEW = 10;

  @Override
  public KindInfo info() {
    return new KindInfo(
        ID,
        "Failure trend",
        "Is the fleet getting worse?",
        "Tests whether failures come faster with age, names units that stand out, and ranks"
            + " components and failure modes.",
        KindInfo.Topic.FAILURES,
        0,
        1,
        true);
  }

  @Override
  public Class<TrendInput> inputType() {
    return TrendInput.class;
  }

  @Override
  public List<FieldGroup> form(StudyContext context) {
    return List.of(
        FieldGroup.of(
            "Options",
            Field.amount("at", "Give the failures per unit by age")
                .unit(context.usageUnit().symbol())
                .optional()
                .hint("If empty, the age that half the units have reached."),
            Field.percent("confidence", "Confidence of the bounds").initial("90").optional()));
  }

  @Override
  public List<Example<TrendInput>> examples() {
    return List.of(TrendExample.compressors());
  }

  @Override
  public Optional<Dataset<TrendInput>> dataset() {
    return Optional.of(
        new RunLogDataset<>(
            TrendInput::runs,
            TrendInput::withRuns,
            "One row for each failure, with serial, time (the age) and event (failure), and one for"
                + " each unit with the age that it has reached and event end. A start row marks a"
                + " watch that began late. Optional, for the ranking: component, mode, downtime and"
                + " cost."));
  }

  @Override
  public Outcome<TrendResult> run(TrendInput input, StudyContext context) {
    double confidence = requireNonNullElse(input.confidence(), 0.9);
    Checks checks = new Checks().also(() -> Require.level("confidence", confidence));
    Optional<Double> asked =
        Optional.ofNullable(input.at())
            .flatMap(age -> checks.found(() -> Require.amount("at", age)));
    checks.done();
    List<Watch> watches = Runs.watches(input.runs());
    double[] ends = watches.stream().mapToDouble(Watch::end).sorted().toArray();
    double at = asked.orElse(ends[(ends.length - 1) / 2]);
    LaplaceTest test = LaplaceTest.of(watches);
    MeanCumulative curve = new MeanCumulative(watches);
    List<TrendInput.Run> runs = requireNonNull(input.runs());
    TrendResult result =
        new TrendResult(
            test.statistic(),
            test.pValue(),
            direction(test),
            at,
            curve.at(at),
            watches.size() == 1
                ? null
                : MeanCumulative.bounds(curve.at(at), curve.variances(at)[0], confidence).asList(),
            confidence,
            watches.stream().mapToLong(Watch::failures).sum(),
            watches.stream().map(Watch::unit).distinct().count(),
            Outlier.find(watches, curve),
            Ranking.by(runs, TrendInput.FailureDetail::component),
            Ranking.by(runs, TrendInput.FailureDetail::mode),
            warnings(watches, at, context.usageUnit()));
    return Outcome.of(
        result,
        () -> new TrendReport(result, watches, curve, context.usageUnit().symbol()).build());
  }

  static TrendResult.Direction direction(LaplaceTest test) {
    if (test.pValue() >= SIGNIFICANCE) {
      return TrendResult.Direction.NO_TREND;
    }
    return test.statistic() > 0 ? TrendResult.Direction.WORSENING : TrendResult.Direction.IMPROVING;
  }

  private static List<String> warnings(List<Watch> watches, double at, UsageUnit unit) {
    List<String> warnings = new ArrayList<>();
    long failures = watches.stream().mapToLong(Watch::failures).sum();
    if (failures < FEW) {
      warnings.add(
          "With only " + Numbers.count(failures, "failure") + ", the test can miss a real trend.");
    }
    if (watches.size() < FEW) {
      warnings.add(
          watches.size() == 1
              ? "The bounds come from the differences between units, so one unit gives none."
              : "The bounds come from the differences between units, and with fewer than 10 they"
                  + " tend to be too narrow.");
    }
    long cutShort = watches.stream().filter(Watch::endsInFailure).count();
    // Each such failure adds about sqrt(3/failures) to the statistic.
    if ((double) cutShort * Math.sqrt(3.0 / (double) failures) > 0.25) {
      warnings.add(
          "%s of %s stop at a failure, which tilts the test toward “getting worse”. Give the age that each unit has reached since."
              .formatted(Numbers.count(cutShort), Numbers.count(watches.size(), "run")));
    }
    double unwatched = firstUnwatched(watches);
    if (at > unwatched) {
      warnings.add(
          "No unit was watched just after age %s %s, so the failures per unit by %s %s are understated."
              .formatted(
                  Numbers.format(unwatched), unit.symbol(), Numbers.format(at), unit.symbol()));
    }
    return warnings;
  }

  /** The age up to which some unit was always watched. */
  private static double firstUnwatched(List<Watch> watches) {
    double covered = 0;
    for (Watch watch : watches.stream().sorted(Comparator.comparingDouble(Watch::entry)).toList()) {
      if (watch.entry() <= covered) {
        covered = Math.max(covered, watch.end());
      }
    }
    return covered;
  }
}
