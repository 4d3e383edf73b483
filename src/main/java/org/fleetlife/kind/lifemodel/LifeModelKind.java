package org.fleetlife.kind.lifemodel;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fleetlife.kind.lifefit.LifeFitKind;
import org.fleetlife.kind.lifefit.LifeSample;
import org.fleetlife.kind.lifefit.ObservationDataset;
import org.fleetlife.kind.lifefit.models.LifeModel;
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

/** Fits a law of life that one Weibull cannot follow. */
@Singleton
public final class LifeModelKind implements StudyKind<LifeModelInput, LifeModelResult> {
  @Override
  public KindInfo info() {
    return new KindInfo(
        LifeModel.KIND,
        "Life model",
        "Does it fail in more than one way?",
        "For failures that one curve does not follow: competing failure modes, a weak share among"
            + " sound units, a share that never fails, or a failure-free period.",
        KindInfo.Topic.MODELS,
        1,
        1,
        true);
  }

  @Override
  public Class<LifeModelInput> inputType() {
    return LifeModelInput.class;
  }

  @Override
  public List<FieldGroup> form(StudyContext context) {
    List<Field.Option> models = new ArrayList<>(Coded.options(LifeModel.values()));
    models.add(0, new Field.Option("", "The one that suits best"));
    return List.of(
        FieldGroup.of(
            "Model",
            Field.select("model", "Model", models)
                .optional()
                .hint("The result ranks all four against the plain Weibull."),
            Field.percent("confidence", "Confidence of the bounds").initial("90").optional()));
  }

  @Override
  public List<Example<LifeModelInput>> examples() {
    return LifeModelExamples.all();
  }

  @Override
  public Optional<Dataset<LifeModelInput>> dataset() {
    return Optional.of(
        new ObservationDataset<>(LifeModelInput::observations, LifeModelInput::withObservations));
  }

  @Override
  public Set<String> parentKinds() {
    return Set.of(LifeFitKind.ID);
  }

  @Override
  public LifeModelInput inheritRows(LifeModelInput input, Parent parent) {
    return input.on(parent.input(LifeSample.class));
  }

  @Override
  public Outcome<LifeModelResult> run(LifeModelInput input, StudyContext context) {

    ModelAnalysis analysis = new ModelAnalysis(input, context.usageUnit());
    LifeModelResult result = analysis.result();
    return Outcome.of(result, () -> new LifeModelReport(analysis, result).build());
  }
}
