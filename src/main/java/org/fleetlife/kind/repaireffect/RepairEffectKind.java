package org.fleetlife.kind.repaireffect;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fleetlife.kind.lifefit.LifeFitKind;
import org.fleetlife.kind.lifefit.LifeSample;
import org.fleetlife.kind.trend.RunLogDataset;
import org.fleetlife.kind.trend.TrendInput;
import org.fleetlife.model.Require;
import org.fleetlife.study.Dataset;
import org.fleetlife.study.Example;
import org.fleetlife.study.KindInfo;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.Parent;
import org.fleetlife.study.StudyContext;
import org.fleetlife.study.StudyKind;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;

/** Estimates how much of a unit's age a repair takes away. */
@Singleton
public final class RepairEffectKind implements StudyKind<RepairEffectInput, RepairEffectResult> {
  static final String ID = "repair-effect";

  @Override
  public KindInfo info() {
    return new KindInfo(
        ID,
        "Repair effect",
        "How much of the age does a repair take away?",
        "From units that failed more than once: whether a repair leaves them as good as new, as bad"
            + " as old, or somewhere between.",
        KindInfo.Topic.MODELS,
        3,
        1,
        true);
  }

  @Override
  public Class<RepairEffectInput> inputType() {
    return RepairEffectInput.class;
  }

  @Override
  public List<FieldGroup> form(StudyContext context) {
    return List.of(
        FieldGroup.of(
            "Options",
            Field.percent("confidence", "Confidence of the bounds").initial("90").optional()));
  }

  @Override
  public List<Example<RepairEffectInput>> examples() {
    List<TrendInput.Run> runs =
        List.of(
            run("C-1", 4000, 1050, 1760, 2480, 2890, 3390, 3660),
            run("C-2", 4000, 720, 1690, 2210, 2800, 3090, 3560, 3870),
            run("C-3", 3600, 1240, 1830, 2540, 2960, 3450),
            run("C-4", 4200, 890, 1380, 2190, 2720, 3010, 3480, 3890, 4080),
            run("C-5", 3800, 560, 1490, 2160, 2520, 3130, 3510),
            run("C-6", 4000, 980, 1870, 2260, 2840, 3330, 3540, 3930));
    return List.of(
        new Example<>(
            "Synthetic: six compressors, repaired at each failure",
            new RepairEffectInput(runs, 0.9, null)));
  }

  private static TrendInput.Run run(String serial, double end, double... failures) {
    return new TrendInput.Run(serial, null, end, Arrays.stream(failures).boxed().toList(), null);
  }

  @Override
  public Optional<Dataset<RepairEffectInput>> dataset() {
    return Optional.of(
        new RunLogDataset<>(
            RepairEffectInput::runs,
            RepairEffectInput::withRuns,
            "One row for each failure, with serial, time (the usage since new or since the last"
                + " overhaul) and event (failure), and one for each unit with the usage that it has"
                + " reached and event end. A start row begins a further run, or a watch that began"
                + " late."));
  }

  @Override
  public Set<String> parentKinds() {
    return Set.of(LifeFitKind.ID);
  }

  @Override
  public RepairEffectInput inheritRows(RepairEffectInput input, Parent parent) {
    LifeSample sample = parent.input(LifeSample.class);
    List<TrendInput.Run> runs = JoinedRuns.of(requireNonNull(sample.observations()));
    return runs.isEmpty()
        ? input
        : new RepairEffectInput(runs, input.confidence(), sample.startDoubt());
  }

  @Override
  public Outcome<RepairEffectResult> run(RepairEffectInput input, StudyContext context) {
    Require.that(
        context.parent() == null || input.runs() != null,
        "from",
        "The rows of that fit do not follow any unit through its repairs. Bring a table of each"
            + " unit's failures, or start from the records.");
    RepairAnalysis analysis = new RepairAnalysis(input, context.usageUnit());
    RepairEffectResult result = analysis.result();
    return Outcome.of(result, () -> new RepairEffectReport(analysis, result).build())
        .doubting(
            Stream.concat(Stream.ofNullable(input.startDoubt()), analysis.doubt().stream())
                .toList());
  }
}
