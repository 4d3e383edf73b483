package org.fleetlife.kind.degradation;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.fleetlife.kind.degradation.DegradationInput.Measured;
import org.fleetlife.model.storage.Ramp;
import org.fleetlife.storage.TimeScale;
import org.fleetlife.study.Dataset;
import org.fleetlife.study.Example;
import org.fleetlife.study.KindInfo;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.StudyContext;
import org.fleetlife.study.StudyKind;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.jspecify.annotations.Nullable;

/** Turns the drift of a measured parameter into a life for each unit. */
@Singleton
public final class DegradationKind implements StudyKind<DegradationInput, DegradationResult> {
  public static final String ID = "degradation";

  @Override
  public KindInfo info() {
    return new KindInfo(
        ID,
        "Degradation",
        "When will a drifting parameter reach its limit?",
        "From repeated measurements in storage: each unit's life, before any has failed.",
        KindInfo.Topic.STORAGE,
        3,
        1,
        false);
  }

  @Override
  public Class<DegradationInput> inputType() {
    return DegradationInput.class;
  }

  @Override
  public List<FieldGroup> form(StudyContext context) {
    return List.of(
        FieldGroup.of(
            "The parameter",
            Field.number("nominal", "Nominal value")
                .optional()
                .hint("Its value when new. Not needed for records, or a table that gives it."),
            Field.number("limit", "Limit")
                .optional()
                .hint("The value, above or below the nominal, at which the unit fails."),
            TimeScale.field("timeUnit")));
  }

  @Override
  public List<Example<DegradationInput>> examples() {
    return List.of(
        new Example<>("Seal pressure of eight stored units (synthetic)", sealPressure()));
  }

  @Override
  public Outcome<DegradationResult> run(DegradationInput input, StudyContext context) {
    List<DriftPath> paths = DriftPaths.of(input);
    return Outcome.of(
        new DegradationResult(
            paths.stream().map(DriftPath::result).toList(), DegradationWarnings.of(paths)),
        () -> new DegradationReport(paths, TimeScale.orYears(input.timeUnit())).build());
  }

  @Override
  public Optional<Dataset<DegradationInput>> dataset() {
    return Optional.of(new MeasurementDataset());
  }

  /** Yearly readings about known ramps from 100 toward 80. The last unit drifts the other way. */
  private static DegradationInput sealPressure() {
    double[] onsets = {2.4, 3.1, 1.6, 4.2, 2.9, 3.6, 2.0, 3.0};
    double[] rates = {-2.2, -1.8, -2.9, -2.4, -1.5, -2.6, -1.9, 0.2};
    Random scatter = new Random(12);
    List<@Nullable Measured> rows = new ArrayList<>();
    for (int unit = 0; unit < onsets.length; unit++) {
      Ramp ramp = new Ramp(100, onsets[unit], rates[unit]);
      for (int year = 1; year <= 8; year++) {
        double value = Math.round(10 * (ramp.valueAt(year) + 0.25 * scatter.nextGaussian())) / 10.0;
        rows.add(new Measured("S-" + (unit + 1), (double) year, value, null, null, null));
      }
    }
    return new DegradationInput(100.0, 80.0, rows, TimeScale.YEARS);
  }
}
