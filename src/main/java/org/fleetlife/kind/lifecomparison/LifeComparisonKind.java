package org.fleetlife.kind.lifecomparison;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.kind.lifefit.LifeFitKind;
import org.fleetlife.kind.lifefit.LifeSample;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.kind.lifefit.ObservationDataset;
import org.fleetlife.study.Dataset;
import org.fleetlife.study.Example;
import org.fleetlife.study.KindInfo;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.Parent;
import org.fleetlife.study.StudyContext;
import org.fleetlife.study.StudyKind;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;

/** Tests whether sites, batches or kinds of life differ in how long they last. */
@Singleton
public final class LifeComparisonKind
    implements StudyKind<LifeComparisonInput, LifeComparisonResult> {
  static final String ID = "life-comparison";

  @Override
  public KindInfo info() {
    return new KindInfo(
        ID,
        "Life comparison",
        "Is one site, batch or supplier worse?",
        "Compares the lives of groups of units, or first lives with those after a renewal: who is"
            + " worse, by how much, and whether that could be chance.",
        KindInfo.Topic.MODELS,
        2,
        1,
        true);
  }

  @Override
  public Class<LifeComparisonInput> inputType() {
    return LifeComparisonInput.class;
  }

  @Override
  public List<FieldGroup> form(StudyContext context) {
    return List.of(
        FieldGroup.of(
            "Comparison",
            Field.select("groupBy", "Group the records by", Coded.options(Grouping.values()))
                .optional()
                .hint("If empty: by a table's group column, or else by site."),
            Field.percent("confidence", "Confidence of the bounds").initial("90").optional()));
  }

  @Override
  public List<Example<LifeComparisonInput>> examples() {
    List<Observation> rows = new ArrayList<>();
    rows.addAll(
        lives("Inland", 4000, 12, 1450, 2050, 2400, 2700, 2950, 3200, 3400, 3600, 3800, 3950));
    rows.addAll(
        lives(
            "Coast", 4000, 2, 900, 1300, 1550, 1800, 2000, 2200, 2400, 2600, 2800, 3050, 3300,
            3700));
    rows.addAll(lives("North", 3500, 9, 1700, 2300, 2750, 3100, 3400));
    return List.of(
        new Example<>(
            "Synthetic: 50 pumps at three sites", new LifeComparisonInput(rows, null, 0.9, null)));
  }

  private static List<Observation> lives(
      String group, double end, int survivors, double... failures) {
    return Stream.concat(
            Arrays.stream(failures).mapToObj(Observation::failed),
            Stream.of(Observation.suspended(end).times(survivors)))
        .map(row -> row.inGroup(group))
        .toList();
  }

  @Override
  public Optional<Dataset<LifeComparisonInput>> dataset() {
    return Optional.of(
        new ObservationDataset<>(
            LifeComparisonInput::observations, LifeComparisonInput::withObservations));
  }

  @Override
  public Set<String> parentKinds() {
    return Set.of(LifeFitKind.ID);
  }

  @Override
  public LifeComparisonInput inheritRows(LifeComparisonInput input, Parent parent) {
    return input.on(parent.input(LifeSample.class));
  }

  @Override
  public Outcome<LifeComparisonResult> run(LifeComparisonInput input, StudyContext context) {

    GroupAnalysis analysis =
        new GroupAnalysis(
            input, Boolean.TRUE.equals(input.inYears()) ? UsageUnit.YEARS : context.usageUnit());
    LifeComparisonResult result = analysis.result();
    return Outcome.of(result, () -> new LifeComparisonReport(analysis, result).build())
        .doubting(Stream.ofNullable(input.startDoubt()).toList());
  }
}
