package org.fleetlife.kind.storageregression;

import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.fleetlife.study.Dataset;
import org.fleetlife.study.Example;
import org.fleetlife.study.KindInfo;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.StudyContext;
import org.fleetlife.study.StudyKind;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.jspecify.annotations.Nullable;

/** Forecasts how a type with no storage history will keep, from the history of its analogues. */
@Singleton
public final class StorageRegressionKind
    implements StudyKind<StorageRegressionInput, StorageRegressionResult> {
  static final String ID = "storage-regression";

  @Override
  public KindInfo info() {
    return new KindInfo(
        ID,
        "Storage forecast",
        "How will a new type keep at a planned site?",
        "From analogue types stored in several climates: the share still sound after a term, and"
            + " the longest storage that keeps a required share.",
        KindInfo.Topic.STORAGE,
        2,
        1,
        false);
  }

  @Override
  public Class<StorageRegressionInput> inputType() {
    return StorageRegressionInput.class;
  }

  @Override
  public List<FieldGroup> form(StudyContext context) {
    return List.of(
        FieldGroup.of(
            "Planned storage",
            Field.number("forecast.temperature", "Mean temperature")
                .unit("°C")
                .optional()
                .hint("Leave the site and the term empty to see the model alone."),
            Field.number("forecast.humidity", "Mean humidity").unit("%").optional(),
            Field.number("forecast.years", "Term").unit("years").optional(),
            Field.percent("requiredShare", "Required share still sound")
                .initial("90")
                .optional()
                .hint("Gives the longest storage at the planned site.")),
        FieldGroup.folded(
            "Other factors and confidence",
            Field.of(Field.Type.NUMBERS, "otherFactors", "Planned values of other factors")
                .optional()
                .hint("For a table of your own: one value per other column, in order."),
            Field.percent("confidence", "Confidence of the intervals").initial("90").optional()));
  }

  @Override
  public List<Example<StorageRegressionInput>> examples() {
    return List.of(new Example<>("Five climates over eight years (synthetic)", fiveClimates()));
  }

  @Override
  public Outcome<StorageRegressionResult> run(StorageRegressionInput input, StudyContext context) {
    Regression regression = Regression.of(input);
    StorageRegressionResult result = regression.result();
    return Outcome.of(result, () -> new RegressionReport(regression, result).build());
  }

  @Override
  public Optional<Dataset<StorageRegressionInput>> dataset() {
    return Optional.of(new FactorDataset());
  }

  /** Shares scattered about 1.16 − 0.028·years − 0.004·temperature − 0.002·humidity. */
  private static StorageRegressionInput fiveClimates() {
    List<String> names = List.of("Cold coast", "Upland", "Plain", "Desert", "Warm coast");
    double[] temperatures = {4, 7, 12, 22, 24};
    double[] humidities = {82, 60, 70, 35, 80};
    Random scatter = new Random(4);
    ShareRows rows = new ShareRows();
    for (int site = 0; site < names.size(); site++) {
      for (int years = 2; years <= 8; years += 2) {
        for (int analogue = 0; analogue < 2; analogue++) {
          double share =
              1.16 - 0.028 * years - 0.004 * temperatures[site] - 0.002 * humidities[site];
          double seen = Math.round(1000 * (share + 0.012 * scatter.nextGaussian())) / 1000.0;
          rows.add(names.get(site), years, temperatures[site], humidities[site], Math.min(1, seen));
        }
      }
    }
    Map<String, @Nullable Double> planned = new LinkedHashMap<>();
    planned.put("years", 6.0);
    planned.put("temperature", 14.0);
    planned.put("humidity", 65.0);
    return rows.into(new StorageRegressionInput(null, null, null, planned, null, 0.9, 0.9));
  }
}
