package org.fleetlife.kind.lifefit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.model.Require;
import org.fleetlife.model.life.Family;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.study.Dataset;
import org.fleetlife.study.Example;
import org.fleetlife.study.KindInfo;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.StudyContext;
import org.fleetlife.study.StudyKind;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;

/** Fits a life distribution to failures and suspensions. */
@Singleton
public final class LifeFitKind implements StudyKind<LifeFitInput, LifeFitResult> {
  public static final String ID = "life-fit";

  private static final double DEFAULT_CONFIDENCE = 0.9;

  @Override
  public KindInfo info() {
    return new KindInfo(
        ID,
        "Life fit",
        "How does this equipment fail with age?",
        "Fits a Weibull or another life distribution to failures and survivors. Overhaul,"
            + " maintenance and spares studies start from it.",
        KindInfo.Topic.FAILURES,
        1,
        3,
        true);
  }

  @Override
  public Class<LifeFitInput> inputType() {
    return LifeFitInput.class;
  }

  @Override
  public List<FieldGroup> form(StudyContext context) {
    List<Field.Option> families =
        Arrays.stream(Family.values())
            .map(family -> new Field.Option(family.code(), family.label()))
            .toList();
    return List.of(
        FieldGroup.of(
            "Model",
            Field.select("distribution", "Distribution", families)
                .initial(Family.WEIBULL.code())
                .hint("The result compares all four."),
            Field.percent("confidence", "Confidence of the bounds").initial("90").optional(),
            Field.number("fixedShape", "Known shape")
                .optional()
                .when("distribution", Family.WEIBULL.code())
                .hint(
                    "Usually empty. With few failures or none, a shape from similar equipment"
                        + " gives a lower bound on life (Weibayes).")));
  }

  @Override
  public List<Example<LifeFitInput>> examples() {
    return LifeFitExamples.all();
  }

  @Override
  public Optional<Dataset<LifeFitInput>> dataset() {
    return Optional.of(
        new ObservationDataset<>(LifeFitInput::observations, LifeFitInput::withObservations));
  }

  @Override
  public Outcome<LifeFitResult> run(LifeFitInput input, StudyContext context) {
    Family family =
        Family.parse(
            "distribution", requireNonNullElse(input.distribution(), Family.WEIBULL.code()));
    double confidence = requireNonNullElse(input.confidence(), DEFAULT_CONFIDENCE);
    Double shape = input.fixedShape();
    new Checks()
        .also(() -> Require.level("confidence", confidence))
        .that(
            shape == null || family == Family.WEIBULL,
            "fixedShape",
            "Only a Weibull has a shape to fix.")
        .that(
            shape == null || (shape >= 0.05 && shape <= 100),
            "fixedShape",
            "Must lie between 0.05 and 100.")
        .done();
    Histories histories =
        new Histories(input.observations() == null ? 0 : input.observations().size());
    LifeData data = Observations.toData(input.observations(), histories::add);
    UsageUnit unit = context.usageUnit();
    if (shape != null && data.failures() == 0) {
      BoundOnly bound = new BoundOnly(data, shape, confidence);
      return Outcome.of(bound.result(), () -> bound.report(unit));
    }
    LifeAnalysis analysis = LifeAnalysis.of(data, family, shape, confidence);
    Doubts doubts = Doubts.of(input, analysis, histories, unit);
    LifeFitResult result = analysis.result(requireNonNull(input.observations()), doubts, unit);
    return Outcome.of(result, () -> new LifeFitReport(analysis, result, unit).build(doubts));
  }
}
